import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until `read` returns something truthy, and returns that. */
export async function until(what, read, limitMs = 20_000) {
  for (const deadline = Date.now() + limitMs; ; await sleep(10)) {
    const value = await read();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${typeof what === 'function' ? what() : what}`);
  }
}

export function range(from, to) {
  return Array.from({ length: to - from }, (_, index) => from + index);
}
