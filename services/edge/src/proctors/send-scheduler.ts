import type { Socket } from 'node:net';
import { MIB } from '@invigil/primitives';
import type { ProctorNotice } from '@invigil/protocol';
import { holdUntilWritten } from '@invigil/shared';
import type { WebSocket } from 'ws';
import { Flight } from './unread-bytes.ts';

/** Something with messages for a Proctor. */
export interface Source {
  /** Sends at most one fragment. `blocked` means that it has one, and the outlet had no room. */
  advance(): 'more' | 'idle' | 'blocked';
}

/** What a join needs of a Proctor's socket. */
export interface Outlet {
  notify(notice: ProctorNotice): void;
  hasRoomFor(bytes: number): boolean;
  send(frame: Uint8Array): void;
  /** Has the source advanced soon, until it is idle. */
  wake(source: Source): void;
  forget(source: Source): void;
}

/** A client can answer pings without reading. Then its backlog shows here instead. */
const MAX_BUFFERED_BYTES = 2 * MIB;

/** Shares one socket fairly among its sources. What is due in one turn of the event loop goes out in one write. */
export class SocketOutlet implements Outlet {
  readonly notify: (notice: ProctorNotice) => void;
  readonly #socket: WebSocket;
  readonly #tcp: Socket;
  readonly #flight = new Flight();
  readonly #ready = new Set<Source>();
  #isScheduled = false;

  constructor(socket: WebSocket, tcp: Socket, notify: (notice: ProctorNotice) => void) {
    this.#socket = socket;
    this.#tcp = tcp;
    this.notify = notify;
    tcp.on('drain', () => this.#schedule());
    socket.on('pong', (mark) => {
      this.#flight.ponged(Number(mark.toString()));
      this.#schedule();
    });
  }

  hasRoomFor(bytes: number): boolean {
    return this.#flight.hasRoomFor(bytes) && this.#socket.bufferedAmount < MAX_BUFFERED_BYTES;
  }

  send(frame: Uint8Array): void {
    this.#socket.send(frame, holdUntilWritten(frame));
    this.#flight.sent(frame.length);
    this.#ping(false);
  }

  wake(source: Source): void {
    this.#ready.add(source);
    this.#schedule();
  }

  forget(source: Source): void {
    this.#ready.delete(source);
  }

  #schedule(): void {
    if (this.#isScheduled || this.#ready.size === 0) return;
    this.#isScheduled = true;
    queueMicrotask(() => this.#flush());
  }

  #flush(): void {
    this.#isScheduled = false;
    if (this.#socket.readyState !== this.#socket.OPEN) return;
    this.#tcp.cork();
    // A source that is added again goes to the back, and this loop reaches it there.
    for (const source of this.#ready) {
      const outcome = source.advance();
      if (outcome === 'blocked') {
        // It stays in front, or small fragments would starve a large one.
        this.#ping(true);
        break;
      }
      this.#ready.delete(source);
      if (outcome === 'more') this.#ready.add(source);
    }
    this.#tcp.uncork();
  }

  #ping(isWaiting: boolean): void {
    const mark = this.#flight.takePing(isWaiting);
    if (mark !== undefined) this.#socket.ping(String(mark));
  }
}
