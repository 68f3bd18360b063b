/** How often `Liveness.check` is to be called. */
export const LIVENESS_CHECK_MS = 500;

const SLOW_MESSAGE_MS = 3000;
const SLOW_MESSAGE_BYTES = 4096;

/**
 * Distinguishes a client that has gone from one on a slow link. It counts bytes and not messages, because one fragment
 * can take long to arrive.
 */
export class Liveness {
  readonly #timeoutMs: number;
  #bytesRead = 0;
  #heardAt: number;
  #pingedAt = 0;
  /** When the last whole message came, or the client was last reassured. */
  #finished = { at: 0, bytesRead: 0 };

  constructor(timeoutMs: number, now: number) {
    this.#timeoutMs = timeoutMs;
    this.#heardAt = now;
  }

  /** Notes that a whole message has come. `bytesRead` always counts from the start of the connection. */
  finished(now: number, bytesRead: number): void {
    this.#finished.at = now;
    this.#finished.bytesRead = bytesRead;
  }

  /**
   * Says what to do now. `reassure` means that a message is coming in slowly: the client's own ping is stuck behind it,
   * so the client would reconnect unless the server sends something. Silence does not count while the server has paused
   * reading.
   */
  check(now: number, bytesRead: number, isBeingRead: boolean): 'gone' | 'reassure' | 'ping' | undefined {
    if (bytesRead > this.#bytesRead || !isBeingRead) this.#heardAt = now;
    this.#bytesRead = bytesRead;
    // Both the last byte and the deadline are noticed up to one period late, so two periods are taken off the timeout.
    if (now - this.#heardAt >= Math.max(this.#timeoutMs - 2 * LIVENESS_CHECK_MS, this.#timeoutMs / 2)) return 'gone';
    if (bytesRead - this.#finished.bytesRead > SLOW_MESSAGE_BYTES && now - this.#finished.at >= SLOW_MESSAGE_MS) {
      this.finished(now, bytesRead);
      return 'reassure';
    }
    if (now - Math.max(this.#heardAt, this.#pingedAt) < this.#timeoutMs / 4) return undefined;
    this.#pingedAt = now;
    return 'ping';
  }
}
