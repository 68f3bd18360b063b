import { setMaxListeners } from 'node:events';
import { createReadStream } from 'node:fs';
import { within } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import { type Context, Outage, withoutCredentials } from '@invigil/shared';
import { createSentinel } from '../../client/connect.ts';
import { Playback } from '../../client/mp4-sender.ts';
import type { Trust } from '../../client/trust.ts';
import { DEMO_FOOTAGE } from '../../files/assets.ts';

/** Spreads the students over the footage's minute, so that they do not all do the same. */
const SPREAD_MS = 58_000;
const TOKEN_TTL_MS = 24 * 3600 * 1000;
const CLOSE_MS = 3000;

type DemoContext = Pick<Context, 'tokens' | 'clock' | 'log'>;

export interface Demo {
  url: string;
  room: string;
  students: number;
  trust(): Trust;
}

/** Plays a room of simulated students until the signal is aborted. */
export async function runDemo(
  { url, room, students, trust }: Demo,
  context: DemoContext,
  signal: AbortSignal,
): Promise<void> {
  setMaxListeners(0, signal);
  const { tokens, clock, log } = context;
  const student = async (index: number): Promise<void> => {
    const number = String(index + 1).padStart(2, '0');
    const claims = { role: 'sentinel', room, sub: `student-${number}`, name: `Student ${number}` } as const;
    const sentinel = createSentinel(url, () => tokens.sign(claims, TOKEN_TTL_MS), trust);
    if (index === 0) {
      const outage = new Outage(context, `reach ${withoutCredentials(url)}`);
      sentinel.on('disconnected', (reason) => outage.failed(reason));
      sentinel.on('connected', () => outage.ended());
    }
    const open = () => createReadStream(DEMO_FOOTAGE);
    const headStartMs = (index * SPREAD_MS) / students;
    const playback = new Playback(sentinel, { open, stream: 'screen', loop: true, headStartMs, clock, signal });
    try {
      await playback.play();
      await within(clock, CLOSE_MS, playback.close(), () => new Error('its last fragments were not stored.'));
    } catch (error) {
      log.warn(`${claims.name} of the demo has stopped: ${messageOf(error)}`);
    }
    sentinel.stop();
  };
  await Promise.all(Array.from({ length: students }, (_, index) => student(index)));
}
