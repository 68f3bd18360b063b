const REPEAT_MS = 5000;
const MAX_UNANSWERED = 12;

/** Decides when to ask one session to go back. Fragments that were already on their way would each set that off. */
export class ResendPolicy {
  #asked: { next: number; at: number; count: number } | undefined;

  /** The same request has gone unanswered for a minute. */
  get isIgnored(): boolean {
    return this.#asked !== undefined && this.#asked.count > MAX_UNANSWERED;
  }

  /** Whether a request to go back to `next` may go out now. If so, it is counted. */
  allowRequest(next: number, now: number): boolean {
    const before = this.#asked?.next === next ? this.#asked : undefined;
    if (before && now - before.at < REPEAT_MS) return false;
    this.#asked = { next, at: now, count: (before?.count ?? 0) + 1 };
    return true;
  }

  /** The sender has gone back, or has been told anew where to begin. */
  answered(): void {
    this.#asked = undefined;
  }
}
