import { type Cancel, Emitter, KIB, MIB, systemClock } from '@invigil/primitives';
import {
  type Alert,
  type ConnectionOptions,
  InvigilError,
  ReconnectingSocket,
  type SentinelNotice,
  type SentinelRequest,
} from '@invigil/protocol';
import type { Keeper, KeptSession } from './backlog-store.ts';
import { OutgoingSession, type SessionHost, type SessionOptions } from './outgoing-session.ts';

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
  /** The exam is over: stop capturing. What was sent before is still delivered, unless the room was deleted. */
  ended: undefined;
  /** This many bytes that were to be recorded never will be. */
  lost: number;
  /** The server has refused this Sentinel, which has stopped. */
  error: InvigilError;
}

/** A fragment's age is written when it goes to the socket, so it must not wait there long. */
const MAX_SOCKET_BYTES = 256 * KIB;
const SOCKET_POLL_MS = 10;

/** A Sentinel's connection and all its sessions. `Sentinel` and `Sharing` are its two public faces. */
export class Sender extends Emitter<SentinelEvents> {
  readonly maxUnstoredBytes: number;
  readonly #host: SessionHost;
  readonly #sessions = new Map<string, OutgoingSession>();
  #cancelPoll: Cancel | undefined;
  #stopped: InvigilError | undefined;
  #ended: InvigilError | undefined;
  #alerts: Alert[] | undefined;

  constructor(options: SentinelOptions, keeper?: Keeper) {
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
      keeper,
      hasRoomFor: (bytes) => this.hasRoomFor(bytes),
      pump: () => this.#pump(),
      noteLoss: (bytes) => this.noteLoss(bytes),
      forget: (session) => this.#sessions.delete(session.id),
    };
  }

  get isConnected(): boolean {
    return this.#host.link.isConnected;
  }

  /** Those that are open or not yet stored, oldest first. */
  get sessions(): OutgoingSession[] {
    return [...this.#sessions.values()];
  }

  /** What has been given to `send` and is not yet stored. */
  get unstoredBytes(): number {
    return this.sessions.reduce((sum, session) => sum + session.keptBytes, 0);
  }

  hasRoomFor(bytes: number): boolean {
    const held = this.unstoredBytes;
    return held === 0 || held + bytes <= this.maxUnstoredBytes;
  }

  open(options: SessionOptions): OutgoingSession {
    const refusal = this.#stopped ?? this.#ended;
    if (refusal) throw refusal;
    for (const other of this.#sessions.values()) if (other.stream === options.stream) other.becomeBacklog();
    return this.#add(new OutgoingSession(options, this.#host));
  }

  /** Delivers what an earlier run has left, as backlog. */
  deliver(earlier: KeptSession): void {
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
    // A deleted room will never take what is left.
    if (error.code === 'room_closed') for (const session of this.sessions) session.end(error);
    this.#stop(error);
    this.emit('error', error);
  }

  #resume(): void {
    // The server takes a limited number at a time, and the newest are the live ones.
    for (const session of this.sessions.reverse()) session.open();
    if (this.#alerts) this.#host.link.send({ type: 'status', alerts: this.#alerts });
    this.emit('connected', undefined);
  }

  #receive(notice: SentinelNotice): void {
    if (notice.type === 'fps.change') this.emit('fps', notice.fps);
    else if ('session' in notice && notice.session) this.#sessions.get(notice.session)?.receive(notice);
    // Sending the same again after a reconnect would only be refused again.
    else if (notice.type === 'error' && !notice.takesBacklog)
      this.#refuse(new InvigilError(notice.code, notice.message));
    if (notice.type === 'error' && notice.code === 'room_closed')
      this.#end(new InvigilError(notice.code, notice.message));
  }

  #end(why: InvigilError): void {
    if (this.#ended) return;
    this.#ended = why;
    for (const session of this.sessions) session.retire(why);
    this.emit('ended', undefined);
  }

  /** The newest sessions go first, so that a backlog does not hold up what is live. */
  #pump(): void {
    const { link, clock } = this.#host;
    if (!link.isConnected || this.#cancelPoll) return;
    for (const session of this.sessions.reverse()) {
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
