import { MIN_GAP_MS } from '@invigil/protocol';
import { hasReached, type Lane } from '../buffering/loader.ts';
import type { Timeline } from '../sources/source.ts';

/** How far before a keyframe loading begins, to be sure of the frame before it. */
const STEP_BACK_MS = 500;

/** Where steps have led, and where the buffer has to be loaded from before the others can be taken. */
export interface Stepped {
  position: number;
  reloadFrom?: number;
}

/** Steps of one frame, each of which waits until its frame is loaded. */
export class Steps {
  /** Negative for back. */
  #count = 0;
  /** The frame whose predecessor was last looked for in the source. */
  #lookedBefore: number | undefined;

  get isWaiting(): boolean {
    return this.#count !== 0;
  }

  add(direction: 1 | -1): void {
    this.#count += direction;
  }

  clear(): void {
    this.#count = 0;
    this.#lookedBefore = undefined;
  }

  /** Takes as many as the lane allows. One that has no frame to go to is dropped. */
  take(lane: Lane, from: number, timeline: Timeline): Stepped {
    const { queue, loader } = lane;
    let position = from;
    for (; this.isWaiting && queue.length > 0 && hasReached(lane, position); this.#count -= Math.sign(this.#count)) {
      const shown = queue.at(queue.shownAt(position) ?? -1);
      const isForward = this.#count > 0;
      const number = isForward
        ? queue.shownAfter(shown ? position : position - 1)
        : shown && queue.shownAt(shown.time - 0.01);
      const target = queue.at(number ?? -1);
      if (target) {
        position = target.time;
        this.#lookedBefore = undefined;
      } else if (isForward && !loader.hasAll) break;
      else if (!isForward && shown && shown.time - timeline.start >= 1 && shown.time !== this.#lookedBefore) {
        this.#lookedBefore = shown.time;
        return { position, reloadFrom: shortlyBefore(shown.time, timeline) };
      }
    }
    return { position };
  }
}

function shortlyBefore(time: number, { start, gaps }: Timeline): number {
  const gap = gaps.find(({ end }) => Math.abs(end - time) < MIN_GAP_MS);
  return Math.max(start, (gap?.start ?? time) - STEP_BACK_MS);
}
