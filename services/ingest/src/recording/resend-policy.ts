const REPEAT_MS = 5000;
const MAX_UNANSWERED = 12;

/**
 * Decides when to send one session a `resend`. Without it, every fragment that was already on its way would cause
 * another.
 */
export class ResendPolicy {
  #asked: { next: number; at: number; count: number } | undefined;

  /** Whether the same request has gone unanswered for a minute. */
  get isIgnored(): boolean {
    return this.#asked !== undefined && this.#asked.count > MAX_UNANSWERED;
  }

  /** Returns whether a request to go back to `next` may go out now, and counts it if so. */
  allowRequest(next: number, now: number): boolean {
    const before = this.#asked?.next === next ? this.#asked : undefined;
    if (before && now - before.at < REPEAT_MS) return false;
    this.#asked = { next, at: now, count: (before?.count ?? 0) + 1 };
    return true;
  }

  /** Notes that the sender has gone back, or has been told anew where to begin. */
  answered(): void {
    this.#asked = undefined;
  }
}
