import { getOrCreate } from '@invigil/primitives';
import type { Offer } from '@invigil/protocol';
import type { BufferingFormat } from '../../buffering/reports.ts';
import { Shelf } from '../../cache/block-cache.ts';
import { type Entry, load, type Run, Tape } from '../../cache/fragment-index.ts';
import type { Chunk } from '../../media/fragment.ts';
import { persistently } from '../http/retries.ts';
import { Signal } from '../notifier.ts';
import {
  CAUGHT_UP,
  type FiniteOrigin,
  type Held,
  type Item,
  type Origin,
  type OriginHost,
  type Reading,
  type Start,
  type Timeline,
} from '../source.ts';

/** Fetches one stream: from where it was started to the end, and then whatever is missing. */
interface Job {
  readonly stopped: AbortController;
  first?: Entry;
  partial?: Chunk;
  outcome?: { error?: unknown };
}

const BEGINNING = Number.NEGATIVE_INFINITY;

/** A recording or a file that goes to a store as fast as the link allows, and is played from there. */
export class Download implements Origin {
  readonly #source: FiniteOrigin;
  readonly #host: OriginHost;
  readonly #shelf: Shelf;
  readonly #tapes = new Map<string, Tape>();
  readonly #jobs = new Map<string, Job>();
  readonly #changed = new Signal();
  #isResting = false;

  constructor(source: Origin, host: OriginHost) {
    this.#source = source as FiniteOrigin;
    this.#host = host;
    this.#shelf = new Shelf(host.settings.store, Number.POSITIVE_INFINITY, host.failed);
  }

  get timeline(): Timeline {
    return this.#source.timeline;
  }

  get isFetching(): boolean | undefined {
    return this.#shelf.hasFailed
      ? undefined
      : !this.#isResting && [...this.#jobs.values()].some(({ outcome }) => !outcome);
  }

  offers(time: number): readonly Offer[] {
    return this.#source.offers(time);
  }

  want(streams: readonly string[]): void {
    this.#source.want?.(streams);
    for (const stream of this.#jobs.keys()) if (!streams.includes(stream)) this.#stop(stream);
  }

  rest(isResting: boolean): void {
    if (isResting === this.#isResting) return;
    this.#isResting = isResting;
    this.#changed.raise();
  }

  stored(stream: string, format: BufferingFormat): Held | undefined {
    return this.#shelf.hasFailed ? undefined : this.#tapeOf(stream).ranges(format);
  }

  missingBytes(position: number, reads: readonly Reading[]): number {
    if (this.#shelf.hasFailed || reads.length === 0) return -1;
    const missing = [...new Set(reads.map(({ stream }) => stream))].map((stream) => {
      const ahead = this.#tapeOf(stream).runs.filter(
        ({ last, isEnd }) => isEnd || last.startTime + last.duration >= position,
      );
      if (ahead[0]?.isEnd) return 0;
      return (
        this.#source.sizeOf(stream) - (ahead[0]?.first.offset ?? 0) - ahead.reduce((sum, { bytes }) => sum + bytes, 0)
      );
    });
    return missing.reduce((sum, bytes) => sum + Math.max(0, bytes), 0);
  }

  async *read(stream: string, from: Start, signal: AbortSignal): AsyncGenerator<Item> {
    const tape = this.#tapeOf(stream);
    let last = typeof from === 'object' ? tape.find(from) : undefined;
    let own: Job | undefined;
    let shown: Chunk | undefined;
    while (!this.#shelf.hasFailed) {
      const next = last ? last.next : (own?.first ?? (typeof from === 'number' ? tape.joinAt(from) : undefined));
      const chunk = next && (await load(next));
      if (next && chunk) {
        // The link is for what will be played next.
        if (!last && !own && (!this.#jobs.has(stream) || (tape.open !== next.run && !next.run.isEnd)))
          this.#start(stream, next.run.last);
        last = next;
        yield chunk;
      } else if (last?.run.isEnd && !next) return;
      else if (!next) {
        const job = this.#jobs.get(stream);
        const isOnIt = job && (last ? tape.open === last.run : job === own);
        own = isOnIt ? job : this.#start(stream, last ?? from);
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
    await Promise.all([this.#source.close(), this.#shelf.close()]);
  }

  #tapeOf(stream: string): Tape {
    return getOrCreate(this.#tapes, stream, () => new Tape());
  }

  #stop(stream: string): void {
    this.#jobs.get(stream)?.stopped.abort();
    this.#jobs.delete(stream);
  }

  #start(stream: string, from: Start): Job {
    this.#stop(stream);
    const job: Job = { stopped: new AbortController() };
    this.#jobs.set(stream, job);
    const finish = (outcome: Job['outcome']): void => {
      job.outcome = outcome;
      this.#changed.raise();
    };
    this.#fetchAll(stream, from, job).then(
      () => finish({}),
      (error: unknown) => finish({ error }),
    );
    return job;
  }

  async #fetchAll(stream: string, from: Start, job: Job): Promise<void> {
    const tape = this.#tapeOf(stream);
    for (let start: Start | undefined = from; start !== undefined && !this.#shelf.hasFailed; ) {
      tape.open = typeof start === 'object' ? tape.find(start)?.run : undefined;
      if (!tape.open?.isEnd) await this.#fetch(stream, start, job);
      if (!tape.open) return;
      const unfinished: Run | undefined = [tape.open, ...tape.runs].find(({ isEnd }) => !isEnd);
      start = unfinished?.last ?? (tape.runs.some(({ isStart }) => isStart) ? undefined : BEGINNING);
    }
  }

  /** Until it meets what is there already, or the end. */
  async #fetch(stream: string, from: Start, job: Job): Promise<void> {
    const tape = this.#tapeOf(stream);
    const { signal } = job.stopped;
    for await (const chunk of persistently(this.#source, stream, from, signal, this.#host)) {
      signal.throwIfAborted();
      if (chunk === CAUGHT_UP) continue;
      const wasThere = tape.find(chunk) !== undefined;
      job.partial = chunk.isPartial ? chunk : undefined;
      if (!chunk.isPartial) {
        const entry = tape.add(chunk, (bytes) => this.#shelf.put(bytes));
        job.first ??= entry;
        entry.run.isStart ||= from === BEGINNING;
      }
      this.#changed.raise();
      await this.#shelf.written;
      while (this.#isResting) await this.#changed.next(signal);
      signal.throwIfAborted();
      if ((wasThere && !chunk.isPartial) || this.#shelf.hasFailed) return;
    }
    signal.throwIfAborted();
    if (tape.open) tape.open.isEnd = true;
    this.#changed.raise();
  }
}
