// A packet on a direct connection is the sizes of its head and its body (two u32), the head in MessagePack, and the
// body. Media travels as the body, so that the sender need not copy it.
import type { Readable, Writable } from 'node:stream';
import { MIB } from '@invigil/primitives';
import { allocate, release, retain } from '../../window/frame-pool.ts';
import { pack, unpack } from '../wire.ts';

const SIZES_BYTES = 8;
const MAX_PACKET_BYTES = 1024 * MIB;

/** The parts of the body must stay unchanged until they are written, or the socket is destroyed. */
export function writePacket(socket: Writable, head: unknown, body: readonly Uint8Array[] = []): void {
  const packed = pack(head);
  const start = Buffer.allocUnsafe(SIZES_BYTES + packed.length);
  const bodyBytes = body.reduce((sum, part) => sum + part.length, 0);
  start.writeUInt32BE(packed.length, 0);
  start.writeUInt32BE(bodyBytes, 4);
  start.set(packed, SIZES_BYTES);
  // The packets of one turn of the event loop share a write.
  socket.cork();
  setImmediate(() => socket.uncork());
  for (const part of [start, ...body]) socket.write(part);
}

/**
 * Passes on each packet that arrives. A packet lies in the frame pool, so whoever keeps any of it must retain its body.
 * Bytes that are not a packet destroy the socket with an error.
 */
export function readPackets<Head>(socket: Readable, receive: (head: Head, body: Uint8Array) => void): void {
  const sizes = Buffer.alloc(SIZES_BYTES);
  let target: Uint8Array = sizes;
  let filled = 0;

  const advance = (): void => {
    const [full, headBytes] = [target, sizes.readUInt32BE(0)];
    filled = 0;
    if (full === sizes) {
      const bytes = headBytes + sizes.readUInt32BE(4);
      if (headBytes === 0 || bytes > MAX_PACKET_BYTES) throw new Error('what came is not a packet');
      target = allocate(bytes);
      retain(target);
    } else {
      target = sizes;
      release(full);
      receive(unpack(full.subarray(0, headBytes)), full.subarray(headBytes));
    }
  };

  socket.on('data', (chunk: Buffer) => {
    try {
      for (let at = 0; at < chunk.length; ) {
        const count = chunk.copy(target, filled, at);
        at += count;
        filled += count;
        if (filled === target.length) advance();
      }
    } catch (error) {
      socket.destroy(error as Error);
    }
  });
}
