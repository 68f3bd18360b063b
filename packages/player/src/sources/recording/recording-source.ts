import { systemClock } from '@invigil/primitives';
import { InvigilError, type Offer } from '@invigil/protocol';
import { sumBy } from 'es-toolkit/math';
import { type BufferingQuery, unbuffered } from '../../buffering/reports.ts';
import { withRetries } from '../http/retries.ts';
import {
  type FiniteReader,
  missingBytesOf,
  OPEN,
  type ReadProgress,
  type ReadResult,
  type ReadStart,
  requireTexts,
  type Source,
  type SourceHost,
  type SourceReader,
  type Timeline,
} from '../source.ts';
import { ArchiveClient, type RecordingOptions, timelineOf } from './archive-client.ts';

/** Plays everything that was recorded of one Sentinel in one room. */
export class RecordingSource implements Source {
  readonly id: string;
  readonly isLive = false;
  readonly #options: RecordingOptions;

  constructor(options: RecordingOptions) {
    requireTexts(options, 'url', 'room', 'sentinel');
    this.id = options.sentinel;
    this.#options = options;
  }

  async queryBuffering(): Promise<BufferingQuery> {
    const archive = new ArchiveClient(this.#options, systemClock);
    await archive.refresh(new AbortController().signal);
    return unbuffered({ size: sumBy(archive.sessions, ({ bytes }) => bytes) });
  }

  [OPEN](host: SourceHost): SourceReader {
    return new RecordingReader(new ArchiveClient(this.#options, host.settings.clock), host);
  }
}

class RecordingReader implements FiniteReader {
  readonly #archive: ArchiveClient;
  readonly #host: SourceHost;
  readonly #closed = new AbortController();
  #wanted: readonly string[] = [];

  constructor(archive: ArchiveClient, host: SourceHost) {
    this.#archive = archive;
    this.#host = host;
    this.#open().then(host.changed, host.failed);
  }

  get timeline(): Timeline {
    const all = timelineOf(this.#archive.spans([]));
    const edges = [all.start, all.end].map((time) => ({ start: time, end: time }));
    return Number.isNaN(all.start) ? all : timelineOf([...edges, ...this.#archive.spans(this.#wanted)]);
  }

  offers(time: number): Offer[] {
    return this.#archive.offers(time, true);
  }

  want(streams: readonly string[]): void {
    this.#wanted = streams;
  }

  read(stream: string, from: ReadStart, signal: AbortSignal): AsyncIterable<ReadResult> {
    const waits = this.#host.settings.mode !== 'download';
    return this.#archive.read(stream, from === 'live' ? Number.POSITIVE_INFINITY : from, waits, this.#host, signal);
  }

  sizeOf(stream: string): number {
    return this.#archive.sizeOf(stream);
  }

  missingBytes(_position: number, reads: readonly ReadProgress[]): number {
    return missingBytesOf(this, reads);
  }

  async close(): Promise<void> {
    this.#closed.abort();
  }

  async #open(): Promise<void> {
    const { signal } = this.#closed;
    await withRetries(() => this.#archive.refresh(signal), this.#host, signal);
    if (this.#archive.sessions.length === 0)
      throw new InvigilError('not_found', 'Nothing was recorded of this Sentinel in this room.');
  }
}
