/** Start times wobble with the network. A sender's own timeline is better, until it is this far off. */
const MAX_DRIFT_MS = 2000;

/** Lays one session's media timeline on the clock. */
export class SessionClock {
  #earliest: number | undefined;
  #origin = 0;

  /** The time at which the media timeline is zero, now that a fragment at `decodeMs` has started at `startTime`. */
  originAt(startTime: number, decodeMs: number, mayJump: boolean): number {
    if (this.#earliest === undefined) this.#earliest = this.#origin = startTime - decodeMs;
    // A timeline stands still while a laptop sleeps. One that runs ahead was only sent faster than it was captured.
    const observed = Math.max(this.#earliest, startTime - decodeMs);
    if (mayJump && Math.abs(observed - this.#origin) > MAX_DRIFT_MS) this.#origin = observed;
    return this.#origin;
  }
}
