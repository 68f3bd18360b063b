import { backoffMs, type Cancel, type Clock, systemClock } from '@invigil/primitives';
import { InvigilError, messageOf } from '../errors.ts';
import { CLOSE_RECONNECT } from '../limits.ts';
import type { CommonNotice } from '../messages/notices.ts';

/** The part of a WebSocket that the clients use. Both the browser's and that of the `ws` package fit it. */
export interface Socket {
  binaryType: string;
  readonly bufferedAmount: number;
  send(data: string | Uint8Array<ArrayBuffer>): void;
  close(): void;
  addEventListener(type: 'open', listener: () => void): void;
  addEventListener(type: 'error', listener: (event: object) => void): void;
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close', listener: (event: { code: number }) => void): void;
}

export interface ConnectionOptions {
  /** The server's address, such as `https://invigil.example.edu`. */
  url: string;
  /** A token, or a function that is asked for one at each connection. */
  token: string | (() => string | Promise<string>);
  /** Pass the class of the `ws` package where there is no global WebSocket, as in Node 20. */
  WebSocket?: new (
    url: string,
  ) => Socket;
  clock?: Clock;
}

export interface SocketHandlers<Notice> {
  /** The server has accepted the token. The caller must repeat whatever it set up on an earlier connection. */
  connected(): void;
  /** The connection was lost or could not be made, and will be tried again. */
  disconnected(reason: string): void;
  /** The server has refused the token, so the socket will not connect again. */
  refused(error: InvigilError): void;
  notice(notice: Notice): void;
  frame?(frame: Uint8Array<ArrayBuffer>): void;
}

/**
 * Silence is counted in periods of this length. Browsers hide WebSocket pings, so a client that has heard nothing for a
 * whole period sends a `ping` message of its own.
 */
const QUIET_MS = 3000;
const DEAD_AFTER_QUIET_PERIODS = 4;
/**
 * A socket reports a fragment only once it is whole, so a slow network can look dead. A client that receives fragments
 * therefore doubles the silence that it allows after each timeout, up to this many periods.
 */
const MAX_QUIET_PERIODS = 32;
/** After this many periods in a row without a long silence, the allowed silence returns to its first value. */
const RESET_AFTER_PERIODS = 100;
const FIRST_RETRY_MS = 100;
const SLOWEST_RETRY_MS = 5000;

/** A WebSocket that sends `hello`, notices a dead connection, and reconnects until it is closed or refused. */
export class ReconnectingSocket<Request, Notice> {
  readonly #url: string;
  readonly #token: ConnectionOptions['token'];
  readonly #WebSocket: new (
    url: string,
  ) => Socket;
  readonly #clock: Clock;
  readonly #handlers: SocketHandlers<Notice>;
  #socket: Socket | undefined;
  #isConnected = false;
  #failures = 0;
  #quietPeriods = 0;
  #allowedQuietPeriods = DEAD_AFTER_QUIET_PERIODS;
  #healthyPeriods = 0;
  #cancelTimer: Cancel = () => {};

  constructor(path: string, options: ConnectionOptions, handlers: SocketHandlers<Notice>) {
    const url = new URL(path, options.url.replace(/\/?$/, '/'));
    this.#url = url.href.replace(/^http/, 'ws');
    this.#token = options.token;
    this.#WebSocket = options.WebSocket ?? globalThis.WebSocket;
    if (!this.#WebSocket) throw new TypeError('There is no global WebSocket here: pass the option `WebSocket`.');
    this.#clock = options.clock ?? systemClock;
    this.#handlers = handlers;
    this.#connect();
  }

  get isConnected(): boolean {
    return this.#isConnected;
  }

  /** How many bytes were sent and have not yet reached the network. */
  get bufferedBytes(): number {
    return this.#socket?.bufferedAmount ?? 0;
  }

  /** Drops the request while there is no connection. The caller sends it again from the `connected` handler. */
  send(request: Request): void {
    if (this.#isConnected) this.#socket?.send(JSON.stringify(request));
  }

  sendFrame(frame: Uint8Array<ArrayBuffer>): void {
    if (this.#isConnected) this.#socket?.send(frame);
  }

  close(): void {
    const socket = this.#socket;
    this.#socket = undefined;
    this.#isConnected = false;
    this.#cancelTimer();
    socket?.close();
  }

  /** Closes this connection and makes another, which a load balancer may send to another node. */
  reconnect(reason: string): void {
    this.close();
    const delayMs = backoffMs(this.#failures++, FIRST_RETRY_MS, SLOWEST_RETRY_MS);
    this.#cancelTimer = this.#clock.after(delayMs, () => this.#connect());
    this.#handlers.disconnected(reason);
  }

  #connect(): void {
    const socket = new this.#WebSocket(this.#url);
    const isCurrent = (): boolean => this.#socket === socket;
    let reason = 'the connection was lost';
    this.#socket = socket;
    this.#quietPeriods = 0;
    this.#cancelTimer = this.#clock.every(QUIET_MS, () => this.#checkSilence(socket));
    socket.binaryType = 'arraybuffer';
    socket.addEventListener('open', async () => {
      try {
        const token = typeof this.#token === 'string' ? this.#token : await this.#token();
        if (isCurrent()) socket.send(JSON.stringify({ type: 'hello', token }));
      } catch (error) {
        if (isCurrent()) this.reconnect(`no token could be had: ${messageOf(error)}`);
      }
    });
    socket.addEventListener('message', ({ data }) => isCurrent() && this.#receive(data));
    socket.addEventListener('error', (event) => {
      if ('error' in event) reason = messageOf(event.error);
    });
    socket.addEventListener('close', ({ code }) => {
      if (isCurrent()) this.reconnect(code === CLOSE_RECONNECT ? 'the server is restarting' : reason);
    });
  }

  #checkSilence(socket: Socket): void {
    this.#healthyPeriods = ++this.#quietPeriods > 2 ? 0 : this.#healthyPeriods + 1;
    if (this.#healthyPeriods > RESET_AFTER_PERIODS) this.#allowedQuietPeriods = DEAD_AFTER_QUIET_PERIODS;
    if (this.#quietPeriods > (this.#isConnected ? this.#allowedQuietPeriods : DEAD_AFTER_QUIET_PERIODS)) {
      if (this.#isConnected && this.#handlers.frame)
        this.#allowedQuietPeriods = Math.min(MAX_QUIET_PERIODS, this.#allowedQuietPeriods * 2);
      this.reconnect('the server does not answer');
    } else if (this.#isConnected && this.#quietPeriods > 1) socket.send(JSON.stringify({ type: 'ping' }));
    else if (this.#isConnected) this.#failures = 0;
  }

  #receive(data: unknown): void {
    this.#quietPeriods = 0;
    if (typeof data !== 'string') {
      this.#handlers.frame?.(new Uint8Array(data as ArrayBuffer));
      return;
    }
    const notice: CommonNotice | { type: 'welcome' } = JSON.parse(data);
    if (notice.type === 'error' && (notice.code === 'unauthorized' || !this.#isConnected)) {
      // An expired token is worth a retry if a function can supply a new one. A refused `hello` is worth a retry if the
      // server was unavailable or the message came late.
      const isWorthRetrying = this.#isConnected
        ? typeof this.#token === 'function'
        : notice.code === 'unavailable' || notice.late;
      if (isWorthRetrying) this.reconnect(notice.message);
      else {
        this.close();
        this.#handlers.refused(new InvigilError(notice.code, notice.message));
      }
    } else if (notice.type === 'welcome' && !this.#isConnected) {
      this.#isConnected = true;
      this.#handlers.connected();
    } else this.#handlers.notice(notice as Notice);
  }
}
