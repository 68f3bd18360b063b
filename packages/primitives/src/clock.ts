/** Stops a timer, a subscription or a listener. Calling it twice is harmless. */
export type Cancel = () => void;

/** Time is injected everywhere, so that tests can simulate it. */
export interface Clock {
  /** Milliseconds since 1970. */
  now(): number;
  after(delayMs: number, task: () => void): Cancel;
  every(periodMs: number, task: () => void): Cancel;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  after(delayMs, task) {
    const timer = setTimeout(task, delayMs);
    return () => clearTimeout(timer);
  },
  every(periodMs, task) {
    const timer = setInterval(task, periodMs);
    return () => clearInterval(timer);
  },
};

/** Resolves after the delay, or as soon as the signal is aborted. */
export function sleep(clock: Clock, delayMs: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve();
    const wake = (): void => {
      cancel();
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const cancel = clock.after(delayMs, wake);
    signal?.addEventListener('abort', wake);
  });
}

/** Settles as `work` does, or rejects with the result of `overdue` when that takes too long. */
export function within<T>(clock: Clock, limitMs: number, work: Promise<T>, overdue: () => Error): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = clock.after(limitMs, () => reject(overdue()));
    work.then(resolve, reject).finally(cancel);
  });
}

/**
 * The delay before a retry. It doubles with each failure up to a ceiling, and is partly random so that clients who
 * failed together do not return together.
 */
export function backoffMs(failures: number, firstMs: number, ceilingMs: number): number {
  return Math.min(ceilingMs, firstMs * 2 ** failures) * (0.5 + Math.random() / 2);
}
