import type { Progress } from '@invigil/shared';

/**
 * Tracks how far one session has come, and acknowledges what is stored. Live view must not wait for storage, so there
 * are three places in the sequence: `stored` ≤ `queued` ≤ `seen`.
 */
export class Acknowledgements {
  /** Everything before this has arrived, and was shown if the session is live. */
  seen: Progress = { next: 0 };
  /** Everything before this is on its way to storage. What lies between here and `seen` must be sent again. */
  queued: Progress = { next: 0 };
  #stored: Progress = { next: 0 };
  #acknowledged = 0;
  readonly #sendAck: (next: number) => void;

  constructor(sendAck: (next: number) => void) {
    this.#sendAck = sendAck;
  }

  /** Everything before this is synced on an archive's disk. */
  get stored(): Progress {
    return this.#stored;
  }

  /** Whether some fragments have arrived that storage has not taken. */
  get hasOverflowed(): boolean {
    return this.queued.next < this.seen.next;
  }

  /** Takes in what others know to be stored. Returns the `next` for `session.ready`, which counts as an `ack`. */
  resume(stored: Progress): number {
    this.markStored(stored);
    if (stored.next > this.queued.next) this.queued = stored;
    if (stored.next > this.seen.next) this.seen = stored;
    this.#acknowledged = this.#stored.next;
    return this.#acknowledged;
  }

  markStored(progress: Progress): void {
    if (progress.next > this.#stored.next) this.#stored = progress;
  }

  /** Sends an `ack` if more is stored than the sender has been told. */
  acknowledge(): void {
    if (this.#acknowledged === this.#stored.next) return;
    this.#acknowledged = this.#stored.next;
    this.#sendAck(this.#acknowledged);
  }
}
