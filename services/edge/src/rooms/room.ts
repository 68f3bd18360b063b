import { type Cancel, Emitter, getOrCreate } from '@invigil/primitives';
import { messageOf, type Presence } from '@invigil/protocol';
import { type Context, type Fact, type Fragment, LEASE_MS, type RoomUpdate, type SessionState } from '@invigil/shared';
import type { Leases } from '../windows/leases.ts';
import { LiveSession, type SessionHost } from '../windows/live-session.ts';
import type { Wanted, WindowFetcher } from '../windows/window-fetcher.ts';
import { mergePresence, remembered } from './presence.ts';
import { SentinelState } from './sentinel-state.ts';

/** What one ingest has reported of the room. It is dropped when that ingest is no longer heard from. */
interface IngestReport {
  serial: number;
  heardAt: number;
  /** Whether an update was missed, and no complete one has come since. */
  isStale: boolean;
  sentinels: Map<string, Presence>;
}

/** A room that this edge is showing, kept up to date from what its ingests publish. */
export class Room extends Emitter<{ presence: Presence; fact: Fact; deleted: undefined }> implements SessionHost {
  readonly id: string;
  readonly context: Context;
  readonly leases: Leases;
  /** Resolves when every ingest has described its share of the room, or has failed to answer. */
  readonly ready: Promise<void>;
  readonly #fetcher: WindowFetcher;
  readonly #reports = new Map<string, IngestReport>();
  readonly #sentinels = new Map<string, SentinelState>();
  readonly #announcing = new Set<string>();
  readonly #subscriptions: Cancel[];
  #isDeleted = false;

  constructor(id: string, context: Context, fetcher: WindowFetcher, leases: Leases) {
    super();
    this.id = id;
    this.context = context;
    this.leases = leases;
    this.#fetcher = fetcher;
    this.#subscriptions = [
      context.bus.onUpdate(id, (update) => this.#apply(update)),
      context.bus.onFact(id, (fact) => this.emit('fact', fact)),
      context.bus.onDeletion(id, () => this.#delete()),
    ];
    this.ready = this.#warmUp();
  }

  get isDeleted(): boolean {
    return this.#isDeleted;
  }

  get sentinels(): Presence[] {
    return [...this.#sentinels.values()].flatMap((sentinel) => sentinel.presence ?? []);
  }

  get sessions(): LiveSession[] {
    return [...this.#sentinels.values()].flatMap((state) => [...state.sessions.values()]);
  }

  sentinel(sentinel: string): SentinelState {
    return getOrCreate(this.#sentinels, sentinel, () => new SentinelState());
  }

  fetch({ info, ingest }: LiveSession, wanted: Wanted): Promise<Fragment[]> {
    const others = [...this.#reports].filter(([id, report]) => id !== ingest && report.sentinels.has(info.sentinel));
    return this.#fetcher.fetch(
      info,
      wanted,
      ingest,
      others.map(([id]) => id),
    );
  }

  tick(now: number): void {
    // An ingest may miss three heartbeats, and Proctors still hear of a dead one within ten seconds.
    for (const [ingest, { heardAt }] of this.#reports) {
      if (now - heardAt <= LEASE_MS) continue;
      this.#apply({ room: this.id, ingest, serial: 0, isComplete: true, events: [] });
      this.#reports.delete(ingest);
    }
    for (const [sentinel, state] of this.#sentinels) {
      const count = state.sessions.size;
      for (const [id, session] of state.sessions) if (!session.tick(now)) state.sessions.delete(id);
      if (state.sessions.size < count) state.changed();
      if (state.isUnused) this.#sentinels.delete(sentinel);
    }
  }

  dispose(): void {
    for (const cancel of this.#subscriptions) cancel();
  }

  async #warmUp(): Promise<void> {
    const { bus, registry } = this.context;
    const announced = Promise.all(bus.ingests.ids().map((ingest) => this.#askToAnnounce(ingest)));
    const [known, isDeleted] = await Promise.all([registry.sentinels(this.id), registry.isDeleted(this.id), announced]);
    if (isDeleted) this.#delete();
    else for (const presence of known) this.sentinel(presence.sentinel).presence ??= remembered(presence);
  }

  async #askToAnnounce(ingest: string): Promise<void> {
    if (this.#announcing.has(ingest)) return;
    this.#announcing.add(ingest);
    try {
      await this.context.bus.ingests.at(ingest).announce(this.id);
    } catch (error) {
      // If the ingest is alive, its next update makes this edge ask again.
      this.context.log.warn({ room: this.id }, `An ingest did not describe a room: ${messageOf(error)}`);
    }
    this.#announcing.delete(ingest);
  }

  #apply({ ingest, serial, isComplete, events }: RoomUpdate): void {
    const now = this.context.clock.now();
    const report = getOrCreate(this.#reports, ingest, () => ({
      serial: -1,
      heardAt: 0,
      isStale: false,
      sentinels: new Map(),
    }));
    report.isStale = !isComplete && (report.isStale || serial !== report.serial + 1);
    report.serial = serial;
    report.heardAt = now;
    if (report.isStale) void this.#askToAnnounce(ingest);

    // Changes are announced after the whole update. Otherwise, when two streams end together, a selection would briefly
    // pass from the first to the second.
    const changed = new Set(isComplete ? report.sentinels.keys() : []);
    const unmentioned = new Set(isComplete ? this.sessions.filter((session) => session.ingest === ingest) : []);
    if (isComplete) report.sentinels.clear();
    for (const event of events) {
      if (event.kind === 'fragment')
        this.#sentinels.get(event.sentinel)?.sessions.get(event.session)?.add(event.fragment);
      else if (event.kind === 'presence') {
        report.sentinels.set(event.presence.sentinel, event.presence);
        changed.add(event.presence.sentinel);
      } else if (event.kind === 'session') {
        const { sentinel } = event.state.info;
        unmentioned.delete(this.#updateSession(event.state, ingest));
        changed.add(sentinel);
        if (event.state.status === 'live' && !isComplete) this.sentinel(sentinel).changed();
      }
    }
    for (const session of unmentioned) {
      if (session.status === 'live') session.end('disconnected');
      changed.add(session.info.sentinel);
    }
    for (const sentinel of changed) {
      this.#updatePresence(sentinel, now);
      this.sentinel(sentinel).changed();
    }
  }

  #updateSession(state: SessionState, ingest: string): LiveSession {
    const sentinel = this.sentinel(state.info.sentinel);
    const session = getOrCreate(sentinel.sessions, state.info.session, () => new LiveSession(state, this));
    session.update(state, ingest);
    sentinel.keepNewestOpen(session);
    return session;
  }

  #updatePresence(sentinel: string, now: number): void {
    const state = this.sentinel(sentinel);
    const before = state.presence;
    const reports = [...this.#reports.values()].flatMap((report) => report.sentinels.get(sentinel) ?? []);
    const merged = mergePresence(reports) ?? (before && remembered(before));
    const looks = (each: Presence | undefined): string =>
      JSON.stringify([each?.online, each?.name, each?.alerts ?? []]);
    if (!merged || looks(merged) === looks(before)) return;
    if (!merged.online)
      for (const session of state.sessions.values()) if (session.status !== 'live') session.dropInit();
    // When an ingest dies, no report says when its Sentinels went offline, so the present time stands in.
    const isUnreported = before?.online && !merged.online && merged.since <= before.since;
    state.presence = isUnreported ? { ...merged, since: now } : merged;
    this.emit('presence', state.presence);
  }

  #delete(): void {
    this.#isDeleted = true;
    this.dispose();
    for (const session of this.sessions) session.end('closed');
    this.#sentinels.clear();
    this.#reports.clear();
    this.emit('deleted', undefined);
  }
}
