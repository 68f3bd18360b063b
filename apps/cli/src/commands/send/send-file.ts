import { createReadStream } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { systemClock, within } from '@invigil/primitives';
import { connectSentinel } from '../../client/connect.ts';
import { Playback } from '../../client/mp4-sender.ts';
import type { Trust } from '../../client/trust.ts';

const LAST_ACK_MS = 10 * 60_000;

export interface Sending {
  /** A path, or `-` for standard input. */
  file: string;
  url: string;
  token: string;
  trust: Trust;
  stream: string;
  loop: boolean;
}

export async function send({ file, url, token, trust, stream, loop }: Sending, signal: AbortSignal): Promise<void> {
  const sentinel = await connectSentinel(url, token, trust);
  const open = () => (file === '-' ? addAbortSignal(signal, process.stdin) : createReadStream(file));
  const playback = new Playback(sentinel, { open, stream, loop, signal, clock: systemClock });
  try {
    await playback.play();
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    // What came before a damaged fragment is delivered all the same.
    const overdue = (): Error => new Error(`${sentinel.unstoredBytes} bytes were not stored. Send the file again.`);
    await within(systemClock, LAST_ACK_MS, playback.close(), overdue).finally(() => sentinel.stop());
  }
}
