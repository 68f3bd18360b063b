import { Deque } from '@invigil/primitives';
import { FRAME_HEADER_BYTES } from '@invigil/protocol';
import type { Fragment } from './fragment.ts';
import { release, retain } from './frame-pool.ts';

export interface WindowOptions {
  windowMs: number;
  maxBytes: number;
  /**
   * Whether the newest join fragment stays until the next one comes. A sender that cannot be asked for a keyframe needs
   * this.
   */
  keepsNewestJoin: boolean;
}

/** Empty fragments cost memory that the limit on bytes does not count. No real stream comes near this number. */
const MAX_FRAGMENTS = 50_000;

/** The time that a fragment's age counts from. An upload can run ahead of the clock, and must age all the same. */
export function ageOrigin(fragment: Fragment): number {
  return Math.min(fragment.startTime, fragment.arrivalTime);
}

/** The last seconds of one session: fragments with consecutive sequence numbers. */
export class FragmentWindow {
  readonly #options: WindowOptions;
  readonly #fragments = new Deque<Fragment>();
  readonly #joins = new Deque<Fragment>();
  #next: number;
  #bytes = 0;

  constructor(options: WindowOptions, next = 0) {
    this.#options = options;
    this.#next = next;
  }

  /** The sequence of the oldest fragment; `next` when there is none. */
  get first(): number {
    return this.#next - this.#fragments.length;
  }

  /** The sequence that follows the newest fragment. */
  get next(): number {
    return this.#next;
  }

  /** Bytes of media. */
  get bytes(): number {
    return this.#bytes;
  }

  at(sequence: number): Fragment | undefined {
    return this.#fragments.at(sequence - this.first);
  }

  oldestJoin(): Fragment | undefined {
    return this.#joins.at(0);
  }

  newestJoin(): Fragment | undefined {
    return this.#joins.at(this.#joins.length - 1);
  }

  /** Adds a fragment, and ignores a repeat. A fragment that would leave a gap replaces all those before it. */
  add(fragment: Fragment): void {
    if (fragment.sequence < this.#next) return;
    if (fragment.sequence > this.#next) while (this.#fragments.length > 0) this.#dropOldest();
    retain(fragment.frame);
    this.#fragments.push(fragment);
    if (fragment.isJoin) this.#joins.push(fragment);
    this.#next = fragment.sequence + 1;
    this.#bytes += fragment.frame.length - FRAME_HEADER_BYTES;
    if (this.#fragments.length > MAX_FRAGMENTS) this.#dropOldest();
    while (this.#bytes > this.#options.maxBytes && this.#fragments.length > 1) this.#dropOldest();
  }

  evict(now: number): void {
    const held = this.#options.keepsNewestJoin ? this.newestJoin() : undefined;
    const cutoff = now - this.#options.windowMs;
    for (let oldest = this.#fragments.at(0); oldest; oldest = this.#fragments.at(0)) {
      if (oldest === held || ageOrigin(oldest) >= cutoff) return;
      this.#dropOldest();
    }
  }

  /** The fragments from `sequence` on, oldest first. */
  *from(sequence: number): Generator<Fragment> {
    for (let fragment = this.at(Math.max(sequence, this.first)); fragment; fragment = this.at(fragment.sequence + 1)) {
      yield fragment;
    }
  }

  #dropOldest(): void {
    const oldest = this.#fragments.shift();
    if (!oldest) return;
    if (oldest.isJoin) this.#joins.shift();
    this.#bytes -= oldest.frame.length - FRAME_HEADER_BYTES;
    release(oldest.frame);
  }
}
