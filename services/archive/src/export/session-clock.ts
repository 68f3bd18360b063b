/** Start times jitter with the network, so the sender's own timeline is used until it is this far off. */
const MAX_DRIFT_MS = 2000;

/** Maps one session's media timeline to wall-clock time. */
export class SessionClock {
  #earliest: number | undefined;
  #origin = 0;

  /** Returns the wall-clock time of the timeline's zero, given that the fragment at `decodeMs` began at `startTime`. */
  originAt(startTime: number, decodeMs: number, mayJump: boolean): number {
    if (this.#earliest === undefined) this.#earliest = this.#origin = startTime - decodeMs;
    // A timeline that falls behind is moved, because it stands still while a laptop sleeps. A timeline that runs ahead
    // is not moved, because its media was only sent faster than it was captured.
    const observed = Math.max(this.#earliest, startTime - decodeMs);
    if (mayJump && Math.abs(observed - this.#origin) > MAX_DRIFT_MS) this.#origin = observed;
    return this.#origin;
  }
}
