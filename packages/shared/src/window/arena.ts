import { compact } from '../bytes.ts';
import { KIB } from '../protocol/limits.ts';

const SLAB_BYTES = 32 * KIB;
/** Larger frames keep a buffer of their own, so that at most a quarter of a slab goes unused. */
const MAX_PACKED_BYTES = SLAB_BYTES / 4;

const slabs = new WeakSet<ArrayBufferLike>();

/**
 * Where one session's frames stay while they are in a window. Most frames of a screen are tiny, and a buffer for each
 * would keep the garbage collector busy. A session's frames leave in order, so they can share buffers.
 */
export class Arena {
  #slab = new ArrayBuffer(0);
  #used = 0;

  /** The same bytes, holding on to little more than themselves. What an arena already has is not copied again. */
  keep(bytes: Uint8Array): Uint8Array {
    if (bytes.length > MAX_PACKED_BYTES) return compact(bytes);
    if (slabs.has(bytes.buffer)) return bytes;
    if (this.#used + bytes.length > this.#slab.byteLength) {
      this.#slab = new ArrayBuffer(SLAB_BYTES);
      this.#used = 0;
      slabs.add(this.#slab);
    }
    const kept = new Uint8Array(this.#slab, this.#used, bytes.length);
    kept.set(bytes);
    this.#used += bytes.length;
    return kept;
  }
}
