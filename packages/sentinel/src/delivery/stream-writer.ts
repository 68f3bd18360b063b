import { type Cancel, Emitter } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import { isSame } from '../capture/video/picture.ts';
import type { OutgoingSession, SessionOptions } from './outgoing-session.ts';
import type { Sender } from './sender.ts';

export type StreamOptions = Omit<SessionOptions, 'init'>;

export interface Encoded {
  init: Uint8Array;
  media: Uint8Array;
  isJoin: boolean;
  ageMs: number;
}

interface OutletEvents {
  keyframe: undefined;
  /** Another connection has the stream. */
  superseded: undefined;
}

/** What is older has left the server's window, and would only delay what Proctors see. */
const LONG_OUTAGE_MS = 15_000;
/** Backlog is given up a session at a time, so one session may hold only this share of the limit. */
const MAX_SESSION_SHARE = 1 / 8;

/** Puts one stream's fragments into sessions, and decides when a new one begins. */
export class Outlet extends Emitter<OutletEvents> {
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
      // The node that it has reached may have no join fragment.
      sender.on('connected', () => this.emit('keyframe', undefined)),
      sender.on('disconnected', () => (options.alternateOf ? this.#discard() : this.tick())),
    ];
  }

  /** An alternate is of no use unless it is seen at once. */
  get isTaking(): boolean {
    return !this.#isClosed && (this.#sender.isConnected || !this.#options.alternateOf);
  }

  /** It has a session, which the next join fragment will end. */
  get isOutdated(): boolean {
    return this.#current !== undefined && this.#needsSession();
  }

  write({ init, media, isJoin, ageMs }: Encoded): void {
    if (!this.isTaking) return;
    this.#makeRoom(media.length);
    if (isJoin && (this.#needsSession() || !isSame(init, this.#current?.init))) this.#begin(init);
    if (this.#sender.hasRoomFor(media.length)) this.#current?.session.send(media, ageMs);
    else {
      // What follows cannot be decoded without this one.
      this.endSession();
      this.#sender.noteLoss(media.length);
    }
  }

  /** To be called about once a second, which is also the fastest that a failed session is replaced. */
  tick(): void {
    const session = this.#current?.session;
    if (session && !this.#sender.isConnected && session.unstoredMs > LONG_OUTAGE_MS) session.becomeBacklog();
    if (this.isTaking && this.#needsSession()) this.emit('keyframe', undefined);
  }

  /** The next join fragment begins another. */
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
    return session.keptBytes > this.#sender.maxUnstoredBytes * MAX_SESSION_SHARE;
  }

  #begin(init: Uint8Array): void {
    // Opened first, so that the stream is never missing.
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

  /** The oldest goes first: live view needs the newest. */
  #makeRoom(bytes: number): void {
    for (const session of this.#sender.sessions) {
      if (this.#sender.hasRoomFor(bytes)) return;
      if (!session.isClosing || session.keptBytes === 0) continue;
      session.end(
        new InvigilError('too_large', 'The backlog has reached its limit, and its oldest part was given up.'),
      );
    }
  }
}
