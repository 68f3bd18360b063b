import { describeStream, parseFragment, parseInit, type TrackEnds } from '@invigil/mp4';
import { KIB } from '@invigil/primitives';
import { InvigilError, type Offer } from '@invigil/protocol';
import { type Chunk, type MediaSession, PLAYER_LIMITS } from '../../media/fragment.ts';
import type { Answer, Http } from '../http/http-client.ts';
import { insist } from '../http/retries.ts';
import { cut, type Piece } from '../http/split-response.ts';
import {
  type FiniteOrigin,
  missingOf,
  type OriginHost,
  type Reading,
  type Start,
  type Timeline,
  UNKNOWN_TIMELINE,
} from '../source.ts';
import { type Mark, marksIn, timesOf } from './find-fragments.ts';

const STREAM = 'media';
const HEAD_BYTES = 4 * KIB;
const TAIL_BYTES = 16 * KIB;
/** Reading on from a keyframe this far before the target costs about as much as another probe. */
const NEAR_BYTES = 1024 * KIB;
const MAX_PROBES = 8;
const MAX_MARKS = 100_000;

type Join = Mark & { session: MediaSession };

/** Where a read through the file has got to. */
interface Place {
  session: MediaSession | undefined;
  /** When the fragment before ends. */
  end: number;
  trackEnds?: TrackEnds;
}

/** The whole size of what an answer is part of, or -1. */
export function sizeOf({ status, headers }: Answer): number {
  const text = status === 206 ? headers.get('content-range')?.split('/')[1] : headers.get('content-length');
  return Number(text ?? Number.NaN) || -1;
}

/** A file at a URL. A fragment's sequence is its offset. */
export class OpenFile implements FiniteOrigin {
  timeline: Timeline = UNKNOWN_TIMELINE;
  readonly #url: string;
  readonly #http: Http;
  readonly #host: OriginHost;
  readonly #closed = new AbortController();
  /** By the offset of their init segments. */
  readonly #sessions = new Map<number, MediaSession>();
  /** Each further init segment starts its own times, which are moved to follow on from those before. */
  readonly #shifts = new Map<MediaSession, number>();
  /** Those that have been seen, by offset. */
  readonly #joins = new Map<number, Join>();
  #offers: Offer[] = [];
  #size = -1;
  #hasRanges = false;

  constructor(url: string, http: Http, host: OriginHost) {
    this.#url = url;
    this.#http = http;
    this.#host = host;
    const { signal } = this.#closed;
    insist(() => this.#open(signal), host, signal).then(host.changed, host.failed);
  }

  offers(): readonly Offer[] {
    return this.#offers;
  }

  sizeOf(): number {
    return this.#size;
  }

  missingBytes(_position: number, reads: readonly Reading[]): number {
    return missingOf(this, reads);
  }

  async *read(_stream: string, from: Start, signal: AbortSignal): AsyncGenerator<Chunk> {
    const after = typeof from === 'object' ? from : undefined;
    const join = typeof from === 'number' && this.#hasRanges ? await this.#locate(from, signal) : undefined;
    // One of unknown length is a broadcast, and begins anew with each request.
    const wanted = after && this.#size >= 0 ? after.offset + after.size : (join?.offset ?? 0);
    if (wanted === this.#size) return;
    const answer = await this.#http.get(this.#url, signal, this.#hasRanges ? { range: `bytes=${wanted}-` } : {});
    const start = answer.status === 206 ? wanted : 0;
    const end = after ? after.startTime + after.duration : (join?.startTime ?? 0);
    const place: Place = start > 0 ? { session: (after ?? join)?.session, end } : { session: undefined, end: 0 };
    for await (const piece of cut(answer.body, start > 0, this.#host)) {
      const chunk = this.#take({ ...piece, offset: start + piece.offset }, place);
      if (chunk && chunk.offset >= wanted) yield chunk;
    }
    this.timeline = { ...this.timeline, end: place.end };
  }

  async close(): Promise<void> {
    this.#closed.abort();
  }

  #take({ kind, bytes, size, offset }: Piece, place: Place): Chunk | undefined {
    if (kind === 'init') Object.assign(place, { session: this.#sessionAt(offset, bytes), trackEnds: {} });
    const { session } = place;
    if (kind === 'init' || !session) return undefined;
    const { init } = session;
    const ownEnd = place.end - (this.#shifts.get(session) ?? 0);
    place.trackEnds ??= Object.fromEntries(
      init.tracks.map(({ id, timescale }) => [id, Math.round((ownEnd * timescale) / 1000)]),
    );
    const isPartial = bytes.length < size;
    const whole = isPartial
      ? undefined
      : parseFragment(bytes, { init, limits: PLAYER_LIMITS, trackEnds: place.trackEnds });
    const times = whole ? { ...whole, startTime: whole.decodeMs } : timesOf(bytes, size, init);
    if (!times) return undefined;

    const shift = this.#shifts.get(session) ?? place.end - times.startTime;
    this.#shifts.set(session, shift);
    const mark = {
      session,
      offset,
      startTime: times.startTime + shift,
      duration: times.duration,
      isJoin: times.isJoin,
    };
    if (whole) Object.assign(place, { trackEnds: whole.trackEnds, end: mark.startTime + mark.duration });
    this.#note(mark);
    return { ...mark, sequence: offset, size, isPartial, bytes: whole?.media ?? bytes };
  }

  #sessionAt(offset: number, bytes: Uint8Array): MediaSession {
    const session = this.#sessions.get(offset) ?? { id: String(offset), init: parseInit(bytes, PLAYER_LIMITS) };
    if (this.#sessions.size === 0) this.#shifts.set(session, 0);
    this.#sessions.set(offset, session);
    return session;
  }

  #note(mark: Join): void {
    const { start, end } = this.timeline;
    if (mark.isJoin && this.#joins.size < MAX_MARKS) this.#joins.set(mark.offset, mark);
    if (mark.startTime >= start && !(mark.startTime + mark.duration > end)) return;
    this.timeline = {
      start: Math.min(mark.startTime, Number.isNaN(start) ? mark.startTime : start),
      end: Math.max(end, mark.startTime + mark.duration),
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
      let last: Mark | undefined;
      for await (const mark of await this.#probe(from, session, signal)) last = mark;
      if (last) this.timeline = { ...this.timeline, end: last.startTime + last.duration };
      if (from === 0 || bytes > PLAYER_LIMITS.maxFragmentBytes / 8) break;
    }
    this.#offers = [describeStream({ stream: STREAM }, session.init.tracks)];
  }

  /** Asks for little at first, because on a slow link all that was asked for holds up what follows. */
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
    for await (const { bytes, offset } of cut(body(), false, this.#host)) return this.#sessionAt(offset, bytes);
    throw new InvigilError('bad_media', 'This file is empty. Check the address.');
  }

  async #probe(offset: number, { init }: MediaSession, signal: AbortSignal): Promise<AsyncGenerator<Mark>> {
    return marksIn((await this.#http.get(this.#url, signal, { range: `bytes=${offset}-` })).body, offset, init);
  }

  /** Narrows down where a time lies, guessing from the join fragments on either side. Nothing means the start. */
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
      let found: Mark | undefined;
      for await (found of await this.#probe(guess, session, signal)) if (found.isJoin || found.startTime > time) break;
      if (found?.isJoin && found.startTime <= time) low = { ...found, session };
      else high = { offset: guess, startTime: Math.max(time, high.startTime) };
    }
    return low;
  }
}
