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
  for (let start = from, failures = 0; ; failures++) {
    try {
      for await (const item of reader.read(stream, start, signal, isFollowing)) {
        if (item !== CAUGHT_UP && !item.isPartial) {
          start = infoOf(item);
          failures = 0;
        }
        yield item;
      }
      return;
    } catch (error) {
      await backOff(error, failures, host, signal);
    }
  }
}

/** Repeats `work` after each temporary failure, until it succeeds or the retries run out. */
export async function withRetries<T>(work: () => Promise<T>, host: SourceHost, signal: AbortSignal): Promise<T> {
  for (let failures = 0; ; failures++) {
    try {
      return await work();
    } catch (error) {
      await backOff(error, failures, host, signal);
    }
  }
}

/** Waits until it is time for another try, or throws if there is to be none. `failures` counts the earlier ones. */
async function backOff(error: unknown, failures: number, host: SourceHost, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  if (!(error instanceof InvigilError && (error.code === 'unavailable' || error.code === 'rate_limited'))) throw error;
  if (failures === MAX_FAILURES) throw new InvigilError('not_found', `Gave up. ${error.message}`, { cause: error });
  // Only the second failure is reported, because a single one is usually a node that restarts and is soon back.
  if (failures === 1) host.failed(error);
  await sleep(host.settings.clock, backoffMs(failures, 200, 5000), signal);
  signal.throwIfAborted();
}
