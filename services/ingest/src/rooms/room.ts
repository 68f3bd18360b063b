import type { Init } from '@invigil/mp4';
import { type Cancel, getOrCreate } from '@invigil/primitives';
import { type Alert, examEnded, InvigilError, type Presence, roomDeleted } from '@invigil/protocol';
import {
  type Context,
  fingerprint,
  type LiveEntry,
  type Order,
  RateLimit,
  type RoomEvent,
  type SessionEntry,
  type SessionInfo,
} from '@invigil/shared';
import { Outbox } from '../live/room-publisher.ts';
import { type Backlog, Recorder } from '../recording/recorder.ts';
import { admit, type OpenRequest } from '../sessions/admission.ts';
import { type Sender, Session, type SessionHost } from '../sessions/session.ts';
import { ExamEnd } from './exam-end.ts';

/** A Sentinel that is connected to this ingest, or lately was. */
interface Seat {
  presence: Presence;
  /** Each with the alerts that it has reported. */
  senders: Map<Sender, Alert[]>;
  sessions: Set<Session>;
  rate: RateLimit;
  /** By stream. */
  newestLive: Map<string, LiveEntry>;
}

/** A session stays in memory for a window's time after it ends, and costs a folder on disk. */
const MAX_RECENT_SESSIONS = 256;
/** Beyond one for each session, for those that broke unnoticed. With no bound, one token could fill the node. */
const SPARE_CONNECTIONS = 48;
/** Healthy storage takes three seconds. */
const BEHIND_MS = 10_000;

/** This ingest's share of one room. */
export class Room implements SessionHost {
  readonly id: string;
  readonly context: Context;
  readonly recorder: Recorder;
  readonly end: ExamEnd;
  readonly #outbox: Outbox;
  readonly #seats = new Map<string, Seat>();
  readonly #sessions = new Map<string, Session>();
  readonly #subscriptions: Cancel[];
  #isDeleted = false;
  #isBehind = false;

  constructor(id: string, ingest: string, context: Context, backlog: Backlog) {
    this.id = id;
    this.context = context;
    this.recorder = new Recorder(id, context, backlog);
    this.#outbox = new Outbox(context, id, ingest);
    this.end = new ExamEnd(id, context, () => this.#dismissAll());
    this.#subscriptions = [
      () => this.end.dispose(),
      context.bus.onOrder(id, (order) => this.#obey(order)),
      context.bus.onDeletion(id, () => this.#delete()),
    ];
  }

  get isDeleted(): boolean {
    return this.#isDeleted;
  }

  get isEmpty(): boolean {
    return this.#seats.size === 0;
  }

  get sessions(): Iterable<Session> {
    return this.#sessions.values();
  }

  get sentinels(): Presence[] {
    return this.#isDeleted ? [] : Array.from(this.#seats.values(), (seat) => seat.presence);
  }

  session(sentinel: string, id: string): Session | undefined {
    const session = this.#sessions.get(id);
    return session?.info.sentinel === sentinel ? session : undefined;
  }

  /** All of a Sentinel's connections share it. */
  rateOf(sentinel: string): RateLimit | undefined {
    return this.#seats.get(sentinel)?.rate;
  }

  recall({ session, sentinel, stream }: SessionInfo): { entry?: SessionEntry; live?: LiveEntry } {
    return { entry: this.#sessions.get(session)?.entry, live: this.#seats.get(sentinel)?.newestLive.get(stream) };
  }

  enter(sentinel: string, name: string, sender: Sender): void {
    const seat = getOrCreate(
      this.#seats,
      sentinel,
      (): Seat => ({
        presence: { sentinel, name, online: false, since: 0 },
        senders: new Map(),
        sessions: new Set(),
        rate: new RateLimit(this.context.limits),
        newestLive: new Map(),
      }),
    );
    if (!seat.senders.has(sender)) {
      const most = this.context.limits.maxSessions + SPARE_CONNECTIONS;
      if (seat.senders.size >= most) {
        throw new InvigilError('unavailable', `A Sentinel can have ${most} connections. Close one, and try again.`);
      }
      seat.senders.set(sender, []);
    }
    this.#setPresence(seat, name);
  }

  report(sentinel: string, sender: Sender, alerts: Alert[]): void {
    const seat = this.#seats.get(sentinel);
    if (!seat?.senders.has(sender)) return;
    seat.senders.set(sender, alerts);
    this.#setPresence(seat, seat.presence.name);
  }

  leave(sentinel: string, sender: Sender): void {
    const seat = this.#seats.get(sentinel);
    if (!seat?.senders.delete(sender)) return;
    for (const session of seat.sessions) if (session.sender === sender) session.leave();
    this.#setPresence(seat, seat.presence.name);
  }

  /** Opens or resumes a session for a sender that has entered. Returns nothing if the session is closed. */
  async open(request: OpenRequest, init: Init, sender: Sender): Promise<Session | undefined> {
    const { registry, clock, bus, limits } = this.context;
    const { info, initBytes } = request;
    const [elsewhere, isDeleted] = await Promise.all([this.#lookUp(request), registry.isDeleted(this.id)]);
    const seat = this.#seats.get(info.sentinel);
    if (isDeleted || this.#isDeleted || !seat) throw roomDeleted();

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
    if ([...seat.sessions].filter((other) => other.isOpen && other !== known).length >= limits.maxSessions) {
      throw new InvigilError('rate_limited', `A Sentinel can have ${limits.maxSessions} open sessions. Close one.`);
    }

    if (!known && seat.sessions.size >= MAX_RECENT_SESSIONS) {
      throw new InvigilError('rate_limited', 'This Sentinel has opened too many sessions of late. Wait a moment.');
    }

    const { firstEpoch, epoch, isLive, stored } = admission;
    const session = known ?? new Session(info, fingerprint(info, initBytes), firstEpoch, this);
    this.#sessions.set(info.session, session);
    seat.sessions.add(session);
    const opened = { sentinel: info.sentinel, session: info.session, epoch, stream: isLive ? info.stream : undefined };
    session.open({ sender, epoch, attempt: request.attempt, isLive, initBytes, init }, stored);
    if (isLate) session.dismiss();
    this.#makeWay(seat, opened, sender);
    bus.sendOrder(this.id, { kind: 'opened', ...opened });
    return session;
  }

  publish(event: RoomEvent): void {
    if (!this.#isDeleted) this.#outbox.add(event);
  }

  /** Tells every edge of the room all that this ingest has in it. */
  announce(): void {
    const states = Array.from(this.#sessions.values(), (session) => session.state);
    this.#outbox.publishComplete([
      ...this.sentinels.map((presence) => ({ kind: 'presence' as const, presence })),
      ...states.flatMap((state) => (state ? [{ kind: 'session' as const, state }] : [])),
    ]);
  }

  /** Writes all that it has to the registry. */
  save(): void {
    for (const presence of this.sentinels) void this.context.registry.savePresence(this.id, presence);
    for (const session of this.#sessions.values()) session.save();
  }

  tick(now: number): void {
    this.#outbox.renewLease(now);
    const wasBehind = this.#isBehind;
    this.#isBehind = now - (this.recorder.waitingSince ?? now) > BEHIND_MS;
    for (const [sentinel, seat] of this.#seats) {
      if (this.#isBehind !== wasBehind) this.#setPresence(seat, seat.presence.name);
      for (const session of seat.sessions) {
        session.tick(now);
        if (!session.isSpent(now)) continue;
        seat.sessions.delete(session);
        this.#sessions.delete(session.info.session);
      }
      const isLongGone = !seat.presence.online && now - seat.presence.since > this.context.windowMs;
      if (isLongGone && seat.sessions.size === 0) this.#seats.delete(sentinel);
    }
  }

  dispose(): void {
    this.#outbox.flush();
    this.recorder.abandon();
    for (const cancel of this.#subscriptions) cancel();
  }

  /** A session that is being resumed has a past. If the registry does not know it, another ingest may. */
  async #lookUp({ info, acked, attempt }: OpenRequest): Promise<Array<{ entry?: SessionEntry; live?: LiveEntry }>> {
    const { registry, bus } = this.context;
    const [entry, live] = await Promise.all([registry.session(info.session), registry.newestLive(info)]);
    if (entry || !(acked || attempt)) return [{ entry, live }];
    return [{ live }, ...(await bus.ingests.askAll((ingest) => ingest.recall(info))).answers];
  }

  #setPresence(seat: Seat, name: string): void {
    const { presence } = seat;
    const online = seat.senders.size > 0;
    const reported = new Set([...seat.senders.values()].flat());
    if (online && this.#isBehind) reported.add('recording_behind');
    const alerts = reported.size > 0 ? [...reported].sort() : undefined;
    if (online === presence.online && name === presence.name && alerts?.join() === presence.alerts?.join()) return;
    const since = online === presence.online ? presence.since : this.context.clock.now();
    seat.presence = { ...presence, name, online, since, alerts };
    this.publish({ kind: 'presence', presence: seat.presence });
    if (!this.#isDeleted) void this.context.registry.savePresence(this.id, seat.presence);
  }

  #obey(order: Order): void {
    const seat = this.#seats.get(order.sentinel);
    if (!seat) return;
    if (order.kind === 'opened') this.#makeWay(seat, order, undefined);
    else if (order.kind === 'fps')
      for (const sender of seat.senders.keys()) sender.notify({ type: 'fps.change', fps: order.fps });
    else if (order.kind === 'keyframe')
      this.session(order.sentinel, order.session)?.requestKeyframe(this.context.clock.now());
  }

  /** Ends what a later open has taken over, here or on another ingest. */
  #makeWay(seat: Seat, opened: LiveEntry & { stream?: string }, by: Sender | undefined): void {
    const { session: id, epoch, stream } = opened;
    if (stream && epoch > (seat.newestLive.get(stream)?.epoch ?? 0))
      seat.newestLive.set(stream, { session: id, epoch });
    for (const session of seat.sessions) {
      if (session.epoch >= epoch) continue;
      if (session.info.session === id) session.surrender();
      else if (session.isLive && session.info.stream === stream) session.replace(by);
    }
  }

  #dismissAll(): void {
    const { code, message, concerning } = examEnded(true);
    for (const { senders, sessions } of this.#seats.values()) {
      const live = [...sessions].filter((session) => session.isLive);
      for (const session of live) session.dismiss();
      for (const sender of senders.keys()) {
        if (!live.some((session) => session.sender === sender))
          sender.notify({ type: 'error', code, message, ...concerning });
      }
    }
  }

  #delete(): void {
    this.#isDeleted = true;
    this.recorder.abandon();
    for (const seat of this.#seats.values()) {
      for (const session of seat.sessions) session.discard(roomDeleted());
      seat.sessions.clear();
    }
    this.#sessions.clear();
  }
}
