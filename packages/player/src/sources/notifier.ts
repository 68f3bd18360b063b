/** Lets loops wait until something has changed. */
export class Notifier {
  /** Counts the notifications, so that a loop can tell whether it missed one while it was busy. */
  count = 0;
  readonly #waiting = new Set<() => void>();

  notify(): void {
    this.count++;
    for (const wake of [...this.#waiting]) wake();
  }

  /** Resolves at the next `notify`, and rejects when the wait is aborted. */
  async next(aborted: AbortSignal): Promise<void> {
    aborted.throwIfAborted();
    await new Promise<void>((resolve) => {
      const wake = (): void => {
        this.#waiting.delete(wake);
        aborted.removeEventListener('abort', wake);
        resolve();
      };
      this.#waiting.add(wake);
      aborted.addEventListener('abort', wake);
    });
    aborted.throwIfAborted();
  }
}
