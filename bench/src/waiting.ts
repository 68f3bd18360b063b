import { type EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const LIMIT_MS = 30_000;
const POLL_MS = 50;

/** Polls until the condition holds. After half a minute it throws the `failure`. */
export async function until(failure: string, condition: () => boolean | Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + LIMIT_MS; !(await condition()); await sleep(POLL_MS)) {
    if (Date.now() > deadline) throw new Error(failure);
  }
}

/** Waits for an event, and resolves with its first argument. After half a minute it throws. */
export async function nextEvent<Value = void>(emitter: EventEmitter, name: string): Promise<Value> {
  const signal = AbortSignal.timeout(LIMIT_MS);
  const [value] = await once(emitter, name, { signal }).catch((error: unknown) => {
    throw signal.aborted ? new Error(`"${name}" did not come within half a minute.`) : error;
  });
  return value;
}
