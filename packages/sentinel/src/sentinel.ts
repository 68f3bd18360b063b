import {
  type Cancel,
  type ConnectionOptions,
  Emitter,
  InvigilError,
  KIB,
  Link,
  MIB,
  type SentinelNotice,
  type SentinelRequest,
  systemClock,
} from '@invigil/shared';
import { OutgoingSession, type Session, type SessionHost, type SessionOptions } from './session.ts';

export interface SentinelOptions extends ConnectionOptions {
  /** How much may wait to be stored. The default, 256 MiB, is about an hour of a busy screen. */
  maxUnstoredBytes?: number;
}

export interface SentinelEvents {
  connected: undefined;
  /** With the reason. It will connect again by itself. */
  disconnected: string;
  /** A Proctor wants this many frames a second. */
  fps: number;
  /** The server has refused this Sentinel, which has stopped. */
  error: InvigilError;
}

/** A fragment's age is written when it goes to the socket, so it must not wait there long. */
const MAX_SOCKET_BYTES = 256 * KIB;
const SOCKET_POLL_MS = 10;

/** Sends streams to Invigil. It keeps each fragment until it is stored, and resumes after any interruption. */
export class Sentinel extends Emitter<SentinelEvents> {
  readonly #host: SessionHost;
  readonly #maxUnstoredBytes: number;
  readonly #sessions = new Map<string, OutgoingSession>();
  #cancelPoll: Cancel | undefined;
  #stopped: InvigilError | undefined;

  constructor(options: SentinelOptions) {
    super();
    this.#maxUnstoredBytes = options.maxUnstoredBytes ?? 256 * MIB;
    this.#host = {
      clock: options.clock ?? systemClock,
      link: new Link<SentinelRequest, SentinelNotice>('v1/ingest', options, {
        connected: () => this.#resume(),
        disconnected: (reason) => this.emit('disconnected', reason),
        refused: (error) => this.#refuse(error),
        notice: (notice) => this.#receive(notice),
      }),
      hasRoomFor: (bytes) => this.hasRoomFor(bytes),
      pump: () => this.#pump(),
      forget: (session) => this.#sessions.delete(session.id),
    };
  }

  /** What has been given to `send` and is not yet stored. */
  get unstoredBytes(): number {
    return [...this.#sessions.values()].reduce((sum, session) => sum + session.keptBytes, 0);
  }

  hasRoomFor(bytes: number): boolean {
    const held = this.unstoredBytes;
    return held === 0 || held + bytes <= this.#maxUnstoredBytes;
  }

  /** Begins a session, connected or not. It takes the place of the stream's last one, which should then be closed. */
  open(options: SessionOptions): Session {
    if (this.#stopped) throw this.#stopped;
    for (const other of this.#sessions.values()) if (other.stream === options.stream) other.becomeBacklog();
    const session = new OutgoingSession(options, this.#host);
    this.#sessions.set(session.id, session);
    session.open();
    return session;
  }

  /** Disconnects at once. To lose nothing, close every session first. */
  stop(): void {
    this.#stop(new InvigilError('unavailable', 'The Sentinel was stopped before all was stored.'));
  }

  #stop(why: InvigilError): void {
    this.#stopped ??= why;
    this.#cancelPoll?.();
    this.#host.link.close();
    for (const session of this.#sessions.values()) session.end(why);
  }

  #refuse(error: InvigilError): void {
    this.#stop(error);
    this.emit('error', error);
  }

  #resume(): void {
    // The server takes a limited number at a time, and the newest are the live ones.
    for (const session of [...this.#sessions.values()].reverse()) session.open();
    this.emit('connected', undefined);
  }

  #receive(notice: SentinelNotice): void {
    if (notice.type === 'fps.change') this.emit('fps', notice.fps);
    else if ('session' in notice && notice.session) this.#sessions.get(notice.session)?.receive(notice);
    // Sending the same again after a reconnect would only be refused again.
    else if (notice.type === 'error') this.#refuse(new InvigilError(notice.code, notice.message));
  }

  /** The newest sessions go first, so that a backlog does not hold up what is live. */
  #pump(): void {
    const { link, clock } = this.#host;
    if (!link.isConnected || this.#cancelPoll) return;
    for (const session of [...this.#sessions.values()].reverse()) {
      while (link.bufferedBytes < MAX_SOCKET_BYTES && session.sendNext());
    }
    if (link.bufferedBytes < MAX_SOCKET_BYTES) return;
    // A browser's WebSocket has no event for this.
    this.#cancelPoll = clock.after(SOCKET_POLL_MS, () => {
      this.#cancelPoll = undefined;
      this.#pump();
    });
  }
}
