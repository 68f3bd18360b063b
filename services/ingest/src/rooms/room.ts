import type { Init } from '@invigil/mp4';
import { type Cancel, getOrCreate } from '@invigil/primitives';
import { type Alert, examEnded, InvigilError, type Presence, roomDeleted } from '@invigil/protocol';
import {
  type Context,
  type IngestCommand,
  type Lease,
  type LiveEntry,
  Outage,
  RateLimit,
  type RoomEvent,
  type SessionEntry,
  type SessionInfo,
} from '@invigil/shared';
import type { DeliveryScheduler } from '../live/delivery-scheduler.ts';
import { RoomPublisher } from '../live/room-publisher.ts';
import type { Backlog } from '../recording/recorder.ts';
import { admit, type OpenRequest } from '../sessions/admission.ts';
import { type Sender, Session, type SessionHost } from '../sessions/session.ts';
import { ExamEnd } from './exam-end.ts';

/** A Sentinel that is connected to this ingest, or lately was. */
interface SentinelState {
  presence: Presence;
  /** Its connections, each with the alerts that it has reported. */
  senders: Map<Sender, Alert[]>;
  sessions: Set<Session>;
  rate: RateLimit;
  /** The session that last went live on each stream. */
  newestLive: Map<string, LiveEntry>;
}

/**
 * Even a closed session costs memory for a window's time, and a folder on disk, so a Sentinel may not open them without
 * limit.
 */
const MAX_RECENT_SESSIONS = 256;
/**
 * A Sentinel may have this many connections beyond one for each session, since some may have broken unnoticed. Without
 * a bound, one token could fill the node.
 */
const SPARE_CONNECTIONS = 48;
/** Proctors are told that recording is behind after this long. Healthy storage takes three seconds. */
const BEHIND_MS = 10_000;

/** What all rooms of an ingest share. */
export interface RoomHost {
  readonly id: string;
  readonly context: Context;
  readonly backlog: Backlog;
  readonly deliveries: DeliveryScheduler;
}

/** This ingest's share of one room. */
export class Room implements SessionHost {
  readonly id: string;
  readonly context: Context;
  readonly backlog: Backlog;
  readonly deliveries: DeliveryScheduler;
  readonly recordingOutage: Outage;
  readonly end: ExamEnd;
  readonly #publisher: RoomPublisher;
  readonly #sentinels = new Map<string, SentinelState>();
  readonly #sessions = new Map<string, Session>();
  readonly #subscriptions: Cancel[];
  #isDeleted = false;
  #isBehind = false;

  constructor(id: string, { id: ingest, context, backlog, deliveries }: RoomHost) {
    this.id = id;
    this.context = context;
    this.backlog = backlog;
    this.deliveries = deliveries;
    this.recordingOutage = new Outage(context, `record room ${JSON.stringify(id)}`);
    this.#publisher = new RoomPublisher(context, deliveries, id, ingest);
    this.end = new ExamEnd(id, context, () => this.#dismissAll());
    this.#subscriptions = [
      () => this.end.dispose(),
      context.bus.onCommand(id, (command) => this.#execute(command)),
      context.bus.onDeletion(id, () => this.#delete()),
    ];
  }

  get isDeleted(): boolean {
    return this.#isDeleted;
  }

  get isEmpty(): boolean {
    return this.#sentinels.size === 0;
  }

  get sessions(): Iterable<Session> {
    return this.#sessions.values();
  }

  get sentinels(): Presence[] {
    return this.#isDeleted ? [] : Array.from(this.#sentinels.values(), (state) => state.presence);
  }

  /** How long the oldest fragment that is not yet synced has waited. */
  recordingLagMs(now: number): number {
    let lagMs = 0;
    for (const { recorder } of this.#sessions.values()) lagMs = Math.max(lagMs, now - (recorder?.waitingSince ?? now));
    return lagMs;
  }

  session(sentinel: string, id: string): Session | undefined {
    const session = this.#sessions.get(id);
    return session?.info.sentinel === sentinel ? session : undefined;
  }

  /** The rate limit that all of a Sentinel's connections share. */
  rateOf(sentinel: string): RateLimit | undefined {
    return this.#sentinels.get(sentinel)?.rate;
  }

  recall({ session, sentinel, stream }: SessionInfo): { entry?: SessionEntry; live?: LiveEntry } {
    return { entry: this.#sessions.get(session)?.entry, live: this.#sentinels.get(sentinel)?.newestLive.get(stream) };
  }

  enter(sentinel: string, name: string, sender: Sender): void {
    const state = getOrCreate(
      this.#sentinels,
      sentinel,
      (): SentinelState => ({
        presence: { sentinel, name, online: false, since: 0 },
        senders: new Map(),
        sessions: new Set(),
        rate: new RateLimit(this.context.limits),
        newestLive: new Map(),
      }),
    );
    if (!state.senders.has(sender)) {
      const most = this.context.limits.maxSessions + SPARE_CONNECTIONS;
      if (state.senders.size >= most) {
        throw new InvigilError('unavailable', `A Sentinel can have ${most} connections. Close one, and try again.`);
      }
      state.senders.set(sender, []);
    }
    this.#setPresence(state, name);
  }

  report(sentinel: string, sender: Sender, alerts: Alert[]): void {
    const state = this.#sentinels.get(sentinel);
    if (!state?.senders.has(sender)) return;
    state.senders.set(sender, alerts);
    this.#setPresence(state, state.presence.name);
  }

  leave(sentinel: string, sender: Sender): void {
    const state = this.#sentinels.get(sentinel);
    if (!state?.senders.delete(sender)) return;
    for (const session of state.sessions) if (session.sender === sender) session.leave();
    this.#setPresence(state, state.presence.name);
  }

  /** Opens or resumes a session for a sender that has entered. Returns nothing if the session is closed. */
  async open(request: OpenRequest, init: Init, sender: Sender): Promise<Session | undefined> {
    const { registry, clock, bus, limits } = this.context;
    const { info, initBytes } = request;
    const [elsewhere, isDeleted] = await Promise.all([this.#lookUp(request), registry.isDeleted(this.id)]);
    const state = this.#sentinels.get(info.sentinel);
    if (isDeleted || this.#isDeleted || !state) throw roomDeleted();

    const known = this.#sessions.get(info.session);
    const recalled = [this.recall(info), ...elsewhere];
    const histories = recalled.flatMap(({ entry }) => entry ?? []);
    const lives = recalled.flatMap(({ live }) => live ?? []);
    const isLate = this.end.hasCome && !request.backlog;
    if (isLate && histories.length === 0 && !request.acked) throw examEnded(true);
    const admission = admit({ ...request, backlog: request.backlog || isLate }, histories, lives, clock.now());
    if (admission.kind === 'closed') {
      sender.notify({ type: 'session.closed', session: info.session, next: admission.next });
      return undefined;
    }
    if ([...state.sessions].filter((other) => other.isOpen && other !== known).length >= limits.maxSessions) {
      throw new InvigilError('rate_limited', `A Sentinel can have ${limits.maxSessions} open sessions. Close one.`);
    }

    if (!known && state.sessions.size >= MAX_RECENT_SESSIONS) {
      throw new InvigilError('rate_limited', 'This Sentinel has opened too many sessions of late. Wait a moment.');
    }

    const { firstEpoch, epoch, isLive, stored } = admission;
    const session = known ?? new Session(info, initBytes, firstEpoch, this);
    this.#sessions.set(info.session, session);
    state.sessions.add(session);
    const opened = { sentinel: info.sentinel, session: info.session, epoch, stream: isLive ? info.stream : undefined };
    session.open({ sender, epoch, attempt: request.attempt, isLive, init }, stored);
    if (isLate) session.dismiss();
    this.#endSuperseded(state, opened, sender);
    bus.sendCommand(this.id, { kind: 'opened', ...opened });
    return session;
  }

  publish(event: RoomEvent): void {
    if (!this.#isDeleted) this.#publisher.add(event);
  }

  /** Tells every edge of the room all that this ingest has in it. */
  announce(): void {
    const states = Array.from(this.#sessions.values(), (session) => session.live.state);
    this.#publisher.publishComplete([
      ...this.sentinels.map((presence) => ({ kind: 'presence' as const, presence })),
      ...states.flatMap((state) => (state ? [{ kind: 'session' as const, state }] : [])),
    ]);
  }

  /** Writes the room's Sentinels and sessions to the registry. */
  save(): void {
    for (const presence of this.sentinels) void this.context.registry.savePresence(this.id, presence);
    for (const session of this.#sessions.values()) session.save();
  }

  tick(now: number): void {
    this.#publisher.tick(now);
    const wasBehind = this.#isBehind;
    this.#isBehind = this.recordingLagMs(now) > BEHIND_MS;
    for (const [sentinel, state] of this.#sentinels) {
      if (this.#isBehind !== wasBehind) this.#setPresence(state, state.presence.name);
      for (const session of state.sessions) {
        session.tick(now);
        if (!session.isSpent(now)) continue;
        session.recorder?.abandon();
        state.sessions.delete(session);
        this.#sessions.delete(session.info.session);
      }
      const isLongGone = !state.presence.online && now - state.presence.since > this.context.windowMs;
      if (isLongGone && state.sessions.size === 0) this.#sentinels.delete(sentinel);
    }
  }

  dispose(): void {
    this.#publisher.flush();
    for (const { recorder } of this.#sessions.values()) recorder?.abandon();
    for (const cancel of this.#subscriptions) cancel();
  }

  /**
   * Finds the earlier opens of a session. If it is being resumed and the registry does not know it, the other ingests
   * are asked.
   */
  async #lookUp({ info, acked, attempt }: OpenRequest): Promise<Array<{ entry?: SessionEntry; live?: LiveEntry }>> {
    const { registry, bus } = this.context;
    const [entry, live] = await Promise.all([registry.session(info.session), registry.newestLive(info)]);
    if (entry || !(acked || attempt)) return [{ entry, live }];
    return [{ live }, ...(await bus.ingests.askAll((ingest) => ingest.recall(info))).answers];
  }

  #setPresence(state: SentinelState, name: string): void {
    const { presence } = state;
    const online = state.senders.size > 0;
    const reported = new Set([...state.senders.values()].flat());
    if (online && this.#isBehind) reported.add('recording_behind');
    const alerts = reported.size > 0 ? [...reported].sort() : undefined;
    if (online === presence.online && name === presence.name && alerts?.join() === presence.alerts?.join()) return;
    const since = online === presence.online ? presence.since : this.context.clock.now();
    state.presence = { ...presence, name, online, since, alerts };
    this.publish({ kind: 'presence', presence: state.presence });
    if (!this.#isDeleted) void this.context.registry.savePresence(this.id, state.presence);
  }

  #execute(command: IngestCommand): void {
    if ('leases' in command) {
      this.#changeLeases(command.kind, command.edge, command.leases);
      return;
    }
    const state = this.#sentinels.get(command.sentinel);
    if (!state) return;
    if (command.kind === 'opened') this.#endSuperseded(state, command, undefined);
    else if (command.kind === 'fps')
      for (const sender of state.senders.keys()) sender.notify({ type: 'fps.change', fps: command.fps });
    else if (command.kind === 'keyframe')
      this.session(command.sentinel, command.session)?.live.requestKeyframe(this.context.clock.now());
  }

  #changeLeases(kind: 'lease' | 'release', edge: string, leases: Lease[]): void {
    for (const { id, sentinel, session } of leases) {
      const live = this.session(sentinel, session)?.live;
      if (kind === 'lease') live?.lease(edge, id, this.context.clock.now());
      else live?.release(edge);
    }
  }

  /** Ends the sessions that a later open, here or on another ingest, has taken over or replaced. */
  #endSuperseded(state: SentinelState, opened: LiveEntry & { stream?: string }, by: Sender | undefined): void {
    const { session: id, epoch, stream } = opened;
    if (stream && epoch > (state.newestLive.get(stream)?.epoch ?? 0))
      state.newestLive.set(stream, { session: id, epoch });
    for (const session of state.sessions) {
      if (session.epoch >= epoch) continue;
      if (session.info.session === id) session.surrender();
      else if (session.live.isLive && session.info.stream === stream) session.replace(by);
    }
  }

  #dismissAll(): void {
    const { code, message, concerning } = examEnded(true);
    for (const { senders, sessions } of this.#sentinels.values()) {
      const live = [...sessions].filter((session) => session.live.isLive);
      for (const session of live) session.dismiss();
      for (const sender of senders.keys()) {
        if (!live.some((session) => session.sender === sender))
          sender.notify({ type: 'error', code, message, ...concerning });
      }
    }
  }

  #delete(): void {
    this.#isDeleted = true;
    for (const state of this.#sentinels.values()) {
      for (const session of state.sessions) session.discard(roomDeleted());
      state.sessions.clear();
    }
    this.#sessions.clear();
  }
}
