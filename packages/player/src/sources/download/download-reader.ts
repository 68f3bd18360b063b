import { getOrCreate } from '@invigil/primitives';
import type { Offer } from '@invigil/protocol';
import { sumBy } from 'es-toolkit/math';
import type { BufferingFormat, StoredRanges } from '../../buffering/reports.ts';
import { BlockCache } from '../../cache/block-cache.ts';
import { FragmentIndex, type IndexEntry, load, type Run } from '../../cache/fragment-index.ts';
import { endOf, type Fragment } from '../../media/fragment.ts';
import { readWithRetries } from '../http/retries.ts';
import { Notifier } from '../notifier.ts';
import {
  CAUGHT_UP,
  type FiniteReader,
  type ReadProgress,
  type ReadResult,
  type ReadStart,
  type SourceHost,
  type SourceReader,
  type Timeline,
} from '../source.ts';

/** A job fetches one stream, first from its starting point to the end, and then whatever is still missing. */
interface Job {
  readonly stopped: AbortController;
  first?: IndexEntry;
  partial?: Fragment;
  outcome?: { error?: unknown };
}

const BEGINNING = Number.NEGATIVE_INFINITY;

/** Downloads a recording or a file into a store as fast as the link allows, and serves reads from that store. */
export class DownloadReader implements SourceReader {
  readonly #source: FiniteReader;
  readonly #host: SourceHost;
  readonly #cache: BlockCache;
  readonly #indexes = new Map<string, FragmentIndex>();
  readonly #jobs = new Map<string, Job>();
  readonly #changed = new Notifier();
  #isSuspended = false;

  constructor(source: SourceReader, host: SourceHost) {
    this.#source = source as FiniteReader;
    this.#host = host;
    this.#cache = new BlockCache(host.settings.store, Number.POSITIVE_INFINITY, host.failed);
  }

  get timeline(): Timeline {
    return this.#source.timeline;
  }

  get isFetching(): boolean | undefined {
    return this.#cache.hasFailed
      ? undefined
      : !this.#isSuspended && [...this.#jobs.values()].some(({ outcome }) => !outcome);
  }

  offers(time: number): readonly Offer[] {
    return this.#source.offers(time);
  }

  want(streams: readonly string[]): void {
    this.#source.want?.(streams);
    for (const stream of this.#jobs.keys()) if (!streams.includes(stream)) this.#stop(stream);
  }

  suspend(isSuspended: boolean): void {
    if (isSuspended === this.#isSuspended) return;
    this.#isSuspended = isSuspended;
    this.#changed.notify();
  }

  stored(stream: string, format: BufferingFormat): StoredRanges | undefined {
    return this.#cache.hasFailed ? undefined : this.#indexOf(stream).ranges(format);
  }

  missingBytes(position: number, reads: readonly ReadProgress[]): number {
    if (this.#cache.hasFailed || reads.length === 0) return -1;
    const missing = [...new Set(reads.map(({ stream }) => stream))].map((stream) => {
      const ahead = this.#indexOf(stream).runs.filter(({ last, isEnd }) => isEnd || endOf(last) >= position);
      if (ahead[0]?.isEnd) return 0;
      return this.#source.sizeOf(stream) - (ahead[0]?.first.offset ?? 0) - sumBy(ahead, ({ bytes }) => bytes);
    });
    return sumBy(missing, (bytes) => Math.max(0, bytes));
  }

  async *read(stream: string, from: ReadStart, signal: AbortSignal): AsyncGenerator<ReadResult> {
    const index = this.#indexOf(stream);
    let last = typeof from === 'object' ? index.find(from) : undefined;
    let own: Job | undefined;
    let shown: Fragment | undefined;
    while (!this.#cache.hasFailed) {
      const next = last ? last.next : (own?.first ?? (typeof from === 'number' ? index.joinAt(from) : undefined));
      const fragment = next && (await load(next));
      if (next && fragment) {
        // After a seek into a cached run, the download moves to the end of that run, which will be needed next.
        if (!last && !own && (!this.#jobs.has(stream) || (index.open !== next.run && !next.run.isEnd)))
          this.#start(stream, next.run.last);
        last = next;
        yield fragment;
      } else if (last?.run.isEnd && !next) return;
      else if (!next) {
        const job = this.#jobs.get(stream);
        const isFetchingIt = job && (last ? index.open === last.run : job === own);
        own = isFetchingIt ? job : this.#start(stream, last ?? from);
        if (own.outcome) this.#stop(stream);
        if (own.outcome?.error) throw own.outcome.error;
        if (own.outcome) return;
        if (own.partial && own.partial !== shown) {
          shown = own.partial;
          yield shown;
        } else await this.#changed.next(signal);
      }
    }
    this.#stop(stream);
    yield* this.#source.read(stream, last ?? from, signal);
  }

  async close(): Promise<void> {
    this.want([]);
    await Promise.all([this.#source.close(), this.#cache.close()]);
  }

  #indexOf(stream: string): FragmentIndex {
    return getOrCreate(this.#indexes, stream, () => new FragmentIndex());
  }

  #stop(stream: string): void {
    this.#jobs.get(stream)?.stopped.abort();
    this.#jobs.delete(stream);
  }

  #start(stream: string, from: ReadStart): Job {
    this.#stop(stream);
    const job: Job = { stopped: new AbortController() };
    this.#jobs.set(stream, job);
    const finish = (outcome: Job['outcome']): void => {
      job.outcome = outcome;
      this.#changed.notify();
    };
    this.#fetchAll(stream, from, job).then(
      () => finish({}),
      (error: unknown) => finish({ error }),
    );
    return job;
  }

  async #fetchAll(stream: string, from: ReadStart, job: Job): Promise<void> {
    const index = this.#indexOf(stream);
    for (let start: ReadStart | undefined = from; start !== undefined && !this.#cache.hasFailed; ) {
      index.open = typeof start === 'object' ? index.find(start)?.run : undefined;
      if (!index.open?.isEnd) await this.#fetch(stream, start, job);
      if (!index.open) return;
      const unfinished: Run | undefined = [index.open, ...index.runs].find(({ isEnd }) => !isEnd);
      start = unfinished?.last ?? (index.runs.some(({ isStart }) => isStart) ? undefined : BEGINNING);
    }
  }

  /** Fetches fragments until it meets one that is cached already, or the end of the stream. */
  async #fetch(stream: string, from: ReadStart, job: Job): Promise<void> {
    const index = this.#indexOf(stream);
    const { signal } = job.stopped;
    for await (const fragment of readWithRetries(this.#source, stream, from, signal, this.#host)) {
      signal.throwIfAborted();
      if (fragment === CAUGHT_UP) continue;
      const wasThere = index.find(fragment) !== undefined;
      job.partial = fragment.isPartial ? fragment : undefined;
      if (!fragment.isPartial) {
        const entry = index.add(fragment, (bytes) => this.#cache.put(bytes));
        job.first ??= entry;
        entry.run.isStart ||= from === BEGINNING;
      }
      this.#changed.notify();
      await this.#cache.written;
      while (this.#isSuspended) await this.#changed.next(signal);
      signal.throwIfAborted();
      if ((wasThere && !fragment.isPartial) || this.#cache.hasFailed) return;
    }
    signal.throwIfAborted();
    if (index.open) index.open.isEnd = true;
    this.#changed.notify();
  }
}
