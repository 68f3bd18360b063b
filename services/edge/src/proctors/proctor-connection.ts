import type { Socket } from 'node:net';
import type { Cancel } from '@invigil/primitives';
import {
  InvigilError,
  type JoinRequest,
  MAX_FPS,
  MIN_FPS,
  type ProctorNotice,
  type ProctorRequest,
  parseProctorRequest,
  roomDeleted,
} from '@invigil/protocol';
import { ClientSocket, mayEnter, type Principal, requireRoom, type SocketHandler, WATCHERS } from '@invigil/shared';
import type { WebSocket } from 'ws';
import type { EdgeDependencies } from '../dependencies.ts';
import type { Room } from '../rooms/room.ts';
import { Join } from './join.ts';
import { SendScheduler } from './send-scheduler.ts';

type Request = Extract<ProctorRequest, { room: string }>;

/** What one socket has joined and watches in one room. */
interface RoomSubscription {
  room: Room;
  joins: Map<string, Join>;
  stopWatching?: Cancel;
  release: Cancel;
}

/** A Proctor's WebSocket. */
export class ProctorConnection implements SocketHandler<Request> {
  readonly roles = WATCHERS;
  readonly timeoutMs: number;
  readonly parse = parseProctorRequest;
  readonly #dependencies: EdgeDependencies;
  readonly #socket: ClientSocket<Request, ProctorNotice>;
  readonly #scheduler: SendScheduler;
  readonly #subscriptions = new Map<string, RoomSubscription>();

  constructor(socket: WebSocket, tcp: Socket, dependencies: EdgeDependencies) {
    this.timeoutMs = dependencies.context.limits.proctorTimeoutMs;
    this.#dependencies = dependencies;
    this.#socket = new ClientSocket(socket, tcp, dependencies, this);
    this.#scheduler = new SendScheduler(socket, tcp, (notice) => this.#socket.send(notice));
  }

  authenticated(principal: Principal): void {
    const { windowMs, clock } = this.#dependencies.context;
    this.#socket.send({ type: 'welcome', windowMs, now: clock.now() });
    const lost = new InvigilError('forbidden', 'The new token does not open this room. Use one that does.');
    for (const room of this.#subscriptions.keys()) if (!mayEnter(principal, room)) this.#unsubscribe(room, lost);
    // The new token may be another person's, who now sees the same screens.
    for (const [room, { joins }] of this.#subscriptions)
      for (const sentinel of joins.keys()) this.#dependencies.journal.note(room, principal, 'watched', sentinel);
  }

  request(request: Request, principal: Principal): void | Promise<void> {
    requireRoom(principal, request.room);
    switch (request.type) {
      case 'room.watch':
        return this.#watch(request.room);
      case 'join':
        return this.#join(request, principal);
      case 'select': {
        const join = this.#subscriptions.get(request.room)?.joins.get(request.sentinel);
        if (!join) throw new InvigilError('bad_message', 'There is no join to select in. Join this Sentinel first.');
        return join.select(request.streams);
      }
      case 'fps.set': {
        const fps = Math.min(MAX_FPS, Math.max(MIN_FPS, request.fps));
        return this.#dependencies.context.bus.sendCommand(request.room, {
          kind: 'fps',
          sentinel: request.sentinel,
          fps,
        });
      }
      case 'leave':
        return this.#leave(request.room, request.sentinel);
    }
  }

  frame(): void {
    throw new InvigilError('bad_message', 'A Proctor sends only JSON text. Send media to /v1/ingest.');
  }

  closed(): void {
    for (const room of this.#subscriptions.keys()) this.#unsubscribe(room);
  }

  async #watch(room: string): Promise<void> {
    if (!this.#subscriptions.get(room)?.stopWatching)
      this.#requireBelowLimit('watch', (subscription) => (subscription.stopWatching ? 1 : 0));
    const subscription = await this.#subscribe(room);
    subscription.stopWatching ??= this.#passOn(subscription.room);
    this.#socket.send({ type: 'room', room, sentinels: subscription.room.sentinels });
  }

  #passOn(watched: Room): Cancel {
    const room = watched.id;
    const cancels = [
      watched.on('presence', (each) => this.#socket.send({ type: 'presence', room, ...each })),
      watched.on('fact', (fact) => {
        if (fact.kind === 'marker') this.#socket.send({ type: 'marker', room, marker: fact.value });
        else if (fact.kind !== 'claim') this.#socket.send({ type: 'exam', room });
      }),
    ];
    return () => {
      for (const cancel of cancels) cancel();
    };
  }

  async #join(request: JoinRequest, principal: Principal): Promise<void> {
    const { room, sentinel } = request;
    const joined = this.#dependencies.metrics.joining();
    if (!this.#subscriptions.get(room)?.joins.has(sentinel))
      this.#requireBelowLimit('join', (subscription) => subscription.joins.size);
    const subscription = await this.#subscribe(room);
    subscription.joins.get(sentinel)?.leave();
    const join = new Join(request, subscription.room.sentinel(sentinel), this.#scheduler, this.#dependencies.metrics);
    subscription.joins.set(sentinel, join);
    // A join stands even if it is refused for now, so the access is noted in any case.
    this.#dependencies.journal.note(room, principal, 'watched', sentinel);
    const refused = join.begin(request.streams, joined);
    if (refused) throw refused;
  }

  #leave(room: string, sentinel: string): void {
    const subscription = this.#subscriptions.get(room);
    subscription?.joins.get(sentinel)?.leave();
    subscription?.joins.delete(sentinel);
    if (subscription?.joins.size === 0 && !subscription.stopWatching) this.#unsubscribe(room);
  }

  #requireBelowLimit(what: 'join' | 'watch', count: (subscription: RoomSubscription) => number): void {
    const { maxJoins } = this.#dependencies.context.limits;
    if ([...this.#subscriptions.values()].reduce((sum, subscription) => sum + count(subscription), 0) < maxJoins)
      return;
    throw new InvigilError('rate_limited', `A socket can ${what} ${maxJoins} at a time. Use another socket for more.`);
  }

  async #subscribe(id: string): Promise<RoomSubscription> {
    const known = this.#subscriptions.get(id);
    if (known) return known;
    const { room, release } = await this.#dependencies.rooms.acquire(id);
    const stopListening = room.on('deleted', () => this.#unsubscribe(id, roomDeleted()));
    const subscription: RoomSubscription = {
      room,
      joins: new Map(),
      release() {
        stopListening();
        release();
      },
    };
    this.#subscriptions.set(id, subscription);
    return subscription;
  }

  #unsubscribe(room: string, why?: InvigilError): void {
    const subscription = this.#subscriptions.get(room);
    this.#subscriptions.delete(room);
    for (const join of subscription?.joins.values() ?? []) join.leave();
    subscription?.stopWatching?.();
    subscription?.release();
    if (why) this.#socket.sendError(why, { room });
  }
}
