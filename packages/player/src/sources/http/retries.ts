import { backoffMs, sleep } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import { infoOf } from '../../media/fragment.ts';
import { CAUGHT_UP, type ReadResult, type ReadStart, type SourceHost, type SourceReader } from '../source.ts';

/** With the backoff, this many failures in a row take about four minutes. */
const MAX_FAILURES = 64;

/** Reads a stream, and resumes after the last whole fragment whenever a temporary failure interrupts it. */
export async function* readWithRetries(
  reader: SourceReader,
  stream: string,
  from: ReadStart,
  signal: AbortSignal,
  host: SourceHost,
): AsyncGenerator<ReadResult> {
  const isFollowing = from === 'live' && host.settings.mode !== 'stream';
  const retries = new Retries(host, signal);
  for (let start = from; ; ) {
    try {
      for await (const item of reader.read(stream, start, signal, isFollowing)) {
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

/** Repeats `work` after each temporary failure, until it succeeds or the retries run out. */
export async function withRetries<T>(work: () => Promise<T>, host: SourceHost, signal: AbortSignal): Promise<T> {
  for (const retries = new Retries(host, signal); ; ) {
    try {
      return await work();
    } catch (error) {
      await retries.failed(error);
    }
  }
}

class Retries {
  readonly #host: SourceHost;
  readonly #signal: AbortSignal;
  #failures = 0;

  constructor(host: SourceHost, signal: AbortSignal) {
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
    // Only the second failure is reported, because a single one is usually a node that restarts and is soon back.
    if (this.#failures === 1) this.#host.failed(error);
    await sleep(this.#host.settings.clock, backoffMs(this.#failures++, 200, 5000), this.#signal);
    this.#signal.throwIfAborted();
  }
}
