import type { JSX } from 'preact';
import { IconButton } from '../icon-button.tsx';
import type { Keys } from '../use-keys.ts';

/** The part of a player that the playback buttons and keys control. */
export interface Transport {
  readonly paused: boolean;
  readonly position: number | undefined;
  rate: number;
  play(): void;
  pause(): void;
  seek(time: number): void;
  step(direction: 1 | -1): void;
}

const RATES = [0.5, 1, 2, 4, 8, 16];
const ARROW_MS = 5000;
const REWIND_MS = 30_000;

const toggle = (player: Transport): void => (player.paused ? player.play() : player.pause());

function skip(player: Transport, ms: number): void {
  if (player.position !== undefined) player.seek(player.position + ms);
}

export function transportKeys(player: Transport): Keys {
  return {
    ' ': () => toggle(player),
    k: () => toggle(player),
    j: () => skip(player, -REWIND_MS),
    ArrowLeft: () => skip(player, -ARROW_MS),
    ArrowRight: () => skip(player, ARROW_MS),
    ',': () => player.step(-1),
    '.': () => player.step(1),
  };
}

export function TransportButtons({ player }: { player: Transport }): JSX.Element {
  const setRate = (event: { currentTarget: HTMLSelectElement }): void => {
    player.rate = Number(event.currentTarget.value);
  };
  return (
    <>
      <IconButton
        icon={player.paused ? 'play' : 'pause'}
        label={player.paused ? 'Play' : 'Pause'}
        shortcut="Space"
        onClick={() => toggle(player)}
      />
      <IconButton icon="rewind" label="Back 30 seconds" shortcut="J" onClick={() => skip(player, -REWIND_MS)} />
      <IconButton icon="previous" label="Previous frame" shortcut="," onClick={() => player.step(-1)} />
      <IconButton icon="next" label="Next frame" shortcut="." onClick={() => player.step(1)} />
      <select aria-label="Speed" value={player.rate} onChange={setRate}>
        {RATES.map((rate) => (
          <option key={rate} value={rate}>
            {rate}×
          </option>
        ))}
      </select>
    </>
  );
}
