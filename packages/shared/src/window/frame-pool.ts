// Reuses the memory of large frames. V8 collects its whole heap for every 64 MB of long-lived buffers, which a school
// sends in two seconds, so large frames are copied into blocks that are counted by reference and used again. A frame is
// valid for the turn of the event loop in which it was obtained. Whoever needs it for longer must `retain` it.
// Forgetting to `release` it is harmless, because its block is then collected like any other buffer.
import { compact, getOrCreate, KIB, MIB } from '@invigil/primitives';

/** Smaller frames are not pooled. They are most of a screen's frames, but only a twentieth of its bytes. */
const MIN_POOLED_BYTES = 4 * KIB;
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

/**
 * Returns the frame in memory of its own, so that it keeps no larger buffer alive. A large frame goes into the pool.
 */
export function copyToPool(frame: Uint8Array): Uint8Array {
  if (frame.length < MIN_POOLED_BYTES) return compact(frame);
  if (frame.buffer instanceof Block) return frame;
  const step = 2 ** (31 - Math.clz32(frame.length)) / SIZES_PER_DOUBLING;
  const size = Math.ceil(frame.length / step) * step;
  const used = free.get(size)?.pop();
  if (used) freeBytes -= size;
  const copy = Buffer.from(used ?? new Block(size), 0, frame.length);
  copy.set(frame);
  return copy;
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
