import type { Clock } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import type { Logger } from 'pino';

export type Log = Logger;

const REMINDER_MS = 30_000;

/** Reports something that keeps failing: when it begins, now and then while it lasts, and when it is over. */
export class Outage {
  readonly #log: Log;
  readonly #clock: Clock;
  readonly #what: string;
  #reportedAt: number | undefined;

  /** `what` completes the sentence "Cannot …". */
  constructor({ log, clock }: { log: Log; clock: Clock }, what: string) {
    this.#log = log;
    this.#clock = clock;
    this.#what = what;
  }

  failed(error: unknown): void {
    const now = this.#clock.now();
    if (this.#reportedAt !== undefined && now - this.#reportedAt < REMINDER_MS) return;
    this.#reportedAt = now;
    this.#log.warn(`Cannot ${this.#what}: ${messageOf(error).replace(/\.$/, '')}. Still trying.`);
  }

  ended(): void {
    if (this.#reportedAt !== undefined) this.#log.info(`Can ${this.#what} again.`);
    this.#reportedAt = undefined;
  }
}

/** Removes the user and the password from an address, so that it can be logged. */
export function withoutCredentials(url: string): string {
  return url.replace(/\/\/[^/]*@/g, '//');
}
