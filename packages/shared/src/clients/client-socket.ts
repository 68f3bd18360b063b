import type { Socket } from 'node:net';
import { type Cancel, Deque, KIB, MIB, sleep } from '@invigil/primitives';
import type { CommonNotice } from '@invigil/protocol';
import { CLOSE_RECONNECT, type Concerning, InvigilError } from '@invigil/protocol';
import { WebSocket } from 'ws';
import { type Principal, type Role, requireRole, tokenExpired } from '../access/tokens.ts';
import { forClient } from '../server/errors.ts';
import type { Context } from '../server/service.ts';
import type { Clients, PendingClient } from './clients.ts';
import { LIVENESS_CHECK_MS, Liveness } from './liveness.ts';
import { RateLimit } from './rate-limit.ts';
import { tooLarge } from './too-large.ts';

type CommonRequest = { type: 'hello'; token?: string | undefined } | { type: 'ping' };

/** What a service does with one client's messages. While a promise that it returns is pending, later messages wait. */
export interface SocketHandler<Request> {
  readonly roles: readonly Role[];
  /** The client counts as gone when it has sent no data and no pong for this long. */
  readonly timeoutMs: number;
  /** A rate limit that is shared with the client's other connections. Without it, the socket has its own. */
  readonly rate?: RateLimit | undefined;
  parse(text: string): Request | CommonRequest;
  /** Called at the first `hello`, and at each one that renews the token. */
  authenticated(principal: Principal): void | Promise<void>;
  request(request: Request, principal: Principal): void | Promise<void>;
  frame(frame: Uint8Array): void;
  closed(): void;
}

const CLOSE_POLICY = 1008;
const CLOSE_TRY_LATER = 1013;
const CLOSE_HANDSHAKE_MS = 2000;
/** A client is cut off when it leaves this much unread, besides one fragment. */
const MAX_UNREAD_BYTES = 16 * MIB;
/**
 * Anyone can open a socket, so a client without a valid token must not be able to make the node buffer a whole
 * fragment.
 */
const MAX_HELLO_BYTES = 64 * KIB;

/**
 * The part of a WebSocket that Sentinels and Proctors have in common. It checks the token, passes messages on in order
 * and at a limited rate, reports errors, and notices a client that has gone.
 */
export class ClientSocket<Request extends { type: string }, Notice> implements PendingClient {
  readonly #socket: WebSocket;
  readonly #tcp: Socket;
  readonly #context: Context;
  readonly #clients: Clients;
  readonly #handler: SocketHandler<Request>;
  readonly #rate: RateLimit;
  readonly #liveness: Liveness;
  readonly #inbox = new Deque<{ data: Buffer; isBinary: boolean }>();
  readonly #openedAt: number;
  readonly #stopWatching: Cancel;
  #principal: Principal | undefined;
  #isBusy = false;
  #isAuthenticating = false;
  #isGone = false;
  #isEnded = false;

  constructor(
    socket: WebSocket,
    tcp: Socket,
    { context, clients }: { context: Context; clients: Clients },
    handler: SocketHandler<Request>,
  ) {
    this.#socket = socket;
    this.#tcp = tcp;
    this.#context = context;
    this.#clients = clients;
    this.#handler = handler;
    this.#rate = new RateLimit(context.limits);
    this.#openedAt = context.clock.now();
    this.#liveness = new Liveness(handler.timeoutMs, this.#openedAt);
    this.#stopWatching = context.clock.every(LIVENESS_CHECK_MS, () => this.#watch());
    socket.on('message', (data: Buffer, isBinary) => {
      if (this.#isEnded) return;
      this.#liveness.finished(context.clock.now(), tcp.bytesRead);
      this.#inbox.push({ data, isBinary });
      this.#work();
    });
    socket.on('close', () => {
      this.#isGone = true;
      this.#work();
    });
    this.#limitHello();
    clients.addPending(this);
  }

  send(notice: Notice | CommonNotice): void {
    if (this.#socket.readyState !== WebSocket.OPEN) return;
    this.#socket.send(JSON.stringify(notice));
    if (this.#socket.bufferedAmount > this.#context.limits.maxFragmentBytes + MAX_UNREAD_BYTES)
      this.#socket.terminate();
  }

  sendError(error: unknown, concerning: Concerning = {}): void {
    const known = forClient(error, this.#context.log);
    this.send({ type: 'error', code: known.code, message: known.message, ...concerning, ...known.concerning });
    if (known.code === 'unauthorized') this.#close(CLOSE_POLICY);
  }

  /** Asks the client to reconnect, which a balancer will lead to another node. */
  sendAway(): void {
    this.#close(CLOSE_RECONNECT);
  }

  refuse(why: InvigilError): void {
    this.sendError(why);
    this.#close(why.code === 'too_large' ? CLOSE_POLICY : CLOSE_TRY_LATER);
  }

  #limitHello(): void {
    let bytes = 0;
    const count = (chunk: Buffer): void => {
      if (this.#principal) this.#tcp.off('data', count);
      // Bytes that follow a hello do not count while its token is being checked.
      else if (!this.#isAuthenticating) bytes += chunk.length;
      if (bytes <= MAX_HELLO_BYTES) return;
      const message = `More than ${MAX_HELLO_BYTES} bytes came before a hello. Send hello first, with a shorter token.`;
      if (!this.#isGone) this.refuse(new InvigilError('too_large', message));
      this.#socket.pause();
    };
    this.#tcp.on('data', count);
  }

  #close(code: number): void {
    this.#socket.close(code);
    this.#socket.resume();
    const cancel = this.#context.clock.after(CLOSE_HANDSHAKE_MS, () => this.#socket.terminate());
    if (this.#isGone) cancel();
    else this.#socket.once('close', cancel);
    this.#isGone = true;
    while (this.#inbox.shift());
    // The handler may still be busy with a message, and is told of the end only after that.
    queueMicrotask(() => this.#work());
  }

  /** Handles the waiting messages in order, including those that arrived just before the socket closed. */
  #work(): void {
    while (!this.#isBusy && !this.#isEnded) {
      const message = this.#inbox.shift();
      if (!message) {
        if (this.#isGone) this.#end();
        else if (this.#socket.isPaused) this.#socket.resume();
        return;
      }
      const { clock } = this.#context;
      const pauseMs = (this.#handler.rate ?? this.#rate).pauseMs(clock.now(), message.data.length, 1);
      const handling = this.#handle(message.data, message.isBinary);
      if (!handling && pauseMs === 0) continue;
      this.#isBusy = true;
      this.#socket.pause();
      void Promise.all([handling, pauseMs > 0 && sleep(clock, pauseMs)]).then(() => {
        this.#isBusy = false;
        this.#work();
      });
    }
  }

  #handle(data: Buffer, isBinary: boolean): Promise<void> | undefined {
    let concerning: Concerning = {};
    try {
      if (isBinary) {
        this.#requireHello();
        this.#handler.frame(data);
        return undefined;
      }
      const { maxControlBytes } = this.#context.limits;
      if (data.length > maxControlBytes) throw tooLarge(maxControlBytes);
      const request = this.#handler.parse(data.toString());
      const { session, room, sentinel } = request as Concerning;
      concerning = { session, room, sentinel };
      return this.#dispatch(request)?.catch((error: unknown) => this.sendError(error, concerning));
    } catch (error) {
      this.sendError(error, concerning);
      return undefined;
    }
  }

  #dispatch(request: Request | CommonRequest): Promise<void> | undefined {
    if (request.type === 'hello') {
      this.#isAuthenticating = true;
      return this.#hello('token' in request ? request.token : undefined).finally(() => {
        this.#isAuthenticating = false;
      });
    }
    const principal = this.#requireHello();
    if (request.type !== 'ping') return this.#handler.request(request as Request, principal) ?? undefined;
    this.send({ type: 'pong', now: this.#context.clock.now() });
    return undefined;
  }

  async #hello(token: string | undefined): Promise<void> {
    const principal = await this.#context.tokens.verify(token);
    requireRole(principal, this.#handler.roles);
    if (this.#principal) await this.#handler.authenticated(principal);
    else if (!(await this.#enter(principal))) return;
    this.#principal = principal;
  }

  /**
   * Admits the client at its first hello, and returns whether that succeeded. A renewal is never refused for lack of
   * space.
   */
  async #enter(principal: Principal): Promise<boolean> {
    try {
      this.#clients.admit(this);
      await this.#handler.authenticated(principal);
      return true;
    } catch (error) {
      this.#clients.delete(this);
      if (error instanceof InvigilError && error.code === 'unavailable') this.refuse(error);
      else {
        this.sendError(error);
        this.#clients.addPending(this);
      }
      return false;
    }
  }

  #requireHello(): Principal {
    if (!this.#principal) throw noHello();
    return this.#principal;
  }

  #watch(): void {
    if (this.#isGone) return;
    const now = this.#context.clock.now();
    const verdict = this.#liveness.check(now, this.#tcp.bytesRead, !this.#isBusy);
    if (!this.#principal) {
      const isLate = now - this.#openedAt >= this.#context.limits.helloTimeoutMs;
      if (isLate && !this.#isAuthenticating) this.sendError(noHello(), { late: true });
    } else if (now >= this.#principal.expiresAt) this.sendError(tokenExpired());
    else if (verdict === 'gone') this.#socket.terminate();
    else if (verdict === 'reassure') this.send({ type: 'pong', now });
    else if (verdict === 'ping') this.#socket.ping();
  }

  #end(): void {
    this.#isEnded = true;
    this.#stopWatching();
    this.#clients.delete(this);
    this.#handler.closed();
  }
}

function noHello(): InvigilError {
  return new InvigilError('unauthorized', 'The first message must be {"type": "hello", "token": …}. Send it at once.');
}
