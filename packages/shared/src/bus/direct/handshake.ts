// Each end of a direct connection first sends a key that it can only have learned over the broker. So nobody else can
// write to an archive, and no recording goes to a stranger who has taken over an archive's address.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { Socket } from 'node:net';
import { type Clock, within } from '@invigil/primitives';

const KEY_BYTES = 32;
const HANDSHAKE_LIMIT_MS = 3000;

export function newKey(): Uint8Array {
  return randomBytes(KEY_BYTES);
}

/** Resolves once the other end has sent this key. Otherwise it destroys the socket, and rejects. */
export async function expectKey(socket: Socket, key: Uint8Array, clock: Clock): Promise<void> {
  const arrived = new Promise<Buffer>((resolve, reject) => {
    const read = (): void => {
      const bytes: Buffer | null = socket.read(KEY_BYTES);
      if (!bytes) return;
      socket.off('readable', read);
      resolve(bytes);
    };
    socket.on('readable', read).on('error', reject);
    socket.once('close', () => reject(new Error('the other end has closed the connection')));
  });
  try {
    const sent = await within(clock, HANDSHAKE_LIMIT_MS, arrived, () => new Error('the other end does not answer'));
    if (sent.length !== KEY_BYTES || !timingSafeEqual(sent, key)) throw new Error('the other end has the wrong key');
  } catch (error) {
    socket.destroy();
    throw error;
  }
}
