import type { IncomingMessage } from 'node:http';
import type { Clock } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';

/**
 * Yields every byte that has arrived, and only then throws if the connection broke. A stream's own iterator drops
 * what it has buffered when the socket closes, and ffmpeg closes its socket right after its last byte.
 */
export async function* readBody(
  request: IncomingMessage,
  { clock, idleMs, signal }: { clock: Clock; idleMs: number; signal: AbortSignal },
): AsyncGenerator<Buffer> {
  let wake = (): void => {};
  let heardAt = clock.now();
  const onEvent = (): void => wake();
  request.on('readable', onEvent).on('close', onEvent);
  signal.addEventListener('abort', onEvent);
  const stopTimer = clock.every(Math.min(1000, idleMs), onEvent);
  try {
    for (;;) {
      const chunk: Buffer | null = request.read();
      if (chunk) {
        yield chunk;
        heardAt = clock.now();
      } else if (request.complete) return;
      signal.throwIfAborted();
      if (chunk) continue;
      if (request.destroyed) throw new ConnectionLost('The connection broke before the body ended. Send again.');
      if (clock.now() - heardAt >= idleMs) throw new ConnectionLost(`Nothing came for ${idleMs} ms. Send again.`);
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  } finally {
    stopTimer();
    request.off('readable', onEvent).off('close', onEvent);
  }
}

export class ConnectionLost extends InvigilError {
  constructor(message: string) {
    super('bad_message', message);
  }
}
