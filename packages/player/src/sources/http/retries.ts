import { backoffMs, sleep } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import { infoOf } from '../../media/fragment.ts';
import { CAUGHT_UP, type Item, type Origin, type OriginHost, type Start } from '../source.ts';

/** About four minutes. */
const MAX_FAILURES = 64;

/** Reads a stream, and goes on where it was after each failure that may pass. */
export async function* persistently(
  origin: Origin,
  stream: string,
  from: Start,
  signal: AbortSignal,
  host: OriginHost,
): AsyncGenerator<Item> {
  const isFollowing = from === 'live' && host.settings.mode !== 'stream';
  const retries = new Retries(host, signal);
  for (let start = from; ; ) {
    try {
      for await (const item of origin.read(stream, start, signal, isFollowing)) {
        if (item !== CAUGHT_UP && !item.isPartial) {
          start = infoOf(item);
          retries.succeeded();
        }
        yield item;
      }
      return;
    } catch (error) {
      await retries.failed(error);
    }
  }
}

/** Tries something until it works, or fails for good. */
export async function insist<T>(work: () => Promise<T>, host: OriginHost, signal: AbortSignal): Promise<T> {
  for (const retries = new Retries(host, signal); ; ) {
    try {
      return await work();
    } catch (error) {
      await retries.failed(error);
    }
  }
}

class Retries {
  readonly #host: OriginHost;
  readonly #signal: AbortSignal;
  #failures = 0;

  constructor(host: OriginHost, signal: AbortSignal) {
    this.#host = host;
    this.#signal = signal;
  }

  succeeded(): void {
    this.#failures = 0;
  }

  /** Resolves when it is time for another try, and throws if there is to be none. */
  async failed(error: unknown): Promise<void> {
    this.#signal.throwIfAborted();
    if (!(error instanceof InvigilError && (error.code === 'unavailable' || error.code === 'rate_limited')))
      throw error;
    if (this.#failures === MAX_FAILURES)
      throw new InvigilError('not_found', `Gave up. ${error.message}`, { cause: error });
    // One failure is usually a node that restarts, and is over before anybody could read of it.
    if (this.#failures === 1) this.#host.failed(error);
    await sleep(this.#host.settings.clock, backoffMs(this.#failures++, 200, 5000), this.#signal);
    this.#signal.throwIfAborted();
  }
}
