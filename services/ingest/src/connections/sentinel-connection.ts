import type { Socket } from 'node:net';
import { parseInit } from '@invigil/mp4';
import { compact } from '@invigil/primitives';
import {
  ALERTS,
  examEnded,
  InvigilError,
  parseSentinelRequest,
  readFrameHeader,
  type SentinelNotice,
  type SentinelRequest,
  type SessionOpen,
} from '@invigil/protocol';
import { ClientSocket, type Principal, type RateLimit, type SocketHandler } from '@invigil/shared';
import type { WebSocket } from 'ws';
import type { IngestDependencies } from '../dependencies.ts';
import type { Room } from '../rooms/room.ts';
import { type Identity, identityOf } from '../rooms/rooms.ts';
import type { Sender, Session } from '../sessions/session.ts';

type Request = Extract<SentinelRequest, { session: string } | { type: 'status' }>;

/** A Sentinel's WebSocket. */
export class SentinelConnection implements SocketHandler<Request>, Sender {
  readonly roles = ['sentinel'] as const;
  readonly canResend = true;
  readonly timeoutMs: number;
  readonly parse = parseSentinelRequest;
  readonly #dependencies: IngestDependencies;
  readonly #socket: ClientSocket<Request, SentinelNotice>;
  #sentinel: (Identity & { in: Room }) | undefined;
  #lastAsked: string | undefined;

  constructor(socket: WebSocket, tcp: Socket, dependencies: IngestDependencies) {
    this.timeoutMs = dependencies.context.limits.sentinelTimeoutMs;
    this.#dependencies = dependencies;
    this.#socket = new ClientSocket(socket, tcp, dependencies, this);
  }

  get rate(): RateLimit | undefined {
    return this.#sentinel?.in.rateOf(this.#sentinel.sentinel);
  }

  notify(notice: SentinelNotice): void {
    // Before `welcome`, a client takes any error for a refusal. Nothing is lost, because the end of an exam is told
    // again after it.
    if (this.#sentinel) this.#socket.send(notice);
  }

  async authenticated(principal: Principal): Promise<void> {
    const identity = identityOf(principal);
    const { room, sentinel } = identity;
    if (this.#sentinel && (this.#sentinel.room !== room || this.#sentinel.sentinel !== sentinel)) {
      throw new InvigilError('forbidden', 'A socket stays with one Sentinel and room. Open another for this token.');
    }
    this.#sentinel = { ...identity, in: await this.#dependencies.rooms.enter(identity, this) };
    this.notify({ type: 'welcome', room, sentinel, windowMs: this.#dependencies.context.windowMs });
    if (this.#sentinel.in.end.hasCome) this.#socket.sendError(examEnded(true));
  }

  request(request: Request): void | Promise<void> {
    if (request.type === 'status')
      return this.#sentinel?.in.report(
        this.#sentinel.sentinel,
        this,
        ALERTS.filter((alert) => request.alerts.includes(alert)),
      );
    return request.type === 'session.open' ? this.#open(request) : this.#own(request.session)?.close();
  }

  frame(frame: Uint8Array): void {
    const { session: id, sequence, time: ageMs } = readFrameHeader(frame);
    const session = this.#own(id);
    const arrivalTime = this.#dependencies.context.clock.now();
    this.#dependencies.pacer.frameArrived(arrivalTime);
    try {
      session?.accept({ sequence, frame, arrivalTime, startOf: () => arrivalTime - ageMs });
    } catch (error) {
      this.#socket.sendError(error, { session: id });
      session?.close();
    }
  }

  closed(): void {
    this.#sentinel?.in.leave(this.#sentinel.sentinel, this);
  }

  async #open(request: SessionOpen): Promise<void> {
    if (!this.#sentinel) return;
    const { room, sentinel, name } = this.#sentinel;
    const { session, stream, canKeyframe = true, alternateOf, timeline, tags, acked, attempt, backlog } = request;
    this.#lastAsked = session;
    const initBytes = compact(Buffer.from(request.init, 'base64'));
    const init = parseInit(initBytes, this.#dependencies.context.limits);
    const { mimeType } = init;
    const info = { session, room, sentinel, name, stream, mimeType, canKeyframe, backlog, alternateOf, timeline, tags };
    await this.#sentinel.in.open({ info, initBytes, acked, attempt, backlog }, init, this);
  }

  /**
   * Finds a session of this connection. One that was just refused, closed or taken over is ignored without an error,
   * because the sender could not have known yet.
   */
  #own(id: string): Session | undefined {
    const session = this.#sentinel?.in.session(this.#sentinel.sentinel, id);
    if (session) return session.sender === this ? session : undefined;
    if (this.#sentinel?.in.isDeleted || id === this.#lastAsked) return undefined;
    throw new InvigilError('bad_message', 'This session is not open here. Send session.open first.', { session: id });
  }
}
