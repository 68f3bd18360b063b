// V8 sweeps its whole heap for every 64 MB of buffers that outlive a moment, which a school sends in two seconds.
// So large frames live in blocks that are used again, and the collector is left with the small ones.
//
// A frame stays whole for the turn of the event loop in which it was got. Whoever needs it for longer must `hold` it.
// Forgetting to `release` is harmless: its block then goes to the collector like any other.
import { compact, getOrCreate, KIB, MIB } from '@invigil/primitives';

/** Most frames of a screen are smaller, and together they are a twentieth of its bytes. */
const MIN_POOLED_BYTES = 4 * KIB;
/** Sizes of blocks between one power of two and the next. A frame leaves 2 % of its block unused, on average. */
const SIZES_PER_DOUBLING = 16;
const MAX_FREE_BYTES = 32 * MIB;

class Block extends ArrayBuffer {
  holds = 0;
}

const free = new Map<number, Block[]>();
const released = new Set<Block>();
let freeBytes = 0;

/** The frame in memory of its own, where it keeps no larger buffer alive. */
export function settle(frame: Uint8Array): Uint8Array {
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

export function hold({ buffer }: Uint8Array): void {
  if (buffer instanceof Block) buffer.holds++;
}

export function release({ buffer }: Uint8Array): void {
  if (!(buffer instanceof Block) || --buffer.holds > 0) return;
  if (released.size === 0) setImmediate(recycle);
  released.add(buffer);
}

/** Holds the frame for a write, and returns the callback for that. */
export function holdUntilWritten(frame: Uint8Array): (() => void) | undefined {
  if (!(frame.buffer instanceof Block)) return undefined;
  hold(frame);
  return () => release(frame);
}

function recycle(): void {
  for (const block of released) {
    if (block.holds > 0) continue;
    // Starting afresh also lets go of the sizes that no frame has any more.
    if (freeBytes > MAX_FREE_BYTES) {
      free.clear();
      freeBytes = 0;
    }
    getOrCreate(free, block.byteLength, () => []).push(block);
    freeBytes += block.byteLength;
  }
  released.clear();
}
