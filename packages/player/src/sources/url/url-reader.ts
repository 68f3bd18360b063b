import { describeStream, parseFragment, parseInit, type TrackEnds } from '@invigil/mp4';
import { KIB } from '@invigil/primitives';
import { InvigilError, type Offer } from '@invigil/protocol';
import { endOf, type Fragment, type MediaSession, PLAYER_LIMITS } from '../../media/fragment.ts';
import type { HttpClient, HttpResponse } from '../http/http-client.ts';
import { withRetries } from '../http/retries.ts';
import { type Segment, splitResponse } from '../http/split-response.ts';
import {
  type FiniteReader,
  missingBytesOf,
  type ReadProgress,
  type ReadStart,
  type SourceHost,
  type Timeline,
  UNKNOWN_TIMELINE,
} from '../source.ts';
import { type FoundFragment, findFragments, timesOf } from './find-fragments.ts';

const STREAM = 'media';
const HEAD_BYTES = 4 * KIB;
const TAIL_BYTES = 16 * KIB;
/** Reading on from a keyframe this far before the target costs about as much as another probe. */
const NEAR_BYTES = 1024 * KIB;
const MAX_PROBES = 8;
const MAX_KNOWN_JOINS = 100_000;

type Join = FoundFragment & { session: MediaSession };

/** The progress of one read through the file. */
interface ReadState {
  session: MediaSession | undefined;
  /** The time at which the previous fragment ends. */
  end: number;
  trackEnds?: TrackEnds;
}

/** Returns the size of the whole file, even if the response holds only a range of it, or -1 if that is not known. */
export function sizeOf({ status, headers }: HttpResponse): number {
  const text = status === 206 ? headers.get('content-range')?.split('/')[1] : headers.get('content-length');
  return Number(text ?? Number.NaN) || -1;
}

/** Reads a fragmented MP4 file from a URL. A fragment's offset in the file serves as its sequence number. */
export class UrlReader implements FiniteReader {
  timeline: Timeline = UNKNOWN_TIMELINE;
  readonly #url: string;
  readonly #http: HttpClient;
  readonly #host: SourceHost;
  readonly #closed = new AbortController();
  /** The file's sessions, by the offset of their init segments. */
  readonly #sessions = new Map<number, MediaSession>();
  /**
   * The times after each further init segment start afresh, so they are shifted by this much to follow the earlier
   * ones.
   */
  readonly #shifts = new Map<MediaSession, number>();
  /** The join fragments that have been seen, by offset. */
  readonly #joins = new Map<number, Join>();
  #offers: Offer[] = [];
  #size = -1;
  #hasRanges = false;

  constructor(url: string, http: HttpClient, host: SourceHost) {
    this.#url = url;
    this.#http = http;
    this.#host = host;
    const { signal } = this.#closed;
    withRetries(() => this.#open(signal), host, signal).then(host.changed, host.failed);
  }

  offers(): readonly Offer[] {
    return this.#offers;
  }

  sizeOf(): number {
    return this.#size;
  }

  missingBytes(_position: number, reads: readonly ReadProgress[]): number {
    return missingBytesOf(this, reads);
  }

  async *read(_stream: string, from: ReadStart, signal: AbortSignal): AsyncGenerator<Fragment> {
    const after = typeof from === 'object' ? from : undefined;
    const join = typeof from === 'number' && this.#hasRanges ? await this.#locate(from, signal) : undefined;
    // A file of unknown length is taken for a broadcast, which begins anew with each request.
    const wanted = after && this.#size >= 0 ? after.offset + after.size : (join?.offset ?? 0);
    if (wanted === this.#size) return;
    const response = await this.#http.get(this.#url, signal, this.#hasRanges ? { range: `bytes=${wanted}-` } : {});
    const start = response.status === 206 ? wanted : 0;
    const end = after ? endOf(after) : (join?.startTime ?? 0);
    const state: ReadState = start > 0 ? { session: (after ?? join)?.session, end } : { session: undefined, end: 0 };
    for await (const segment of splitResponse(response.body, start > 0, this.#host)) {
      const fragment = this.#take({ ...segment, offset: start + segment.offset }, state);
      if (fragment && fragment.offset >= wanted) yield fragment;
    }
    this.timeline = { ...this.timeline, end: state.end };
  }

  async close(): Promise<void> {
    this.#closed.abort();
  }

  #take({ kind, bytes, size, offset }: Segment, state: ReadState): Fragment | undefined {
    if (kind === 'init') Object.assign(state, { session: this.#sessionAt(offset, bytes), trackEnds: {} });
    const { session } = state;
    if (kind === 'init' || !session) return undefined;
    const { init } = session;
    const ownEnd = state.end - (this.#shifts.get(session) ?? 0);
    state.trackEnds ??= Object.fromEntries(
      init.tracks.map(({ id, timescale }) => [id, Math.round((ownEnd * timescale) / 1000)]),
    );
    const isPartial = bytes.length < size;
    const whole = isPartial
      ? undefined
      : parseFragment(bytes, { init, limits: PLAYER_LIMITS, trackEnds: state.trackEnds });
    const times = whole ? { ...whole, startTime: whole.decodeMs } : timesOf(bytes, size, init);
    if (!times) return undefined;

    const shift = this.#shifts.get(session) ?? state.end - times.startTime;
    this.#shifts.set(session, shift);
    const { duration, isJoin } = times;
    const found = { session, offset, startTime: times.startTime + shift, duration, isJoin };
    if (whole) Object.assign(state, { trackEnds: whole.trackEnds, end: endOf(found) });
    this.#note(found);
    return { ...found, sequence: offset, size, isPartial, bytes: whole?.media ?? bytes };
  }

  #sessionAt(offset: number, bytes: Uint8Array): MediaSession {
    const session = this.#sessions.get(offset) ?? { id: String(offset), init: parseInit(bytes, PLAYER_LIMITS) };
    if (this.#sessions.size === 0) this.#shifts.set(session, 0);
    this.#sessions.set(offset, session);
    return session;
  }

  #note(found: Join): void {
    const { start, end } = this.timeline;
    if (found.isJoin && this.#joins.size < MAX_KNOWN_JOINS) this.#joins.set(found.offset, found);
    if (found.startTime >= start && !(endOf(found) > end)) return;
    this.timeline = {
      start: Math.min(found.startTime, Number.isNaN(start) ? found.startTime : start),
      end: Math.max(end, endOf(found)),
      gaps: [],
    };
  }

  async #open(signal: AbortSignal): Promise<void> {
    const session = await this.#readInit(signal);
    if (this.#size < 0 && this.#host.settings.mode === 'download') {
      throw new InvigilError('bad_media', 'The mode download needs a file of known length. Use stream for this one.');
    }
    for (let bytes = TAIL_BYTES; this.#hasRanges && Number.isNaN(this.timeline.end); bytes *= 8) {
      const from = Math.max(0, this.#size - bytes);
      let last: FoundFragment | undefined;
      for await (const found of await this.#probe(from, session, signal)) last = found;
      if (last) this.timeline = { ...this.timeline, end: endOf(last) };
      if (from === 0 || bytes > PLAYER_LIMITS.maxFragmentBytes / 8) break;
    }
    this.#offers = [describeStream({ stream: STREAM }, session.init.tracks)];
  }

  /** Reads the init segment. The first request is small, because on a slow link a large one would delay the next. */
  async #readInit(signal: AbortSignal): Promise<MediaSession> {
    const first = await this.#http.get(this.#url, signal, { range: `bytes=0-${HEAD_BYTES - 1}` });
    this.#size = sizeOf(first);
    this.#hasRanges = first.status === 206 && this.#size >= 0;
    const rest = () => this.#http.get(this.#url, signal, { range: `bytes=${HEAD_BYTES}-` });
    const hasRest = first.status === 206 && this.#size !== Math.min(this.#size, HEAD_BYTES);
    async function* body(): AsyncGenerator<Uint8Array> {
      yield* first.body;
      if (hasRest) yield* (await rest()).body;
    }
    for await (const { bytes, offset } of splitResponse(body(), false, this.#host))
      return this.#sessionAt(offset, bytes);
    throw new InvigilError('bad_media', 'This file is empty. Check the address.');
  }

  async #probe(offset: number, { init }: MediaSession, signal: AbortSignal): Promise<AsyncGenerator<FoundFragment>> {
    return findFragments((await this.#http.get(this.#url, signal, { range: `bytes=${offset}-` })).body, offset, init);
  }

  /**
   * Finds a join fragment shortly before a time, by interpolating between the known ones. Returns `undefined` if
   * reading should begin at the start of the file.
   */
  async #locate(time: number, signal: AbortSignal): Promise<Join | undefined> {
    const [session] = this.#sessions.values();
    const known = [...this.#joins.values()].sort((a, b) => a.offset - b.offset);
    let low = known.findLast(({ startTime }) => startTime <= time);
    let high = known.find(({ startTime }) => startTime > time) ?? { offset: this.#size, startTime: this.timeline.end };
    for (let probes = 0; session && this.#sessions.size === 1 && probes < MAX_PROBES; probes++) {
      const from = low ?? { offset: 0, startTime: 0 };
      const share = Math.min(1, (time - from.startTime) / (high.startTime - from.startTime));
      const guess = Math.floor(from.offset + (high.offset - from.offset) * share - NEAR_BYTES / 2);
      if (!(guess - from.offset > NEAR_BYTES)) break;
      let found: FoundFragment | undefined;
      for await (found of await this.#probe(guess, session, signal)) if (found.isJoin || found.startTime > time) break;
      if (found?.isJoin && found.startTime <= time) low = { ...found, session };
      else high = { offset: guess, startTime: Math.max(time, high.startTime) };
    }
    return low;
  }
}
