import { createReadStream } from 'node:fs';
import { Sentinel } from '@invigil/sentinel';
import { messageOf, within } from '@invigil/shared';
import type { Context } from '@invigil/shared/node';
import { WebSocket } from 'ws';
import { DEMO_FOOTAGE } from './assets.ts';
import { Playback } from './play.ts';

const STUDENTS = 12;
/** Spreads the students over the footage's minute, so that they do not all do the same. */
const STAGGER_MS = 4800;
const TOKEN_TTL_MS = 24 * 3600 * 1000;
const CLOSE_MS = 3000;

type DemoContext = Pick<Context, 'tokens' | 'clock' | 'log'>;

/** Plays a room of simulated students until the signal is aborted. */
export async function runDemo(url: string, room: string, context: DemoContext, signal: AbortSignal): Promise<void> {
  const { tokens, clock, log } = context;
  const student = async (index: number): Promise<void> => {
    const number = String(index + 1).padStart(2, '0');
    const claims = { role: 'sentinel', room, sub: `student-${number}`, name: `Student ${number}` } as const;
    const sentinel = new Sentinel({ url, WebSocket, token: () => tokens.sign(claims, TOKEN_TTL_MS) });
    const open = () => createReadStream(DEMO_FOOTAGE);
    const headStartMs = index * STAGGER_MS;
    const playback = new Playback(sentinel, { open, stream: 'screen', loop: true, headStartMs, clock, signal });
    try {
      await playback.play();
      await within(clock, CLOSE_MS, playback.close(), () => new Error('its last fragments were not stored.'));
    } catch (error) {
      log.warn(`${claims.name} of the demo has stopped: ${messageOf(error)}`);
    }
    sentinel.stop();
  };
  await Promise.all(Array.from({ length: STUDENTS }, (_, index) => student(index)));
}
