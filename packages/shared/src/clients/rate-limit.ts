import type { Limits } from '@invigil/protocol';

/** A client may be this far ahead of its rate before it has to wait. */
const BURST_MS = 1000;

/** Says how long to stop reading from a client that is sending too fast. */
export class RateLimit {
  readonly #limits: Pick<Limits, 'maxBytesPerSecond' | 'maxFragmentsPerSecond'>;
  /** The times at which the bytes and the messages so far would have arrived at exactly the allowed rate. */
  #bytesPaidAt = 0;
  #messagesPaidAt = 0;

  constructor(limits: Pick<Limits, 'maxBytesPerSecond' | 'maxFragmentsPerSecond'>) {
    this.#limits = limits;
  }

  /** Counts what has arrived, and returns the pause that it calls for. */
  pauseMs(now: number, bytes: number, messages: number): number {
    this.#bytesPaidAt = Math.max(now, this.#bytesPaidAt) + (bytes * 1000) / this.#limits.maxBytesPerSecond;
    this.#messagesPaidAt = Math.max(now, this.#messagesPaidAt) + (messages * 1000) / this.#limits.maxFragmentsPerSecond;
    return Math.max(0, Math.max(this.#bytesPaidAt, this.#messagesPaidAt) - now - BURST_MS);
  }
}
