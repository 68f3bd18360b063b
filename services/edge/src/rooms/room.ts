import { type Cancel, Emitter, getOrCreate } from '@invigil/primitives';
import { messageOf, type Presence } from '@invigil/protocol';
import {
  type Context,
  type Fact,
  type Fragment,
  LEASE_RENEWAL_MS,
  type RoomUpdate,
  type SessionState,
} from '@invigil/shared';
import { LiveSession, type SessionHost } from '../windows/live-session.ts';
import type { WindowFetcher } from '../windows/window-fetcher.ts';
import { mergePresence, remembered } from './presence.ts';
import { Seat } from './sentinel-state.ts';

/** What one ingest has said of the room. It holds only while that ingest is heard from. */
interface Lease {
  serial: number;
  heardAt: number;
  /** An update was missed, and no complete one has come since. */
  isStale: boolean;
  sentinels: Map<string, Presence>;
}

/** Three renewals may be missed, and Proctors still hear of a dead ingest within ten seconds. */
const LEASE_MS = 3.5 * LEASE_RENEWAL_MS;

/** A room that this edge is showing, kept up to date from what its ingests publish. */
export class Room extends Emitter<{ presence: Presence; fact: Fact; deleted: undefined }> implements SessionHost {
  readonly id: string;
  readonly context: Context;
  /** Resolves when every ingest has described its share, or has had its time to. */
  readonly ready: Promise<void>;
  readonly #fetcher: WindowFetcher;
  readonly #leases = new Map<string, Lease>();
  readonly #seats = new Map<string, Seat>();
  readonly #announcing = new Set<string>();
  readonly #subscriptions: Cancel[];
  #isDeleted = false;

  constructor(id: string, context: Context, fetcher: WindowFetcher) {
    super();
    this.id = id;
    this.context = context;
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
    return [...this.#seats.values()].flatMap((seat) => seat.presence ?? []);
  }

  get sessions(): LiveSession[] {
    return [...this.#seats.values()].flatMap((seat) => [...seat.sessions.values()]);
  }

  seat(sentinel: string): Seat {
    return getOrCreate(this.#seats, sentinel, () => new Seat());
  }

  fetch({ info, ingest }: LiveSession, from: number): Promise<Fragment[]> {
    const others = [...this.#leases].filter(([id, lease]) => id !== ingest && lease.sentinels.has(info.sentinel));
    return this.#fetcher.fetch(
      info,
      from,
      ingest,
      others.map(([id]) => id),
    );
  }

  tick(now: number): void {
    for (const [ingest, { heardAt }] of this.#leases) {
      if (now - heardAt <= LEASE_MS) continue;
      this.#apply({ room: this.id, ingest, serial: 0, isComplete: true, events: [] });
      this.#leases.delete(ingest);
    }
    for (const [sentinel, seat] of this.#seats) {
      const count = seat.sessions.size;
      for (const [id, session] of seat.sessions) if (!session.tick(now)) seat.sessions.delete(id);
      if (seat.sessions.size < count) seat.changed();
      if (seat.isUnused) this.#seats.delete(sentinel);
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
    else for (const presence of known) this.seat(presence.sentinel).presence ??= remembered(presence);
  }

  async #askToAnnounce(ingest: string): Promise<void> {
    if (this.#announcing.has(ingest)) return;
    this.#announcing.add(ingest);
    try {
      await this.context.bus.ingests.at(ingest).announce(this.id);
    } catch (error) {
      // If it is alive, its next update is the cue to ask again.
      this.context.log.warn({ room: this.id }, `An ingest did not describe a room: ${messageOf(error)}`);
    }
    this.#announcing.delete(ingest);
  }

  #apply({ ingest, serial, isComplete, events }: RoomUpdate): void {
    const now = this.context.clock.now();
    const lease = getOrCreate(this.#leases, ingest, () => ({
      serial: -1,
      heardAt: 0,
      isStale: false,
      sentinels: new Map(),
    }));
    lease.isStale = !isComplete && (lease.isStale || serial !== lease.serial + 1);
    lease.serial = serial;
    lease.heardAt = now;
    if (lease.isStale) void this.#askToAnnounce(ingest);

    // Streams that end together are announced together, so that a selection does not pass from one to the next.
    const changed = new Set(isComplete ? lease.sentinels.keys() : []);
    const unmentioned = new Set(isComplete ? this.sessions.filter((session) => session.ingest === ingest) : []);
    if (isComplete) lease.sentinels.clear();
    for (const event of events) {
      if (event.kind === 'fragment') this.#seats.get(event.sentinel)?.sessions.get(event.session)?.add(event.fragment);
      else if (event.kind === 'presence') {
        lease.sentinels.set(event.presence.sentinel, event.presence);
        changed.add(event.presence.sentinel);
      } else if (event.kind === 'session') {
        const { sentinel } = event.state.info;
        unmentioned.delete(this.#updateSession(event.state, ingest));
        changed.add(sentinel);
        if (event.state.status === 'live' && !isComplete) this.seat(sentinel).changed();
      }
    }
    for (const session of unmentioned) {
      if (session.status === 'live') session.end('disconnected');
      changed.add(session.info.sentinel);
    }
    for (const sentinel of changed) {
      this.#updatePresence(sentinel, now);
      this.seat(sentinel).changed();
    }
  }

  #updateSession(state: SessionState, ingest: string): LiveSession {
    const seat = this.seat(state.info.sentinel);
    const session = getOrCreate(seat.sessions, state.info.session, () => new LiveSession(state, this));
    session.update(state, ingest);
    seat.settle(session);
    return session;
  }

  #updatePresence(sentinel: string, now: number): void {
    const seat = this.seat(sentinel);
    const before = seat.presence;
    const reports = [...this.#leases.values()].flatMap((lease) => lease.sentinels.get(sentinel) ?? []);
    const merged = mergePresence(reports) ?? (before && remembered(before));
    const looks = (each: Presence | undefined): string =>
      JSON.stringify([each?.online, each?.name, each?.alerts ?? []]);
    if (!merged || looks(merged) === looks(before)) return;
    if (!merged.online) for (const session of seat.sessions.values()) if (session.status !== 'live') session.dropInit();
    // When an ingest dies, no report says when its Sentinels went.
    const isUnreported = before?.online && !merged.online && merged.since <= before.since;
    seat.presence = isUnreported ? { ...merged, since: now } : merged;
    this.emit('presence', seat.presence);
  }

  #delete(): void {
    this.#isDeleted = true;
    this.dispose();
    for (const session of this.sessions) session.end('closed');
    this.#seats.clear();
    this.#leases.clear();
    this.emit('deleted', undefined);
  }
}
