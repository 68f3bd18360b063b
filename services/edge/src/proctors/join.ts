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
import type { SentinelState } from '../rooms/sentinel-state.ts';
import type { LiveSession } from '../windows/live-session.ts';
import type { Cursor } from './send-or-skip.ts';
import type { SendScheduler } from './send-scheduler.ts';
import { StreamSender, type StreamSenderHost } from './stream-sender.ts';

/** This is as many sessions as a join's `after` can name. */
const MAX_REMEMBERED_SESSIONS = 256;

/** One Proctor watching one Sentinel. It stands until `leave`, whether or not the Sentinel is there. */
export class Join implements StreamSenderHost {
  readonly scheduler: SendScheduler;
  readonly metrics: EdgeMetrics;
  readonly #sentinel: SentinelState;
  readonly #target: Target;
  readonly #startFrom: Cursor;
  /** The sequence that the Proctor needs next, for each session that it has had a part of. */
  readonly #cursors: Map<string, number>;
  /**
   * The sessions that were under way when the Proctor asked for them. A session that begins later is sent from its
   * start.
   */
  #underWay = new WeakSet<LiveSession>();
  readonly #senders = new Map<string, StreamSender>();
  readonly #stopListening: Cancel;
  #selection: Selection;
  #announced = { collections: '', selected: '', version: 0 };
  #onCaughtUp: (() => void) | undefined;

  constructor(request: JoinRequest, sentinel: SentinelState, scheduler: SendScheduler, metrics: EdgeMetrics) {
    this.scheduler = scheduler;
    this.metrics = metrics;
    this.#sentinel = sentinel;
    this.#target = { room: request.room, sentinel: request.sentinel };
    this.#startFrom = request.startFrom ?? 'latest';
    this.#cursors = new Map(Object.entries(request.after ?? {}).map(([session, last]) => [session, last + 1]));
    this.#selection = new Selection(request.streams);
    this.#stopListening = sentinel.onChange(() => this.#refresh());
  }

  /** Starts sending. If the Proctor gets less than it asked for, the returned error says why. */
  begin(streams: readonly string[] | undefined, onCaughtUp: () => void): InvigilError | undefined {
    const { absence, live, offers, sessions } = this.#sentinel;
    const refused = absence ?? selectionRefusal(streams ?? [], offers);
    if (refused?.code === 'exclusive_streams') this.#selection = new Selection([]);
    if (!refused && live.length > 0) this.#onCaughtUp = onCaughtUp;
    this.#underWay = new WeakSet(live);
    // A session may have ended while the Proctor was between two edges.
    for (const [id, session] of sessions) {
      const { status, init, info, next } = session;
      if (!this.#cursors.has(id) || status === 'live') continue;
      if (init) this.#senderOf(info.stream).follow(session);
      else this.scheduler.notify({ type: 'ended', session: id, reason: status, next });
    }
    if (!absence) this.#refresh({ mustAnswer: true });
    return refused;
  }

  /** Throws, and changes nothing, if the selection cannot be served. */
  select(ids: readonly string[]): void {
    const { live, offers } = this.#sentinel;
    const refused = selectionRefusal(ids, offers);
    if (refused) throw refused;
    this.#selection = new Selection(ids);
    this.#underWay = new WeakSet(live);
    const selected = this.#selection.resolve(offers);
    for (const stream of this.#senders.keys()) if (!selected.includes(stream)) this.#stopSender(stream);
    this.#refresh({ mustAnswer: true });
  }

  leave(): void {
    this.#stopListening();
    for (const stream of this.#senders.keys()) this.#stopSender(stream);
  }

  cursorFor(session: LiveSession): Cursor {
    const place = this.#cursors.get(session.info.session);
    this.#cursors.delete(session.info.session);
    return place ?? (session.isFresh && !this.#underWay.has(session) ? 'oldest' : this.#startFrom);
  }

  finished({ info }: LiveSession, cursor: Cursor): void {
    if (typeof cursor === 'number') this.#cursors.set(info.session, cursor);
    const [oldest] = this.#cursors.keys();
    if (oldest && this.#cursors.size > MAX_REMEMBERED_SESSIONS) this.#cursors.delete(oldest);
    if (this.#senders.get(info.stream)?.isEmpty) this.#senders.delete(info.stream);
  }

  caughtUp(): void {
    this.#onCaughtUp?.();
    this.#onCaughtUp = undefined;
  }

  #refresh({ mustAnswer = false } = {}): void {
    const { live, offers, sessions } = this.#sentinel;
    if (live.length === 0 && this.#announced.version === 0 && !mustAnswer) return;
    const expected = [...sessions.values()].flatMap(({ status, info }) =>
      status === 'disconnected' ? info.stream : [],
    );
    const selected = this.#selection.resolve(offers, expected);
    this.#announce(offers, selected, mustAnswer);
    // Only live streams are looked at here. The sender of a stream that has ended goes on until it has sent everything.
    for (const session of live) {
      const { stream } = session.info;
      if (selected.includes(stream)) this.#senderOf(stream).follow(session);
      else {
        this.#stopSender(stream);
        this.#underWay.add(session);
        this.#cursors.delete(session.info.session);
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
      for (const each of collections) this.scheduler.notify({ type: 'collection', ...this.#target, ...each, version });
    }
    if (mustAnswer || now.selected !== before.selected)
      this.scheduler.notify({ type: 'selected', ...this.#target, streams });
    this.#announced = now;
  }

  #senderOf(stream: string): StreamSender {
    return getOrCreate(this.#senders, stream, () => new StreamSender(this));
  }

  #stopSender(stream: string): void {
    this.#senders.get(stream)?.stop();
    this.#senders.delete(stream);
  }
}
