import type { Cancel } from '@invigil/primitives';

/** After a reload, the previous page may hold the lock a moment longer, so a new page waits this long for it. */
const LOCK_WAIT_MS = 1500;

/**
 * Takes the lock `name`, which one tab can hold at a time, and resolves with a function that releases it.
 * If another tab holds the lock, this resolves with undefined. With `steal` it takes the lock anyway, and the other
 * tab's `stolen` is called.
 */
export function lockTab(name: string, steal: boolean, stolen: () => void): Promise<Cancel | undefined> {
  return new Promise((resolve, reject) => {
    let isHeld = false;
    const hold = (): Promise<void> => {
      isHeld = true;
      return new Promise((release) => resolve(() => release()));
    };
    const options = steal ? { steal } : { signal: AbortSignal.timeout(LOCK_WAIT_MS) };
    navigator.locks.request(name, options, hold).catch((error: unknown) => {
      if (isHeld) stolen();
      else if (options.signal?.aborted) resolve(undefined);
      else reject(error);
    });
  });
}
