import { describeStream, parseInit } from '@invigil/mp4';
import { type Clock, MIB, sleep } from '@invigil/primitives';
import {
  type ConnectionOptions,
  type ListedFragment,
  type ListedSession,
  MIN_GAP_MS,
  type Offer,
  type Target,
} from '@invigil/protocol';
import { sumBy } from 'es-toolkit/math';
import { endOf, type Fragment, type FragmentInfo, type MediaSession } from '../../media/fragment.ts';
import type { Range } from '../../media/sample.ts';
import { HttpClient } from '../http/http-client.ts';
import { splitResponse } from '../http/split-response.ts';
import { CAUGHT_UP, type ReadResult, type SourceHost } from '../source.ts';

export interface RecordingOptions extends Target, Pick<ConnectionOptions, 'url' | 'token'> {
  fetch?: typeof fetch;
}

interface Page {
  fragments: ListedFragment[];
  next?: string;
}

/** A session's index is requested in spans of this length. Keyframes are less than half a span apart. */
const SPAN_MS = 60_000;
const BATCH_BYTES = 2 * MIB;
/** A search by time starts this much early, because after a resume a stored start time can differ from the live one. */
const TIME_SLACK_MS = 5000;
/** A fragment that was seen live is readable from the archive within this many polls. */
const STORE_POLLS = 10;
const STORE_POLL_MS = 1000;
const MAX_KNOWN_SESSIONS = 1024;

/** Reads one Sentinel's recordings from the archive over HTTP. */
export class ArchiveClient {
  /** The sessions as of the last `refresh`, oldest first. */
  sessions: ListedSession[] = [];
  readonly #http: HttpClient;
  readonly #base: string;
  readonly #path: string;
  readonly #query: string;
  readonly #clock: Clock;
  readonly #known = new Map<string, MediaSession>();
  readonly #offers = new Map<string, { session: string; offer: Offer; end: number }>();

  constructor({ url, token, room, sentinel, fetch }: RecordingOptions, clock: Clock) {
    const headers = async () => ({ authorization: `Bearer ${typeof token === 'string' ? token : await token()}` });
    this.#http = new HttpClient({ clock, fetch, headers });
    this.#base = url.replace(/^ws/, 'http').replace(/\/$/, '');
    this.#path = `/v1/recordings/${encodeURIComponent(room)}`;
    this.#query = `?sentinel=${encodeURIComponent(sentinel)}`;
    this.#clock = clock;
  }

  /**
   * Returns the streams that last beyond a time, as their latest sessions describe them. With `keepsLast`, the streams
   * that end last are always included.
   */
  offers(time: number, keepsLast: boolean): Offer[] {
    const all = [...this.#offers.values()];
    const last = Math.max(...all.map(({ end }) => end));
    return all.filter(({ end }) => end > time + 1 || (keepsLast && end > last - MIN_GAP_MS)).map(({ offer }) => offer);
  }

  /** Returns the time at which a stream's recording ends, or minus infinity if it has none. */
  endOf(stream: string): number {
    return this.#offers.get(stream)?.end ?? Number.NEGATIVE_INFINITY;
  }

  /** Returns the same object for a session each time, whether the session was first met in the archive or live. */
  sessionOf(id: string, init: Uint8Array, timeline: string | undefined): MediaSession {
    const session = this.#known.get(id) ?? { id, init: parseInit(init), timeline };
    const [oldest = ''] = this.#known.keys();
    if (this.#known.set(id, session).size > MAX_KNOWN_SESSIONS) this.#known.delete(oldest);
    return session;
  }

  async refresh(signal: AbortSignal): Promise<void> {
    const { sessions } = await this.#http.json<{ sessions: ListedSession[] }>(
      this.#base + this.#path + this.#query,
      signal,
    );
    for (const [stream, latest] of new Map(sessions.map((each) => [each.stream, each]))) {
      const known = this.#offers.get(stream);
      const offer =
        known?.session === latest.session
          ? known.offer
          : describeStream(latest, (await this.#open(latest, signal)).init.tracks);
      this.#offers.set(stream, { session: latest.session, offer, end: Math.max(latest.endTime, known?.end ?? 0) });
    }
    this.sessions = sessions;
  }

  /**
   * Returns the times during which these streams were recorded. If none of them was, it returns those of all streams.
   */
  spans(streams: readonly string[]): Range[] {
    const own = this.sessions.filter(({ stream }) => streams.includes(stream));
    return (own.length > 0 ? own : this.sessions).map(({ startTime, endTime }) => ({ start: startTime, end: endTime }));
  }

  sizeOf(stream: string): number {
    return sumBy(this.#playable(stream), ({ bytes }) => bytes);
  }

  /** Reads a stream across its sessions. With `waits`, it polls for a while in case an open session grows. */
  async *read(
    stream: string,
    from: number | FragmentInfo,
    waits: boolean,
    host: SourceHost,
    signal: AbortSignal,
  ): AsyncGenerator<ReadResult> {
    let last = typeof from === 'number' ? undefined : from;
    const time = typeof from === 'number' ? from : from.startTime;
    if (waits && !this.#playable(stream).some(({ endTime }) => endTime > time)) await this.refresh(signal);
    for (let polls = 0; ; polls++) {
      const sessions = this.#playable(stream);
      const own = sessions.findIndex(({ session }) => session === last?.session.id);
      const first = own >= 0 ? own : sessions.findIndex(({ endTime }) => endTime > (last?.startTime ?? time));
      for (const listed of sessions.slice(first < 0 && last ? sessions.length : first)) {
        const base = sumBy(sessions.slice(0, sessions.indexOf(listed)), ({ bytes }) => bytes);
        const start = last?.session.id === listed.session ? last : last ? endOf(last) : time;
        for await (const fragment of this.#readSession(listed, base, start, host, signal)) {
          if (!fragment.isPartial) [last, polls] = [fragment, 0];
          yield fragment;
        }
      }
      const mayGrow = sessions.at(-1)?.closed !== true;
      if (!waits || polls >= (mayGrow ? STORE_POLLS : 1)) return;
      if (polls > 0) {
        yield CAUGHT_UP;
        await sleep(this.#clock, STORE_POLL_MS, signal);
      }
      await this.refresh(signal);
    }
  }

  /** Returns a stream's sessions, leaving out any that lies within an earlier one and so adds no time. */
  #playable(stream: string): ListedSession[] {
    let end = Number.NEGATIVE_INFINITY;
    return this.sessions.filter((each) => {
      if (each.stream !== stream || each.endTime <= end) return false;
      end = each.endTime;
      return true;
    });
  }

  async #open({ session, timeline }: ListedSession, signal: AbortSignal): Promise<MediaSession> {
    return (
      this.#known.get(session) ??
      this.sessionOf(session, await this.#http.bytes(this.#url(session, 'init.mp4'), signal), timeline)
    );
  }

  async *#readSession(
    listed: ListedSession,
    base: number,
    from: number | FragmentInfo,
    host: SourceHost,
    signal: AbortSignal,
  ): AsyncGenerator<Fragment> {
    const session = await this.#open(listed, signal);
    for await (const entries of this.#index(listed, from, signal)) {
      for (const batch of batchesOf(entries)) {
        const name = `${batch[0]?.sequence}-${batch.at(-1)?.sequence}.m4s`;
        const { body } = await this.#http.get(this.#url(listed.session, name), signal);
        for await (const { bytes, size } of splitResponse(body, true, host)) {
          const isPartial = bytes.length < size;
          const entry = isPartial ? batch[0] : batch.shift();
          if (entry) yield { ...entry, session, size, bytes, isPartial, offset: base + entry.offset };
        }
      }
    }
  }

  /** Yields a session's index from a starting point to the end, one span at a time. */
  async *#index(
    listed: ListedSession,
    from: number | FragmentInfo,
    signal: AbortSignal,
  ): AsyncGenerator<ListedFragment[]> {
    const time = Math.max(listed.startTime, typeof from === 'number' ? Math.min(from, listed.endTime) : from.startTime);
    let to = Math.floor(time + SPAN_MS);
    if (typeof from === 'number') {
      for (let back = SPAN_MS / 2; ; back *= 4) {
        const entries = await this.#entries(listed, time - back, to, signal);
        const join = entries.findLastIndex(({ isJoin, startTime }) => isJoin && startTime <= time);
        if (join < 0 && time - back > listed.startTime) continue;
        yield entries.slice(Math.max(0, join));
        break;
      }
    } else
      yield (await this.#entries(listed, time - TIME_SLACK_MS, to, signal)).filter(
        ({ sequence }) => sequence > from.sequence,
      );
    for (let span = SPAN_MS; to < listed.endTime; ) {
      const entries = await this.#entries(listed, to + 1, to + span, signal);
      to += span;
      span = entries.length > 0 ? SPAN_MS : span * 4;
      yield entries;
    }
  }

  async #entries({ session }: ListedSession, from: number, to: number, signal: AbortSignal): Promise<ListedFragment[]> {
    const entries: ListedFragment[] = [];
    for (let url: string | undefined = `${this.#url(session, 'fragments')}&from=${Math.floor(from)}&to=${to}`; url; ) {
      const page: Page = await this.#http.json<Page>(url, signal);
      entries.push(...page.fragments);
      url = page.next && this.#base + page.next;
    }
    return entries;
  }

  #url(session: string, file: string): string {
    return `${this.#base}${this.#path}/${session}/${file}${this.#query}`;
  }
}

/** Builds a timeline in which spans that touch are merged, and the time between the others is a gap. */
export function timelineOf(spans: readonly Range[]): { start: number; end: number; gaps: Range[] } {
  const [first, ...rest] = spans.toSorted((a, b) => a.start - b.start);
  const timeline = { start: first?.start ?? Number.NaN, end: first?.end ?? Number.NaN, gaps: [] as Range[] };
  for (const { start, end } of rest) {
    if (start - timeline.end >= MIN_GAP_MS) timeline.gaps.push({ start: timeline.end, end: start });
    timeline.end = Math.max(timeline.end, end);
  }
  return timeline;
}

/** Groups consecutive fragments into requests, each small enough that little is under way when filling pauses. */
function* batchesOf(entries: readonly ListedFragment[]): Generator<ListedFragment[]> {
  let [batch, bytes]: [ListedFragment[], number] = [[], 0];
  for (const entry of entries) {
    if (batch.length > 0 && (bytes >= BATCH_BYTES || entry.sequence !== (batch.at(-1)?.sequence ?? 0) + 1)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(entry);
    bytes += entry.bytes;
  }
  if (batch.length > 0) yield batch;
}
