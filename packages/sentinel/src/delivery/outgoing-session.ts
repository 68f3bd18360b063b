import { type Cancel, type Clock, Deque, Emitter, toBase64 } from '@invigil/primitives';
import {
  createFrame,
  InvigilError,
  type ReconnectingSocket,
  type SentinelNotice,
  type SentinelRequest,
  stampFrame,
} from '@invigil/protocol';
import { v4 as uuid } from 'uuid';
import type { BacklogSession, BacklogStore } from './backlog-store.ts';
import type { Session, SessionEvents, SessionOptions } from './session.ts';

/** What a session needs from its Sentinel. */
export interface SessionHost {
  readonly clock: Clock;
  readonly link: ReconnectingSocket<SentinelRequest, SentinelNotice>;
  readonly backlog: BacklogStore | undefined;
  hasRoomFor(bytes: number): boolean;
  /** Makes the sender call `sendNext` for as long as there is something to send. */
  sendWaiting(): void;
  noteLoss(bytes: number): void;
  forget(session: OutgoingSession): void;
}

/** When the server has too many sessions open, a session waits this long before it tries again. */
const REOPEN_MS = 1000;

/** Numbers one session's fragments, keeps each until the server acknowledges it, and resends after a reconnect. */
export class OutgoingSession extends Emitter<SessionEvents> implements Session {
  readonly id: string;
  /** A session that is backlog reopens as such after a reconnect, so that it is recorded but not shown live. */
  isBacklog = false;
  isClosing = false;
  unstoredBytes = 0;
  readonly #options: SessionOptions;
  readonly #host: SessionHost;
  readonly #backlog: BacklogStore | undefined;
  /** The fragments that the server has not acknowledged. The first has the sequence number `#stored`. */
  readonly #unstored = new Deque<{ frame: Uint8Array<ArrayBuffer>; beganAt: number }>();
  #settle: (error: InvigilError | undefined) => void = () => {};
  readonly #outcome = new Promise<InvigilError | undefined>((resolve) => {
    this.#settle = resolve;
  });
  #stored = 0;
  /** The sequence number to send next. It is undefined until the server is ready for this session. */
  #cursor: number | undefined;
  /** How often the session has been opened. This is unknown for a session that an earlier page left. */
  #attempts: number | undefined = 0;
  /** The session was opened as live, not as backlog, and the server has not answered yet. */
  #isOpeningLive = false;
  #cancelRetry: Cancel | undefined;
  #error: InvigilError | undefined;

  constructor(options: SessionOptions, host: SessionHost, earlier?: BacklogSession) {
    super();
    this.id = earlier?.id ?? uuid();
    this.#options = options;
    this.#host = host;
    // An alternate is not recorded, so its fragments need not survive a reload.
    this.#backlog = options.alternateOf ? undefined : host.backlog;
    if (earlier) {
      this.#stored = earlier.stored;
      this.#attempts = undefined;
      this.isBacklog = this.isClosing = true;
      for (const { media, beganAt } of earlier.fragments) this.#hold(media, beganAt);
    } else this.#backlog?.begin(this.id, options);
  }

  /** The age of the oldest fragment that is not stored. */
  get unstoredMs(): number {
    return this.#ageOf(this.#stored);
  }

  /**
   * How far the uplink is behind. An alternate is acknowledged on arrival, so its oldest unacknowledged fragment also
   * reveals queues in the network. Other sessions can only measure what has not yet entered the socket.
   */
  get delayMs(): number {
    if (this.#cursor === undefined || this.isBacklog) return 0;
    return this.#ageOf(this.#options.alternateOf ? this.#stored : this.#cursor);
  }

  get stream(): string {
    return this.#options.stream;
  }

  send(fragment: Uint8Array, ageMs = 0): void {
    if (this.isClosing) throw this.#error ?? new Error('This session is closed. Open another.');
    if (!this.#host.hasRoomFor(fragment.length)) {
      throw new InvigilError('unavailable', 'Too much is waiting to be stored. Wait for the event `stored`.');
    }
    const beganAt = this.#host.clock.now() - ageMs;
    this.#backlog?.keep(this.id, this.#stored + this.#unstored.length, { media: fragment, beganAt });
    this.#hold(fragment, beganAt);
    this.#host.sendWaiting();
  }

  /** Accepts no more fragments, and closes the session once the waiting ones are sent. */
  finish(): void {
    this.isClosing = true;
    this.#host.sendWaiting();
  }

  async close(): Promise<void> {
    this.finish();
    const error = await this.#outcome;
    if (error) throw error;
  }

  /** Ends the session's time as a live stream. Its waiting fragments are still delivered for the recording. */
  endLive(why: InvigilError): void {
    this.isBacklog = true;
    this.finish();
    this.#report(why);
  }

  /** Opens the session on the current connection, or does nothing if there is none. */
  open(): void {
    const { stream, init, canKeyframe, alternateOf, timeline, tags } = this.#options;
    this.#cursor = undefined;
    this.#cancelRetry?.();
    if (!this.#host.link.isConnected) return;
    this.#isOpeningLive = !this.isBacklog;
    this.#host.link.send({
      ...{ type: 'session.open', session: this.id, stream, canKeyframe, alternateOf, timeline, tags },
      init: toBase64(init),
      acked: this.#stored,
      attempt: this.#attempts === undefined ? undefined : this.#attempts++,
      backlog: this.isBacklog || undefined,
    });
  }

  /** Sends the next fragment, or closes a finished session. Returns whether a fragment was sent. */
  sendNext(): boolean {
    const { link, clock } = this.#host;
    const sequence = this.#cursor;
    if (sequence === undefined) return false;
    const fragment = this.#unstored.at(sequence - this.#stored);
    if (fragment) {
      // The socket may still be holding this frame from an earlier try, so the header goes on a copy.
      const frame = fragment.frame.slice();
      stampFrame(frame, { sequence, time: Math.max(0, clock.now() - fragment.beganAt), isJoin: false, duration: 0 });
      link.sendFrame(frame);
      this.#cursor = sequence + 1;
    } else if (this.isClosing) {
      link.send({ type: 'session.close', session: this.id });
      this.#cursor = undefined;
    }
    return fragment !== undefined;
  }

  receive(notice: SentinelNotice): void {
    if (notice.type === 'keyframe.request') this.emit('keyframe', undefined);
    else if (notice.type === 'ack') this.#release(notice.next);
    else if (notice.type === 'session.ready' || notice.type === 'resend') {
      if (notice.type === 'session.ready') this.#release(notice.next);
      this.#isOpeningLive = false;
      this.#cursor = Math.max(notice.next, this.#stored);
      this.#host.sendWaiting();
    } else if (notice.type === 'session.closed') {
      this.#release(notice.next);
      const isWhole = this.isClosing && this.#unstored.length === 0;
      this.end(isWhole ? undefined : new InvigilError('bad_message', 'The server closed this session. Open another.'));
    } else if (notice.type === 'error') this.#fail(new InvigilError(notice.code, notice.message), notice.takesBacklog);
  }

  /** Ends the session, and drops the fragments that are not stored yet. */
  end(error: InvigilError | undefined): void {
    this.#backlog?.forget(this.id);
    // Fragments that are refused because the exam is over were never meant to be recorded, so they are not a loss.
    const isLoss = this.unstoredBytes > 0 && !this.#options.alternateOf && error?.code !== 'room_closed';
    if (isLoss) this.#host.noteLoss(this.unstoredBytes);
    this.suspend(error);
  }

  /** Ends the session, but leaves its fragments in the backlog store for a later page to deliver. */
  suspend(error: InvigilError | undefined): void {
    this.isClosing = true;
    this.#cancelRetry?.();
    this.#host.forget(this);
    this.#settle(error);
    if (error) this.#report(error);
  }

  #fail(error: InvigilError, takesBacklog = false): void {
    if (error.code === 'unavailable') this.#host.link.reconnect(error.message);
    else if (error.code === 'rate_limited') this.#cancelRetry = this.#host.clock.after(REOPEN_MS, () => this.open());
    else if (error.code === 'superseded' || takesBacklog) {
      this.endLive(error);
      if (takesBacklog && this.#isOpeningLive) this.open();
    } else this.end(error);
  }

  #hold(media: Uint8Array, beganAt: number): void {
    const frame = createFrame(this.id, media);
    this.#unstored.push({ frame, beganAt });
    this.unstoredBytes += frame.length;
  }

  #ageOf(sequence: number): number {
    const fragment = this.#unstored.at(sequence - this.#stored);
    return fragment ? this.#host.clock.now() - fragment.beganAt : 0;
  }

  #report(error: InvigilError): void {
    if (this.#error) return;
    this.#error = error;
    this.emit('error', error);
  }

  #release(next: number): void {
    if (next <= this.#stored) return;
    for (; this.#stored < next && this.#unstored.length > 0; this.#stored++) {
      this.unstoredBytes -= this.#unstored.shift()?.frame.length ?? 0;
    }
    if (this.#cursor !== undefined) this.#cursor = Math.max(this.#cursor, this.#stored);
    this.#backlog?.release(this.id, this.#stored);
    this.emit('stored', this.#stored);
  }
}
