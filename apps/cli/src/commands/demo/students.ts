import { setMaxListeners } from 'node:events';
import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { within } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import { type Context, Outage, withoutCredentials } from '@invigil/shared';
import { createSentinel } from '../../client/connect.ts';
import { Mp4Sender } from '../../client/mp4-sender.ts';
import type { Trust } from '../../client/trust.ts';
import { FOOTAGE_FOLDER } from '../../files/assets.ts';

const TOKEN_TTL_MS = 24 * 3600 * 1000;
const CLOSE_MS = 3000;

type DemoContext = Pick<Context, 'tokens' | 'clock' | 'log'>;

export interface DemoOptions {
  url: string;
  room: string;
  students: number;
  trust(): Trust;
}

/**
 * Runs a room of simulated students until the signal is aborted. Each loops one clip of the footage, and the clips are
 * used again when there are more students than clips.
 */
export async function runDemo(
  { url, room, students, trust }: DemoOptions,
  context: DemoContext,
  signal: AbortSignal,
): Promise<void> {
  setMaxListeners(0, signal);
  const { tokens, clock, log } = context;
  const clips = (await readdir(FOOTAGE_FOLDER)).sort();
  const runStudent = async (index: number): Promise<void> => {
    const number = String(index + 1).padStart(2, '0');
    const claims = { role: 'sentinel', room, sub: `student-${number}`, name: `Student ${number}` } as const;
    const sentinel = createSentinel(url, () => tokens.sign(claims, TOKEN_TTL_MS), trust);
    // All students lose the server together, so only the first one reports it.
    if (index === 0) {
      const outage = new Outage(context, `reach ${withoutCredentials(url)}`);
      sentinel.on('disconnected', (reason) => outage.failed(reason));
      sentinel.on('connected', () => outage.ended());
    }
    const open = () => createReadStream(join(FOOTAGE_FOLDER, clips[index % clips.length] ?? ''));
    const sender = new Mp4Sender(sentinel, { open, stream: 'screen', loop: true, clock, signal });
    try {
      await sender.send();
      await within(clock, CLOSE_MS, sender.close(), () => new Error('its last fragments were not stored.'));
    } catch (error) {
      log.warn(`${claims.name} of the demo has stopped: ${messageOf(error)}`);
    }
    sentinel.stop();
  };
  await Promise.all(Array.from({ length: students }, (_, index) => runStudent(index)));
}
