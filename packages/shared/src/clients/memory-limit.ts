import { totalmem } from 'node:os';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Clock } from '@invigil/primitives';

/**
 * The default limit, as a share of all memory. The rest is for code, for the allocator, and for the newest clients'
 * windows, which have yet to fill.
 */
const DEFAULT_SHARE = 0.6;
/** A garbage collection holds up every client for a moment, so new connections must not be able to cause many. */
const COLLECT_EVERY_MS = 5000;

/** Outside a container, `constrainedBytes` is undefined, zero or about 2^64, depending on the version of Node. */
export function defaultMemoryBytes(
  constrainedBytes: number | undefined = process.constrainedMemory(),
  totalBytes: number = totalmem(),
): number {
  return Math.floor(DEFAULT_SHARE * Math.min(constrainedBytes || totalBytes, totalBytes));
}

/**
 * Says whether the process holds too much to take another client. It counts the heap and the buffers. Resident memory
 * would not do: the allocator keeps what was freed, so a node that had once been full would stay so.
 */
export class MemoryLimit {
  readonly #maxBytes: number;
  readonly #clock: Clock;
  #collectedAt = Number.NEGATIVE_INFINITY;
  #collect: (() => void) | undefined;

  constructor(maxBytes: number, clock: Clock) {
    this.#maxBytes = maxBytes;
    this.#clock = clock;
  }

  isReached(): boolean {
    if (heldBytes() < this.#maxBytes) return false;
    const now = this.#clock.now();
    if (now - this.#collectedAt < COLLECT_EVERY_MS) return true;
    // Much of it may be garbage, because an idle process has no other reason to collect.
    this.#collectedAt = now;
    this.#collect ??= exposeCollector();
    this.#collect();
    return heldBytes() >= this.#maxBytes;
  }
}

function heldBytes(): number {
  const { used_heap_size: heap, external_memory: buffers } = getHeapStatistics();
  return heap + buffers;
}

function exposeCollector(): () => void {
  setFlagsFromString('--expose-gc');
  const gc: (options?: { type: 'minor' }) => void = runInNewContext('gc');
  return () => {
    gc();
    // V8 frees buffers in the background, and takes them off its count only when the next collection begins.
    gc({ type: 'minor' });
  };
}
