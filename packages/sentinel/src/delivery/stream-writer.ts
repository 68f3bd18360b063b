import { type Cancel, Emitter, isSame } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import type { OutgoingSession } from './outgoing-session.ts';
import type { Sender } from './sender.ts';
import type { SessionOptions } from './session.ts';

export type StreamOptions = Omit<SessionOptions, 'init'>;

export interface EncodedFragment {
  init: Uint8Array;
  media: Uint8Array;
  isJoin: boolean;
  ageMs: number;
}

interface StreamWriterEvents {
  keyframe: undefined;
  /** Another connection has taken over the stream. */
  superseded: undefined;
}

/**
 * After an outage this long, the waiting fragments become backlog. They are about to leave the server's window, and
 * sending them first would only delay the live picture.
 */
const LONG_OUTAGE_MS = 15_000;
/** A full backlog is dropped one whole session at a time, so a session may hold only this share of the limit. */
const MAX_SESSION_SHARE = 1 / 8;

/** Puts one stream's fragments into sessions, and decides when a new one begins. */
export class StreamWriter extends Emitter<StreamWriterEvents> {
  readonly #sender: Sender;
  readonly #options: StreamOptions;
  readonly #subscriptions: Cancel[];
  #current: { session: OutgoingSession; init: Uint8Array; unsubscribe: Cancel[] } | undefined;
  #isClosed = false;

  constructor(sender: Sender, options: StreamOptions) {
    super();
    this.#sender = sender;
    this.#options = options;
    this.#subscriptions = [
      // The connection may have reached another node, which has no join fragment yet.
      sender.on('connected', () => this.emit('keyframe', undefined)),
      sender.on('disconnected', () => (options.alternateOf ? this.#discard() : this.tick())),
    ];
  }

  /** An alternate is not recorded, so its fragments are accepted only while they can be sent at once. */
  get isAccepting(): boolean {
    return !this.#isClosed && (this.#sender.isConnected || !this.#options.alternateOf);
  }

  /** Whether there is a current session that the next join fragment will replace. */
  get isOutdated(): boolean {
    return this.#current !== undefined && this.#needsSession();
  }

  write({ init, media, isJoin, ageMs }: EncodedFragment): void {
    if (!this.isAccepting) return;
    this.#makeRoom(media.length);
    if (isJoin && (this.#needsSession() || !isSame(init, this.#current?.init))) this.#begin(init);
    if (this.#sender.hasRoomFor(media.length)) this.#current?.session.send(media, ageMs);
    else {
      // Later fragments cannot be decoded without this one, so the session has to end.
      this.endSession();
      this.#sender.noteLoss(media.length);
    }
  }

  /** The owner must call this about once a second. A failed session is replaced no more often than that. */
  tick(): void {
    const session = this.#current?.session;
    if (session && !this.#sender.isConnected && session.unstoredMs > LONG_OUTAGE_MS) session.isBacklog = true;
    if (this.isAccepting && this.#needsSession()) this.emit('keyframe', undefined);
  }

  /** Closes the current session. The next join fragment begins a new one. */
  endSession(): void {
    this.#detach()?.finish();
  }

  close(): void {
    this.#isClosed = true;
    for (const cancel of this.#subscriptions) cancel();
    this.endSession();
  }

  #needsSession(): boolean {
    const session = this.#current?.session;
    if (!session || (session.isBacklog && this.#sender.isConnected)) return true;
    return session.unstoredBytes > this.#sender.maxUnstoredBytes * MAX_SESSION_SHARE;
  }

  #begin(init: Uint8Array): void {
    // The new session opens before the old one closes, so that Proctors never see the stream disappear.
    const session = this.#sender.open({ ...this.#options, init });
    this.endSession();
    const unsubscribe = [
      session.on('keyframe', () => this.emit('keyframe', undefined)),
      session.on('error', (error) => {
        this.#detach();
        // After any other error the next tick begins another session, and the sender reports what was lost.
        if (error.code === 'superseded') this.emit('superseded', undefined);
      }),
    ];
    this.#current = { session, init, unsubscribe };
  }

  #detach(): OutgoingSession | undefined {
    const current = this.#current;
    this.#current = undefined;
    for (const cancel of current?.unsubscribe ?? []) cancel();
    return current?.session;
  }

  #discard(): void {
    this.#detach()?.end(undefined);
  }

  /** Drops closed sessions until `bytes` fit. The oldest go first, because the live view needs the newest. */
  #makeRoom(bytes: number): void {
    for (const session of this.#sender.sessions) {
      if (this.#sender.hasRoomFor(bytes)) return;
      if (!session.isClosing || session.unstoredBytes === 0) continue;
      session.end(
        new InvigilError('too_large', 'The backlog has reached its limit, and its oldest part was given up.'),
      );
    }
  }
}
