import { createReadStream } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { systemClock, within } from '@invigil/primitives';
import { connectSentinel, LAST_ACK_MS } from '../../client/connect.ts';
import { Mp4Sender } from '../../client/mp4-sender.ts';
import type { Trust } from '../../client/trust.ts';

export interface SendOptions {
  /** A path, or `-` for standard input. */
  file: string;
  url: string;
  token: string;
  trust: Trust;
  stream: string;
  loop: boolean;
}

export async function sendFile(
  { file, url, token, trust, stream, loop }: SendOptions,
  signal: AbortSignal,
): Promise<void> {
  const sentinel = await connectSentinel(url, token, trust);
  const open = () => (file === '-' ? addAbortSignal(signal, process.stdin) : createReadStream(file));
  const sender = new Mp4Sender(sentinel, { open, stream, loop, signal, clock: systemClock });
  try {
    await sender.send();
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    // Even after a damaged fragment, the fragments before it are delivered.
    const overdue = (): Error =>
      new Error(
        `${sentinel.unstoredBytes} bytes were not stored yet. If the recording stays incomplete, send the file again.`,
      );
    await within(systemClock, LAST_ACK_MS, sender.close(), overdue).finally(() => sentinel.stop());
  }
}
