import type { Player } from '@invigil/player';
import { useEffect, useState } from 'preact/hooks';
import { duration } from '../format.ts';

const NOTICE_MS = 4000;
/** Buffering that ends sooner than this is not announced, so that the message does not flicker. */
const MIN_BUFFERING_MS = 300;

/**
 * Returns a message about buffering, a gap or an error, if there is one. It depends on time, so the caller must render
 * often.
 */
export function useStatus(player: Player | undefined): string | undefined {
  const [notice, setNotice] = useState<{ text: string; until: number }>();
  const [waitingSince, setWaitingSince] = useState(0);
  useEffect(() => {
    const say = (text: string): void => setNotice({ text, until: performance.now() + NOTICE_MS });
    const cancels = [
      player?.on('gap', ({ start, end }) => say(`Skipped ${duration(end - start)} in which nothing was recorded`)),
      player?.on('error', ({ message }) => say(message)),
      player?.on('state', () => setWaitingSince(performance.now())),
    ];
    return () => {
      for (const cancel of cancels) cancel?.();
    };
  }, [player]);

  if (notice && performance.now() < notice.until) return notice.text;
  if (player?.state !== 'buffering' || performance.now() - waitingSince < MIN_BUFFERING_MS) return undefined;
  if (player.collections.length > 0 && player.selected.length === 0) return 'No stream is selected';
  if (player.isLive) return 'Waiting for the picture…';
  const { percent, bufferingLeft } = player.queryBuffering();
  return `Buffering ${percent} %${bufferingLeft > 1000 ? `, ${duration(bufferingLeft)} left` : ''}`;
}
