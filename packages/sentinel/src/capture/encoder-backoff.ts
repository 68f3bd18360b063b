import { backoffMs, type Clock } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';

const FIRST_RETRY_MS = 200;
const SLOWEST_RETRY_MS = 5000;
/** Browsers reclaim encoders as a matter of course, so a failure or two is no news. */
const TOLERATED = 2;

/** An encoder's failures since it last worked, and when to try another. */
export class Setbacks {
  readonly #clock: Clock;
  #count = 0;
  #reason = '';
  #retryAt = 0;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get count(): number {
    return this.#count;
  }

  get retryAt(): number {
    return this.#retryAt;
  }

  get fault(): string | undefined {
    return this.#count > TOLERATED ? this.#reason : undefined;
  }

  add(error: unknown): void {
    this.#reason = messageOf(error);
    this.#retryAt = this.#clock.now() + backoffMs(this.#count++, FIRST_RETRY_MS, SLOWEST_RETRY_MS);
  }

  clear(): void {
    this.#count = 0;
  }
}
