import type { Socket } from 'node:net';
import { MIB } from '@invigil/primitives';
import type { ProctorNotice } from '@invigil/protocol';
import { retainUntilWritten } from '@invigil/shared';
import type { WebSocket } from 'ws';
import { UnreadBytes } from './unread-bytes.ts';

/** Something that has messages for a Proctor. */
export interface Sender {
  /** Sends at most one fragment. `blocked` means that it has a fragment for which the socket has no room. */
  advance(): 'more' | 'idle' | 'blocked';
}

/** A client could answer pings without reading the rest. This limit on the socket's own buffer catches that. */
const MAX_BUFFERED_BYTES = 2 * MIB;

/** Shares one socket fairly among its senders. All that is due in one turn of the event loop goes out in one write. */
export class SendScheduler {
  readonly notify: (notice: ProctorNotice) => void;
  readonly #socket: WebSocket;
  readonly #tcp: Socket;
  readonly #unread = new UnreadBytes();
  #ready = new Set<Sender>();
  #isScheduled = false;

  constructor(socket: WebSocket, tcp: Socket, notify: (notice: ProctorNotice) => void) {
    this.#socket = socket;
    this.#tcp = tcp;
    this.notify = notify;
    tcp.on('drain', () => this.#schedule());
    socket.on('pong', (mark) => {
      this.#unread.ponged(Number(mark.toString()));
      this.#schedule();
    });
  }

  hasRoomFor(bytes: number): boolean {
    return this.#unread.hasRoomFor(bytes) && this.#socket.bufferedAmount < MAX_BUFFERED_BYTES;
  }

  send(frame: Uint8Array): void {
    this.#socket.send(frame, retainUntilWritten(frame));
    this.#unread.sent(frame.length);
    this.#ping(false);
  }

  /** Has the sender advanced soon, and again until it is idle. */
  wake(sender: Sender): void {
    this.#ready.add(sender);
    this.#schedule();
  }

  forget(sender: Sender): void {
    this.#ready.delete(sender);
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
    // A sender that is added again goes to the back, and this loop reaches it there.
    for (const sender of this.#ready) {
      const outcome = sender.advance();
      if (outcome === 'blocked') {
        // The blocked sender stays at the front, or other senders' small fragments would starve its large one.
        this.#ping(true);
        break;
      }
      this.#ready.delete(sender);
      if (outcome === 'more') this.#ready.add(sender);
    }
    this.#tcp.uncork();
    // A set that lives long keeps each of its earlier tables alive until the next full collection.
    if (this.#ready.size === 0) this.#ready = new Set();
  }

  #ping(isWaiting: boolean): void {
    const mark = this.#unread.takePing(isWaiting);
    if (mark !== undefined) this.#socket.ping(String(mark));
  }
}
