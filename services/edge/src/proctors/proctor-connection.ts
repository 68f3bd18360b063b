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
import {
  type AccessJournal,
  ClientSocket,
  type Clients,
  type Context,
  type Conversation,
  mayEnter,
  type Principal,
  requireRoom,
  WATCHERS,
} from '@invigil/shared';
import type { WebSocket } from 'ws';
import type { EdgeMetrics } from '../metrics.ts';
import type { Room } from '../rooms/room.ts';
import type { Rooms } from '../rooms/rooms.ts';
import { Join } from './join.ts';
import { type Outlet, SocketOutlet } from './send-scheduler.ts';

type Request = Extract<ProctorRequest, { room: string }>;

export interface EdgeParts {
  context: Context;
  rooms: Rooms;
  clients: Clients;
  journal: AccessJournal;
  metrics: EdgeMetrics;
}

/** What one socket has in one room. */
interface Visit {
  room: Room;
  joins: Map<string, Join>;
  stopWatching?: Cancel;
  release: Cancel;
}

/** A Proctor's WebSocket. */
export class ProctorConnection implements Conversation<Request> {
  readonly roles = WATCHERS;
  readonly timeoutMs: number;
  readonly parse = parseProctorRequest;
  readonly #parts: EdgeParts;
  readonly #socket: ClientSocket<Request, ProctorNotice>;
  readonly #outlet: Outlet;
  readonly #visits = new Map<string, Visit>();

  constructor(socket: WebSocket, tcp: Socket, parts: EdgeParts) {
    this.timeoutMs = parts.context.limits.proctorTimeoutMs;
    this.#parts = parts;
    this.#socket = new ClientSocket(socket, tcp, parts, this);
    this.#outlet = new SocketOutlet(socket, tcp, (notice) => this.#socket.send(notice));
  }

  greeted(principal: Principal): void {
    const { windowMs, clock } = this.#parts.context;
    this.#socket.send({ type: 'welcome', windowMs, now: clock.now() });
    const lost = new InvigilError('forbidden', 'The new token does not open this room. Use one that does.');
    for (const room of this.#visits.keys()) if (!mayEnter(principal, room)) this.#endVisit(room, lost);
    // Whoever the new token is for goes on seeing these.
    for (const [room, { joins }] of this.#visits)
      for (const sentinel of joins.keys()) this.#parts.journal.note(room, principal, 'watched', sentinel);
  }

  request(request: Request, principal: Principal): void | Promise<void> {
    requireRoom(principal, request.room);
    switch (request.type) {
      case 'room.watch':
        return this.#watch(request.room);
      case 'join':
        return this.#join(request, principal);
      case 'select': {
        const join = this.#visits.get(request.room)?.joins.get(request.sentinel);
        if (!join) throw new InvigilError('bad_message', 'There is no join to select in. Join this Sentinel first.');
        return join.select(request.streams);
      }
      case 'fps.set': {
        const fps = Math.min(MAX_FPS, Math.max(MIN_FPS, request.fps));
        return this.#parts.context.bus.sendOrder(request.room, { kind: 'fps', sentinel: request.sentinel, fps });
      }
      case 'leave':
        return this.#leave(request.room, request.sentinel);
    }
  }

  frame(): void {
    throw new InvigilError('bad_message', 'A Proctor sends only JSON text. Send media to /v1/ingest.');
  }

  closed(): void {
    for (const room of this.#visits.keys()) this.#endVisit(room);
  }

  async #watch(room: string): Promise<void> {
    if (!this.#visits.get(room)?.stopWatching)
      this.#requireBelowLimit('watch', (visit) => (visit.stopWatching ? 1 : 0));
    const visit = await this.#visit(room);
    visit.stopWatching ??= this.#passOn(visit.room);
    this.#socket.send({ type: 'room', room, sentinels: visit.room.sentinels });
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
    const joined = this.#parts.metrics.joining();
    if (!this.#visits.get(room)?.joins.has(sentinel)) this.#requireBelowLimit('join', (visit) => visit.joins.size);
    const visit = await this.#visit(room);
    visit.joins.get(sentinel)?.leave();
    const join = new Join(request, visit.room.seat(sentinel), this.#outlet, this.#parts.metrics);
    visit.joins.set(sentinel, join);
    // A join stands even if it is refused for now.
    this.#parts.journal.note(room, principal, 'watched', sentinel);
    const refused = join.begin(request.streams, joined);
    if (refused) throw refused;
  }

  #leave(room: string, sentinel: string): void {
    const visit = this.#visits.get(room);
    visit?.joins.get(sentinel)?.leave();
    visit?.joins.delete(sentinel);
    if (visit?.joins.size === 0 && !visit.stopWatching) this.#endVisit(room);
  }

  #requireBelowLimit(what: 'join' | 'watch', count: (visit: Visit) => number): void {
    const { maxJoins } = this.#parts.context.limits;
    if ([...this.#visits.values()].reduce((sum, visit) => sum + count(visit), 0) < maxJoins) return;
    throw new InvigilError('rate_limited', `A socket can ${what} ${maxJoins} at a time. Use another socket for more.`);
  }

  async #visit(id: string): Promise<Visit> {
    const known = this.#visits.get(id);
    if (known) return known;
    const { room, release } = await this.#parts.rooms.hold(id);
    const stopListening = room.on('deleted', () => this.#endVisit(id, roomDeleted()));
    const visit: Visit = {
      room,
      joins: new Map(),
      release() {
        stopListening();
        release();
      },
    };
    this.#visits.set(id, visit);
    return visit;
  }

  #endVisit(room: string, why?: InvigilError): void {
    const visit = this.#visits.get(room);
    this.#visits.delete(room);
    for (const join of visit?.joins.values() ?? []) join.leave();
    visit?.stopWatching?.();
    visit?.release();
    if (why) this.#socket.sendError(why, { room });
  }
}
