import type { ArchivePeer, IndexEntry, RecordingKey, RecordingSummary } from '@invigil/shared';
import { CHUNK_BYTES, ReadAhead } from './read-ahead.ts';

/** A range from `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

export interface Times {
  from?: number | undefined;
  to?: number | undefined;
}

const CHUNK_ENTRIES = 2000;

/**
 * Reads one recording, on this shard or another, as it was when it was opened. A position is the number of an entry in
 * its index.
 */
export class Reader {
  readonly summary: RecordingSummary;
  readonly #shard: ArchivePeer;
  readonly #key: RecordingKey;

  constructor(shard: ArchivePeer, key: RecordingKey, summary: RecordingSummary) {
    this.summary = summary;
    this.#shard = shard;
    this.#key = key;
  }

  get init(): Span {
    return { start: 0, end: this.summary.initBytes };
  }

  /** Returns the positions of the fragments that start from `from` to `to`, both included. */
  async starting({ from, to }: Times): Promise<Span> {
    const start = from === undefined ? 0 : await this.#countBelow('startTime', from);
    const end = to === undefined ? this.summary.fragments : await this.#countBelow('startTime', Math.floor(to) + 1);
    return { start, end: Math.max(start, end) };
  }

  /** Returns the positions that a player needs to show `from` to `to`. They begin at a join fragment. */
  async playing({ from, to }: Times): Promise<Span> {
    const { end } = await this.starting({ to });
    if (from === undefined) return { start: 0, end };
    const shown = await this.entry(Math.max(0, (await this.starting({ to: from })).end - 1));
    return { start: Math.min(shown.joinPosition, end), end };
  }

  /** Returns the positions of the sequences `first` to `last`, or `undefined` if one of them is missing. */
  async numbered(first: number, last: number): Promise<Span | undefined> {
    const [start, end] = await Promise.all([
      this.#countBelow('sequence', first),
      this.#countBelow('sequence', last + 1),
    ]);
    return last >= first && end - start === last + 1 - first ? { start, end } : undefined;
  }

  /** Returns the bytes of the media file that hold the fragments at these positions. */
  async bytesOf({ start, end }: Span): Promise<Span> {
    if (start === end) return { start: 0, end: 0 };
    const [first, last] = await Promise.all([this.entry(start), this.entry(end - 1)]);
    return { start: first.offset, end: last.offset + last.bytes };
  }

  async entry(position: number): Promise<IndexEntry> {
    const [entry] = await this.page(position, 1);
    if (!entry) throw new Error(`The index of session ${this.summary.session} has no entry ${position}.`);
    return entry;
  }

  async *entries({ start, end }: Span): AsyncGenerator<IndexEntry[]> {
    for (let position = start; position < end; position += CHUNK_ENTRIES) {
      yield await this.page(position, Math.min(CHUNK_ENTRIES, end - position));
    }
  }

  async *read(spans: readonly Span[]): AsyncGenerator<Uint8Array> {
    for (const { start, end } of spans) {
      for (let offset = start; offset < end; offset += CHUNK_BYTES) {
        yield await this.#shard.read(this.#key, offset, Math.min(CHUNK_BYTES, end - offset));
      }
    }
  }

  /** Fetches up to `count` entries in one request. They can be newer than the summary. */
  page(position: number, count: number): Promise<IndexEntry[]> {
    return this.#shard.entries(this.#key, position, count);
  }

  /** Returns a buffered reader of the first `size` bytes of the media file. */
  readAhead(size = this.summary.bytes): ReadAhead {
    return new ReadAhead(size, (offset, length) => this.#shard.read(this.#key, offset, length));
  }

  attest(): ReturnType<ArchivePeer['attest']> {
    return this.#shard.attest(this.#key);
  }

  async #countBelow(field: 'sequence' | 'startTime', value: number): Promise<number> {
    return Math.min(this.summary.fragments, await this.#shard.countBelow(this.#key, field, value));
  }
}
