import type { Cancel } from '@invigil/primitives';

/** After a reload, the page before may hold the lock a moment longer. */
const PATIENCE_MS = 1500;

/**
 * Makes this the one tab of the browser that acts under `name`, and resolves with the way to let go.
 * Resolves with nothing if another tab is that one, unless `steal` is set, which calls the other tab's `stolen`.
 */
export function lockTab(name: string, steal: boolean, stolen: () => void): Promise<Cancel | undefined> {
  return new Promise((resolve, reject) => {
    let isHeld = false;
    const hold = (): Promise<void> => {
      isHeld = true;
      return new Promise((release) => resolve(() => release()));
    };
    const options = steal ? { steal } : { signal: AbortSignal.timeout(PATIENCE_MS) };
    navigator.locks.request(name, options, hold).catch((error: unknown) => {
      if (isHeld) stolen();
      else if (options.signal?.aborted) resolve(undefined);
      else reject(error);
    });
  });
}
