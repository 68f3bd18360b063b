import { MIN_GAP_MS } from '@invigil/protocol';
import { hasReached, type TrackBuffer } from '../buffering/loader.ts';
import type { Timeline } from '../sources/source.ts';

/** To step back over a keyframe, loading begins this far before it, which is sure to include the previous frame. */
const STEP_BACK_MS = 500;

/**
 * The position after the steps that could be taken. If `reloadFrom` is set, the rest need the buffer reloaded from
 * there.
 */
export interface StepResult {
  position: number;
  reloadFrom?: number;
}

/** Queues steps of one frame, each of which waits until its frame is loaded. */
export class FrameSteps {
  /** The number of waiting steps, which is negative for steps backwards. */
  #count = 0;
  /** The time of the frame whose predecessor was last requested from the source, so that it is requested only once. */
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

  /** Takes as many steps as the buffered samples allow. A step beyond the first or last frame is dropped. */
  take(track: TrackBuffer, from: number, timeline: Timeline): StepResult {
    const { queue, loader } = track;
    let position = from;
    for (; this.isWaiting && queue.length > 0 && hasReached(track, position); this.#count -= Math.sign(this.#count)) {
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
