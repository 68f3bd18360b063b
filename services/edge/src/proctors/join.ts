import { type Cancel, getOrCreate } from '@invigil/primitives';
import {
  collectionsOf,
  defaultSelection,
  type InvigilError,
  type JoinRequest,
  type Offer,
  Selection,
  selectionRefusal,
  type Target,
} from '@invigil/protocol';
import type { EdgeMetrics } from '../metrics.ts';
import type { Seat } from '../rooms/sentinel-state.ts';
import type { LiveSession } from '../windows/live-session.ts';
import type { Cursor } from './send-or-skip.ts';
import type { Outlet } from './send-scheduler.ts';
import { Feed, type FeedHost } from './stream-sender.ts';

/** As many as a join's `after` can name. */
const MAX_REMEMBERED_SESSIONS = 256;

/** One Proctor watching one Sentinel. It stands until `leave`, whether or not the Sentinel is there. */
export class Join implements FeedHost {
  readonly outlet: Outlet;
  readonly metrics: EdgeMetrics;
  readonly #seat: Seat;
  readonly #target: Target;
  readonly #startFrom: Cursor;
  /** For sessions that the Proctor has had part of: the sequence that it needs next. */
  readonly #places: Map<string, number>;
  /** The sessions that were under way when the Proctor asked for them. Any other is sent from its start. */
  #underWay = new WeakSet<LiveSession>();
  readonly #feeds = new Map<string, Feed>();
  readonly #stopListening: Cancel;
  #selection: Selection;
  #announced = { collections: '', selected: '', version: 0 };
  #onCaughtUp: (() => void) | undefined;

  constructor(request: JoinRequest, seat: Seat, outlet: Outlet, metrics: EdgeMetrics) {
    this.outlet = outlet;
    this.metrics = metrics;
    this.#seat = seat;
    this.#target = { room: request.room, sentinel: request.sentinel };
    this.#startFrom = request.startFrom ?? 'latest';
    this.#places = new Map(Object.entries(request.after ?? {}).map(([session, last]) => [session, last + 1]));
    this.#selection = new Selection(request.streams);
    this.#stopListening = seat.onChange(() => this.#refresh());
  }

  /** Returns what the Proctor should be told about why it gets less than it asked for. */
  begin(streams: readonly string[] | undefined, onCaughtUp: () => void): InvigilError | undefined {
    const { absence, live, offers, sessions } = this.#seat;
    const refused = absence ?? selectionRefusal(streams ?? [], offers);
    if (refused?.code === 'exclusive_streams') this.#selection = new Selection([]);
    if (!refused && live.length > 0) this.#onCaughtUp = onCaughtUp;
    this.#underWay = new WeakSet(live);
    // A session may have ended while the Proctor was between two edges.
    for (const [id, session] of sessions) {
      const { status, init, info, next } = session;
      if (!this.#places.has(id) || status === 'live') continue;
      if (init) this.#feedOf(info.stream).follow(session);
      else this.outlet.notify({ type: 'ended', session: id, reason: status, next });
    }
    if (!absence) this.#refresh({ mustAnswer: true });
    return refused;
  }

  /** Throws, and changes nothing, if the selection cannot be served. */
  select(ids: readonly string[]): void {
    const { live, offers } = this.#seat;
    const refused = selectionRefusal(ids, offers);
    if (refused) throw refused;
    this.#selection = new Selection(ids);
    this.#underWay = new WeakSet(live);
    const selected = this.#selection.resolve(offers);
    for (const stream of this.#feeds.keys()) if (!selected.includes(stream)) this.#dropFeed(stream);
    this.#refresh({ mustAnswer: true });
  }

  leave(): void {
    this.#stopListening();
    for (const stream of this.#feeds.keys()) this.#dropFeed(stream);
  }

  cursorFor(session: LiveSession): Cursor {
    const place = this.#places.get(session.info.session);
    this.#places.delete(session.info.session);
    return place ?? (session.isFresh && !this.#underWay.has(session) ? 'oldest' : this.#startFrom);
  }

  finished({ info }: LiveSession, cursor: Cursor): void {
    if (typeof cursor === 'number') this.#places.set(info.session, cursor);
    const [oldest] = this.#places.keys();
    if (oldest && this.#places.size > MAX_REMEMBERED_SESSIONS) this.#places.delete(oldest);
    if (this.#feeds.get(info.stream)?.isEmpty) this.#feeds.delete(info.stream);
  }

  caughtUp(): void {
    this.#onCaughtUp?.();
    this.#onCaughtUp = undefined;
  }

  #refresh({ mustAnswer = false } = {}): void {
    const { live, offers, sessions } = this.#seat;
    if (live.length === 0 && this.#announced.version === 0 && !mustAnswer) return;
    const expected = [...sessions.values()].flatMap(({ status, info }) =>
      status === 'disconnected' ? info.stream : [],
    );
    const selected = this.#selection.resolve(offers, expected);
    this.#announce(offers, selected, mustAnswer);
    // A stream that has ended is no longer selected, and its feed still runs to the end.
    for (const session of live) {
      const { stream } = session.info;
      if (selected.includes(stream)) this.#feedOf(stream).follow(session);
      else {
        this.#dropFeed(stream);
        this.#underWay.add(session);
        this.#places.delete(session.info.session);
      }
    }
  }

  #announce(offers: Offer[], streams: string[], mustAnswer: boolean): void {
    const collections = collectionsOf(this.#target.sentinel, offers, defaultSelection(offers));
    const before = this.#announced;
    const now = {
      collections: JSON.stringify(collections),
      selected: JSON.stringify(streams),
      version: before.version,
    };
    if (now.collections !== before.collections) {
      const version = ++now.version;
      for (const each of collections) this.outlet.notify({ type: 'collection', ...this.#target, ...each, version });
    }
    if (mustAnswer || now.selected !== before.selected)
      this.outlet.notify({ type: 'selected', ...this.#target, streams });
    this.#announced = now;
  }

  #feedOf(stream: string): Feed {
    return getOrCreate(this.#feeds, stream, () => new Feed(this));
  }

  #dropFeed(stream: string): void {
    this.#feeds.get(stream)?.stop();
    this.#feeds.delete(stream);
  }
}
