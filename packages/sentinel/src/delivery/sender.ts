import { type Cancel, Emitter, KIB, MIB, systemClock } from '@invigil/primitives';
import {
  type Alert,
  type ConnectionOptions,
  InvigilError,
  ReconnectingSocket,
  type SentinelNotice,
  type SentinelRequest,
} from '@invigil/protocol';
import type { BacklogSession, BacklogStore } from './backlog-store.ts';
import { OutgoingSession, type SessionHost } from './outgoing-session.ts';
import type { SessionOptions } from './session.ts';

export interface SentinelOptions extends ConnectionOptions {
  /** How much may wait to be stored. The default, 256 MiB, is about an hour of a busy screen. */
  maxUnstoredBytes?: number;
}

export interface SentinelEvents {
  connected: undefined;
  /** The connection was lost for this reason. The Sentinel reconnects by itself. */
  disconnected: string;
  /** A Proctor wants this many frames a second. */
  fps: number;
  /** The exam is over, so capturing should stop. Earlier fragments are still delivered, unless the room was deleted. */
  ended: undefined;
  /** This many bytes that were to be recorded never will be. */
  lost: number;
  /** The server has refused this Sentinel, which has stopped. */
  error: InvigilError;
}

/**
 * A fragment's age is written when it enters the socket, so the socket's buffer must stay short for that age to hold.
 */
const MAX_SOCKET_BYTES = 256 * KIB;
const SOCKET_POLL_MS = 10;

/**
 * Owns a Sentinel's connection and all its sessions. The public classes `Sentinel` and `Sharing` are both built on it.
 */
export class Sender extends Emitter<SentinelEvents> {
  readonly maxUnstoredBytes: number;
  readonly #host: SessionHost;
  readonly #sessions = new Map<string, OutgoingSession>();
  #cancelPoll: Cancel | undefined;
  #stopped: InvigilError | undefined;
  #ended: InvigilError | undefined;
  #alerts: Alert[] | undefined;

  constructor(options: SentinelOptions, backlog?: BacklogStore) {
    super();
    this.maxUnstoredBytes = options.maxUnstoredBytes ?? 256 * MIB;
    this.#host = {
      clock: options.clock ?? systemClock,
      link: new ReconnectingSocket<SentinelRequest, SentinelNotice>('v1/ingest', options, {
        connected: () => this.#resume(),
        disconnected: (reason) => this.emit('disconnected', reason),
        refused: (error) => this.#refuse(error),
        notice: (notice) => this.#receive(notice),
      }),
      backlog,
      hasRoomFor: (bytes) => this.hasRoomFor(bytes),
      sendWaiting: () => this.#sendWaiting(),
      noteLoss: (bytes) => this.noteLoss(bytes),
      forget: (session) => this.#sessions.delete(session.id),
    };
  }

  get isConnected(): boolean {
    return this.#host.link.isConnected;
  }

  /** The sessions that are open or not yet fully stored, oldest first. */
  get sessions(): OutgoingSession[] {
    return [...this.#sessions.values()];
  }

  /** The number of bytes that were given to `send` and are not yet stored. */
  get unstoredBytes(): number {
    return this.sessions.reduce((sum, session) => sum + session.unstoredBytes, 0);
  }

  hasRoomFor(bytes: number): boolean {
    const held = this.unstoredBytes;
    return held === 0 || held + bytes <= this.maxUnstoredBytes;
  }

  open(options: SessionOptions): OutgoingSession {
    const refusal = this.#stopped ?? this.#ended;
    if (refusal) throw refusal;
    for (const other of this.#sessions.values()) if (other.stream === options.stream) other.isBacklog = true;
    return this.#add(new OutgoingSession(options, this.#host));
  }

  /** Delivers a session that an earlier page left, as backlog. */
  deliver(earlier: BacklogSession): void {
    this.#add(new OutgoingSession(earlier.options, this.#host, earlier));
  }

  noteLoss(bytes: number): void {
    this.emit('lost', bytes);
  }

  setAlerts(alerts: readonly Alert[]): void {
    if (alerts.join() === this.#alerts?.join()) return;
    this.#alerts = [...alerts];
    this.#host.link.send({ type: 'status', alerts: this.#alerts });
  }

  stop(): void {
    this.#stop(new InvigilError('unavailable', 'The Sentinel was stopped before all was stored.'));
  }

  #add(session: OutgoingSession): OutgoingSession {
    this.#sessions.set(session.id, session);
    session.open();
    return session;
  }

  #stop(why: InvigilError): void {
    this.#stopped ??= why;
    this.#cancelPoll?.();
    this.#host.link.close();
    for (const session of this.#sessions.values()) session.suspend(why);
  }

  #refuse(error: InvigilError): void {
    // The room was deleted, so the remaining fragments can never be delivered.
    if (error.code === 'room_closed') for (const session of this.sessions) session.end(error);
    this.#stop(error);
    this.emit('error', error);
  }

  #resume(): void {
    // The server limits how many sessions are open at once, so the newest, which are the live ones, open first.
    for (const session of this.sessions.reverse()) session.open();
    if (this.#alerts) this.#host.link.send({ type: 'status', alerts: this.#alerts });
    this.emit('connected', undefined);
  }

  #receive(notice: SentinelNotice): void {
    if (notice.type === 'fps.change') this.emit('fps', notice.fps);
    else if ('session' in notice && notice.session) this.#sessions.get(notice.session)?.receive(notice);
    // An error that names no session stops the Sentinel, because a reconnect would only be refused in the same way.
    else if (notice.type === 'error' && !notice.takesBacklog)
      this.#refuse(new InvigilError(notice.code, notice.message));
    if (notice.type === 'error' && notice.code === 'room_closed')
      this.#end(new InvigilError(notice.code, notice.message));
  }

  #end(why: InvigilError): void {
    if (this.#ended) return;
    this.#ended = why;
    for (const session of this.sessions) session.endLive(why);
    this.emit('ended', undefined);
  }

  /**
   * Fills the socket with waiting fragments. The newest sessions go first, so that backlog does not delay live ones.
   */
  #sendWaiting(): void {
    const { link, clock } = this.#host;
    if (!link.isConnected || this.#cancelPoll) return;
    for (const session of this.sessions.reverse()) {
      while (link.bufferedBytes < MAX_SOCKET_BYTES && session.sendNext());
    }
    if (link.bufferedBytes < MAX_SOCKET_BYTES) return;
    // A browser's WebSocket has no event for a drained buffer, so the sender polls.
    this.#cancelPoll = clock.after(SOCKET_POLL_MS, () => {
      this.#cancelPoll = undefined;
      this.#sendWaiting();
    });
  }
}
