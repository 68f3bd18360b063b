import { type Cancel, type Clock, Deque, Emitter, toBase64 } from '@invigil/primitives';
import {
  createFrame,
  InvigilError,
  type ReconnectingSocket,
  type SentinelNotice,
  type SentinelRequest,
  stampFrame,
} from '@invigil/protocol';
import type { Keeper, KeptSession } from './backlog-store.ts';

export interface SessionOptions {
  /** `screen`, `screen-2`, `camera`, … */
  stream: string;
  /** The init segment: `ftyp` and `moov`. */
  init: Uint8Array;
  /** Whether you answer `keyframe` events. Defaults to true. */
  canKeyframe?: boolean;
  /** Makes it another rendition of that stream: shown, and not recorded. */
  alternateOf?: string;
  /** Sessions with the same id here count their decode times from one instant. */
  timeline?: string;
  tags?: Record<string, string>;
}

export interface SessionEvents {
  /** Encode the next frame as a keyframe. */
  keyframe: undefined;
  /** This many fragments are now stored. */
  stored: number;
  /** The session takes no more fragments. */
  error: InvigilError;
}

/** One run of one stream's encoder. */
export interface Session {
  readonly id: string;
  on<Name extends keyof SessionEvents>(name: Name, listener: (event: SessionEvents[Name]) => void): Cancel;
  /**
   * Sends a fragment that began `ageMs` ago, and keeps it until it is stored.
   * Throws if the session has ended, or if the Sentinel has no room for it.
   */
  send(fragment: Uint8Array, ageMs?: number): void;
  /** Resolves when every fragment is stored. */
  close(): Promise<void>;
}

/** What a session needs from its Sentinel. */
export interface SessionHost {
  readonly clock: Clock;
  readonly link: ReconnectingSocket<SentinelRequest, SentinelNotice>;
  readonly keeper: Keeper | undefined;
  hasRoomFor(bytes: number): boolean;
  /** Has `sendNext` called while there is something to send. */
  pump(): void;
  noteLoss(bytes: number): void;
  forget(session: OutgoingSession): void;
}

/** How long a session waits for its turn when the server has too many open. */
const REOPEN_MS = 1000;

export class OutgoingSession extends Emitter<SessionEvents> implements Session {
  readonly id: string;
  readonly #options: SessionOptions;
  readonly #host: SessionHost;
  readonly #keeper: Keeper | undefined;
  /** The fragments from `#stored` on. */
  readonly #kept = new Deque<{ frame: Uint8Array<ArrayBuffer>; beganAt: number }>();
  readonly #outcome: Promise<InvigilError | undefined>;
  #settle: (error: InvigilError | undefined) => void = () => {};
  #keptBytes = 0;
  #stored = 0;
  /** The next to send; nothing until the server is ready for it. */
  #cursor: number | undefined;
  /** Unknown for a session of an earlier run. */
  #attempts: number | undefined = 0;
  /** The server has not answered an open that asked to be shown. */
  #awaitsStage = false;
  #cancelRetry: Cancel | undefined;
  #isClosing = false;
  #isBacklog = false;
  #error: InvigilError | undefined;

  constructor(options: SessionOptions, host: SessionHost, earlier?: KeptSession) {
    super();
    this.id = earlier?.id ?? randomUuid();
    this.#options = options;
    this.#host = host;
    this.#outcome = new Promise((resolve) => {
      this.#settle = resolve;
    });
    // An alternate is not recorded, so nobody wants it later.
    this.#keeper = options.alternateOf ? undefined : host.keeper;
    if (earlier) {
      this.#stored = earlier.stored;
      this.#attempts = undefined;
      this.#isBacklog = this.#isClosing = true;
      for (const { media, beganAt } of earlier.fragments) this.#hold(media, beganAt);
    } else this.#keeper?.begin(this.id, options);
  }

  get isBacklog(): boolean {
    return this.#isBacklog;
  }

  get isClosing(): boolean {
    return this.#isClosing;
  }

  /** The age of the oldest fragment that is not stored. */
  get unstoredMs(): number {
    return this.#ageOf(this.#stored);
  }

  /** How far the uplink is behind. An alternate is acknowledged on arrival, which shows what hides in the network too. */
  get delayMs(): number {
    if (this.#cursor === undefined || this.#isBacklog) return 0;
    return this.#ageOf(this.#options.alternateOf ? this.#stored : this.#cursor);
  }

  get stream(): string {
    return this.#options.stream;
  }

  get keptBytes(): number {
    return this.#keptBytes;
  }

  send(fragment: Uint8Array, ageMs = 0): void {
    if (this.#isClosing) throw this.#error ?? new Error('This session is closed. Open another.');
    if (!this.#host.hasRoomFor(fragment.length)) {
      throw new InvigilError('unavailable', 'Too much is waiting to be stored. Wait for the event `stored`.');
    }
    const beganAt = this.#host.clock.now() - ageMs;
    this.#keeper?.keep(this.id, this.#stored + this.#kept.length, { media: fragment, beganAt });
    this.#hold(fragment, beganAt);
    this.#host.pump();
  }

  /** Takes no more fragments, and closes once those that it has are sent. */
  finish(): void {
    this.#isClosing = true;
    this.#host.pump();
  }

  async close(): Promise<void> {
    this.finish();
    const error = await this.#outcome;
    if (error) throw error;
  }

  /** A newer session has its stream, so after a reconnect it is only delivered. */
  becomeBacklog(): void {
    this.#isBacklog = true;
  }

  /** It may not be shown any longer, but what it has captured is still wanted for the recording. */
  retire(why: InvigilError): void {
    this.becomeBacklog();
    this.finish();
    this.#report(why);
  }

  /** Opens it on a new connection. */
  open(): void {
    const { stream, init, canKeyframe, alternateOf, timeline, tags } = this.#options;
    this.#cursor = undefined;
    this.#cancelRetry?.();
    if (!this.#host.link.isConnected) return;
    this.#awaitsStage = !this.#isBacklog;
    this.#host.link.send({
      ...{ type: 'session.open', session: this.id, stream, canKeyframe, alternateOf, timeline, tags },
      init: toBase64(init),
      acked: this.#stored,
      attempt: this.#attempts === undefined ? undefined : this.#attempts++,
      backlog: this.#isBacklog || undefined,
    });
  }

  /** Returns false if it had nothing to send. */
  sendNext(): boolean {
    const { link, clock } = this.#host;
    const sequence = this.#cursor;
    if (sequence === undefined) return false;
    const kept = this.#kept.at(sequence - this.#stored);
    if (kept) {
      // The socket may still be holding this frame from an earlier try, so the header goes on a copy.
      const frame = kept.frame.slice();
      stampFrame(frame, { sequence, time: Math.max(0, clock.now() - kept.beganAt), isJoin: false, duration: 0 });
      link.sendFrame(frame);
      this.#cursor = sequence + 1;
    } else if (this.#isClosing) {
      link.send({ type: 'session.close', session: this.id });
      this.#cursor = undefined;
    }
    return kept !== undefined;
  }

  receive(notice: SentinelNotice): void {
    if (notice.type === 'keyframe.request') this.emit('keyframe', undefined);
    else if (notice.type === 'ack') this.#release(notice.next);
    else if (notice.type === 'session.ready' || notice.type === 'resend') {
      if (notice.type === 'session.ready') this.#release(notice.next);
      this.#awaitsStage = false;
      this.#cursor = Math.max(notice.next, this.#stored);
      this.#host.pump();
    } else if (notice.type === 'session.closed') {
      this.#release(notice.next);
      const isWhole = this.#isClosing && this.#kept.length === 0;
      this.end(isWhole ? undefined : new InvigilError('bad_message', 'The server closed this session. Open another.'));
    } else if (notice.type === 'error') this.#fail(new InvigilError(notice.code, notice.message), notice.takesBacklog);
  }

  /** Gives up what is left of it. */
  end(error: InvigilError | undefined): void {
    this.#keeper?.forget(this.id);
    // What the server refuses of an exam that is over was never wanted.
    const isLoss = this.#keptBytes > 0 && !this.#options.alternateOf && error?.code !== 'room_closed';
    if (isLoss) this.#host.noteLoss(this.#keptBytes);
    this.suspend(error);
  }

  /** Leaves what is left of it to a later run. */
  suspend(error: InvigilError | undefined): void {
    this.#isClosing = true;
    this.#cancelRetry?.();
    this.#host.forget(this);
    this.#settle(error);
    if (error) this.#report(error);
  }

  #fail(error: InvigilError, takesBacklog = false): void {
    if (error.code === 'unavailable') this.#host.link.reconnect(error.message);
    else if (error.code === 'rate_limited') this.#cancelRetry = this.#host.clock.after(REOPEN_MS, () => this.open());
    else if (error.code === 'superseded' || takesBacklog) {
      this.retire(error);
      if (takesBacklog && this.#awaitsStage) this.open();
    } else this.end(error);
  }

  #hold(media: Uint8Array, beganAt: number): void {
    const frame = createFrame(this.id, media);
    this.#kept.push({ frame, beganAt });
    this.#keptBytes += frame.length;
  }

  #ageOf(sequence: number): number {
    const kept = this.#kept.at(sequence - this.#stored);
    return kept ? this.#host.clock.now() - kept.beganAt : 0;
  }

  #report(error: InvigilError): void {
    if (this.#error) return;
    this.#error = error;
    this.emit('error', error);
  }

  #release(next: number): void {
    if (next <= this.#stored) return;
    for (; this.#stored < next && this.#kept.length > 0; this.#stored++) {
      this.#keptBytes -= this.#kept.shift()?.frame.length ?? 0;
    }
    if (this.#cursor !== undefined) this.#cursor = Math.max(this.#cursor, this.#stored);
    this.#keeper?.release(this.id, this.#stored);
    this.emit('stored', this.#stored);
  }
}

/** `crypto.randomUUID` is missing from pages that are not served over TLS. */
function randomUuid(): string {
  const digits = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (kind, index: number) => {
    const random = digits[index] ?? 0;
    return (kind === 'x' ? random % 16 : 8 + (random % 4)).toString(16);
  });
}
