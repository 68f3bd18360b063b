import { systemClock } from '@invigil/primitives';
import { type ConnectionOptions, InvigilError, type Offer, type Target } from '@invigil/protocol';
import { type BufferingQuery, unbuffered } from '../../buffering/reports.ts';
import { insist } from '../http/retries.ts';
import {
  type FiniteOrigin,
  type Item,
  missingOf,
  OPEN,
  type Origin,
  type OriginHost,
  type Reading,
  requireTexts,
  type Source,
  type Start,
  type Timeline,
} from '../source.ts';
import { Archive, timelineOf } from './archive-client.ts';

export interface RecordingOptions extends Target, Pick<ConnectionOptions, 'url' | 'token'> {
  fetch?: typeof fetch;
}

/** All that was recorded of one Sentinel in one room. */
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
    const archive = new Archive(this.#options, systemClock);
    await archive.refresh(new AbortController().signal);
    return unbuffered({ size: archive.sessions.reduce((sum, { bytes }) => sum + bytes, 0) });
  }

  [OPEN](host: OriginHost): Origin {
    return new OpenRecording(new Archive(this.#options, host.settings.clock), host);
  }
}

class OpenRecording implements FiniteOrigin {
  readonly #archive: Archive;
  readonly #host: OriginHost;
  readonly #closed = new AbortController();
  #wanted: readonly string[] = [];

  constructor(archive: Archive, host: OriginHost) {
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

  read(stream: string, from: Start, signal: AbortSignal): AsyncIterable<Item> {
    const waits = this.#host.settings.mode !== 'download';
    return this.#archive.read(stream, from === 'live' ? Number.POSITIVE_INFINITY : from, waits, this.#host, signal);
  }

  sizeOf(stream: string): number {
    return this.#archive.sizeOf(stream);
  }

  missingBytes(_position: number, reads: readonly Reading[]): number {
    return missingOf(this, reads);
  }

  async close(): Promise<void> {
    this.#closed.abort();
  }

  async #open(): Promise<void> {
    const { signal } = this.#closed;
    await insist(() => this.#archive.refresh(signal), this.#host, signal);
    if (this.#archive.sessions.length === 0)
      throw new InvigilError('not_found', 'Nothing was recorded of this Sentinel in this room.');
  }
}
