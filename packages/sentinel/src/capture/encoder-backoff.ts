import { backoffMs, type Clock } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';

const FIRST_RETRY_MS = 200;
const SLOWEST_RETRY_MS = 5000;
/** Browsers routinely reclaim encoders, so this many failures in a row are not reported. */
const TOLERATED_FAILURES = 2;

/** Counts an encoder's failures since it last worked, and decides when to try a new encoder. */
export class EncoderBackoff {
  readonly #clock: Clock;
  failures = 0;
  #reason = '';
  retryAt = 0;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get fault(): string | undefined {
    return this.failures > TOLERATED_FAILURES ? this.#reason : undefined;
  }

  fail(error: unknown): void {
    this.#reason = messageOf(error);
    this.retryAt = this.#clock.now() + backoffMs(this.failures++, FIRST_RETRY_MS, SLOWEST_RETRY_MS);
  }

  reset(): void {
    this.failures = 0;
  }
}
