/** Lets loops wait until something has changed. */
export class Signal {
  /** How often it has been raised, for a loop that must not miss that while it is busy. */
  count = 0;
  readonly #waiting = new Set<() => void>();

  raise(): void {
    this.count++;
    for (const wake of [...this.#waiting]) wake();
  }

  /** Resolves at the next `raise`, and rejects when the wait is aborted. */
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
