// Reuses the memory of frames. V8 collects its whole heap for every 64 MB of long-lived buffers, which a school sends
// in two seconds, so frames are copied into blocks that are counted by reference and used again. A frame is valid for
// the turn of the event loop in which it was obtained. Whoever needs it for longer must `retain` it. Forgetting to
// `release` it is harmless, because its block is then collected like any other buffer.
import { getOrCreate, KIB, MIB } from '@invigil/primitives';

/** Most of a screen's frames are below this size. They share blocks, because each buffer costs the collector time. */
const SMALL_FRAME_BYTES = 2 * KIB;
const SHARED_BLOCK_BYTES = 8 * KIB;
/**
 * The number of block sizes between one power of two and the next. With 16, a frame leaves 2 % of its block unused on
 * average.
 */
const SIZES_PER_DOUBLING = 16;
const MAX_FREE_BYTES = 32 * MIB;

class Block extends ArrayBuffer {
  references = 0;
}

const free = new Map<number, Block[]>();
const released = new Set<Block>();
let freeBytes = 0;

/** Copies one session's frames into the pool. Its small frames share blocks, since they grow old together. */
export class FrameCopier {
  /** The part of the newest shared block that is still free. It is retained, so that the block is not used again. */
  #rest: Uint8Array | undefined;

  /** Returns the frame in the pool's memory, so that it no longer keeps the message that brought it alive. */
  copy(frame: Uint8Array): Uint8Array {
    if (frame.buffer instanceof Block) return frame;
    const copy = frame.length < SMALL_FRAME_BYTES ? this.#share(frame.length) : allocate(frame.length);
    copy.set(frame);
    return copy;
  }

  #share(bytes: number): Uint8Array {
    let rest = this.#rest;
    if (!rest || rest.length < bytes) {
      if (rest) release(rest);
      rest = allocate(SHARED_BLOCK_BYTES);
      retain(rest);
    }
    this.#rest = rest.subarray(bytes);
    return rest.subarray(0, bytes);
  }
}

export function retain({ buffer }: Uint8Array): void {
  if (buffer instanceof Block) buffer.references++;
}

export function release({ buffer }: Uint8Array): void {
  if (!(buffer instanceof Block) || --buffer.references > 0) return;
  if (released.size === 0) setImmediate(recycle);
  released.add(buffer);
}

/** Retains the frame for a write to a socket, and returns the write's callback, which releases it. */
export function retainUntilWritten(frame: Uint8Array): (() => void) | undefined {
  if (!(frame.buffer instanceof Block)) return undefined;
  retain(frame);
  return () => release(frame);
}

/** Returns memory from the pool, which may still hold an earlier frame's bytes. */
export function allocate(bytes: number): Uint8Array {
  const step = Math.ceil(2 ** (31 - Math.clz32(bytes)) / SIZES_PER_DOUBLING);
  const size = Math.ceil(bytes / step) * step;
  const used = free.get(size)?.pop();
  if (used) freeBytes -= size;
  return Buffer.from(used ?? new Block(size), 0, bytes);
}

function recycle(): void {
  for (const block of released) {
    if (block.references > 0) continue;
    // Emptying the whole pool also gets rid of the sizes that no frame needs any more.
    if (freeBytes > MAX_FREE_BYTES) {
      free.clear();
      freeBytes = 0;
    }
    getOrCreate(free, block.byteLength, () => []).push(block);
    freeBytes += block.byteLength;
  }
  released.clear();
}
