import { ageOrigin, type FragmentWindow } from '@invigil/shared';

const MIN_INTERVAL_MS = 2000;
/** A sender may answer only with its next frame, which at the lowest rate is five seconds away. */
const LEAD_MS = 5500;

/** Decides when to ask one session for a keyframe, so that its window always has a join fragment. */
export class KeyframePolicy {
  readonly #maxJoinAgeMs: number;
  #requestedAt = Number.NEGATIVE_INFINITY;

  constructor(windowMs: number) {
    this.#maxJoinAgeMs = windowMs - Math.min(LEAD_MS, windowMs / 2);
  }

  needsKeyframe(window: FragmentWindow, now: number): boolean {
    const join = window.newestJoin();
    // A session that has sent nothing yet begins with a keyframe unasked.
    return join ? now - ageOrigin(join) >= this.#maxJoinAgeMs : window.next > 0;
  }

  /** Returns whether a request may go out now, and counts it if so. */
  allowRequest(now: number): boolean {
    if (now - this.#requestedAt < MIN_INTERVAL_MS) return false;
    this.#requestedAt = now;
    return true;
  }
}
