import type { Init } from '@invigil/mp4';
import { toBase64 } from '@invigil/primitives';
import { type EndReason, examEnded, type InvigilError, type SentinelNotice } from '@invigil/protocol';
import {
  type Context,
  FragmentWindow,
  LASTING_INIT_BYTES,
  type Progress,
  type RoomEvent,
  type SessionEntry,
  type SessionInfo,
  type SessionState,
} from '@invigil/shared';
import { KeyframePolicy } from '../live/keyframe-policy.ts';
import type { Recordable, Recorder } from '../recording/recorder.ts';
import { ResendPolicy } from '../recording/resend-policy.ts';
import type { ExamEnd } from '../rooms/exam-end.ts';
import { type Arrival, stamp } from './stamp.ts';

/** A Sentinel's connection: a WebSocket or an upload. */
export interface Sender {
  notify(notice: SentinelNotice): void;
}

/** One open of a session, which lasts until its sender leaves or loses it. */
export interface Opening {
  sender: Sender;
  epoch: number;
  attempt: number | undefined;
  isLive: boolean;
  initBytes: Uint8Array;
  init: Init;
}

/** What a session needs from its room. */
export interface SessionHost {
  readonly context: Context;
  readonly recorder: Recorder;
  readonly end: Pick<ExamEnd, 'excludes'>;
  publish(event: RoomEvent): void;
}

const ALTERNATE_ACK_MS = 1000;

/**
 * One session on this ingest. Live view must not wait for storage, so it keeps three places in the sequence:
 * `stored` ≤ `queued` ≤ `seen`. What storage could not take is asked for again later, and is not shown twice.
 */
export class Session implements Recordable {
  readonly info: SessionInfo;
  readonly queue = { bytes: 0 };
  readonly #fingerprint: string;
  readonly #firstEpoch: number;
  readonly #host: SessionHost;
  readonly #keyframes: KeyframePolicy;
  readonly #resends = new ResendPolicy();
  #window: FragmentWindow;
  #opening: Opening | undefined;
  #epoch = 0;
  #attempt: number | undefined;
  /** As Proctors know it; nothing if they never have. */
  #status: SessionState['status'] | undefined;
  #phase: 'open' | 'closing' | 'close-queued' | 'closed' = 'open';
  #seen: Progress = { next: 0 };
  #queued: Progress = { next: 0 };
  #stored: Progress = { next: 0 };
  #acked = { next: 0, at: 0 };
  /** A fragment was left out for lack of room, and has not come again. */
  #isOwed = false;
  #leftAt = 0;

  constructor(info: SessionInfo, fingerprint: string, firstEpoch: number, host: SessionHost) {
    this.info = info;
    this.#fingerprint = fingerprint;
    this.#firstEpoch = firstEpoch;
    this.#host = host;
    this.#keyframes = new KeyframePolicy(host.context.windowMs);
    this.#window = this.#emptyWindow();
  }

  get sender(): Sender | undefined {
    return this.#opening?.sender;
  }

  get epoch(): number {
    return this.#epoch;
  }

  get window(): FragmentWindow {
    return this.#window;
  }

  get isLive(): boolean {
    return this.#status === 'live';
  }

  /** It has a sender, who has not closed it. */
  get isOpen(): boolean {
    return this.#opening !== undefined && this.#phase === 'open';
  }

  get entry(): SessionEntry {
    const { info, epoch } = this;
    const isClosed = this.#phase === 'closed';
    return {
      info,
      epoch,
      isClosed,
      attempt: this.#attempt,
      fingerprint: this.#fingerprint,
      firstEpoch: this.#firstEpoch,
      stored: this.#stored,
    };
  }

  /** Storage could not take some of what has come. */
  get hasOverflowed(): boolean {
    return this.#queued.next < this.#seen.next;
  }

  get state(): SessionState | undefined {
    if (!this.#status) return undefined;
    const init = this.isLive ? this.#opening?.initBytes : undefined;
    return { info: this.info, epoch: this.#epoch, status: this.#status, next: this.#window.next, init };
  }

  /** Gives the session to a sender. `stored` is what others know to be stored. */
  open(opening: Opening, stored: Progress): void {
    const previous = this.sender;
    if (previous && previous !== opening.sender) this.#tellSuperseded();
    this.#opening = opening;
    this.#epoch = opening.epoch;
    this.#attempt = opening.attempt;
    if (stored.next > this.#stored.next) this.#stored = stored;
    if (stored.next > this.#queued.next) this.#queued = stored;
    if (stored.next > this.#seen.next) this.#seen = stored;
    this.#resends.answered();
    this.#acked.next = this.#stored.next;
    this.#notify('session.ready', this.#stored.next);

    if (opening.isLive && this.#phase === 'open') {
      if (this.#window.next !== this.#seen.next) this.#window = this.#emptyWindow();
      this.#show('live');
    } else this.hide('disconnected');
    this.save();
    this.#finishClosing();
    this.tick(this.#host.context.clock.now());
  }

  /** Throws for damaged media, or what began after the exam, and changes nothing then. */
  accept(arrival: Arrival): void {
    const opening = this.#opening;
    if (!opening) return;
    const isNew = arrival.sequence === this.#seen.next && this.#phase === 'open';
    const isWanted = arrival.sequence === this.#queued.next && (isNew || this.hasOverflowed);
    if (arrival.sequence > this.#seen.next && this.#phase === 'open') this.#askAgain(this.#seen.next);
    if (!isNew && !isWanted) return;

    const { session, sentinel, alternateOf } = this.info;
    const source = { session, init: opening.init, limits: this.#host.context.limits };
    const { fragment, after } = stamp(arrival, source, isNew ? this.#seen : this.#queued);
    if (isNew && this.#host.end.excludes(fragment.startTime)) throw examEnded(false);
    if (isNew) this.#seen = after;
    if (isNew && this.isLive) {
      this.#window.evict(arrival.arrivalTime);
      this.#window.add(fragment);
      this.#host.publish({ kind: 'fragment', sentinel, session, fragment });
    }
    if (!isWanted) return;
    this.#resends.answered();
    if (alternateOf) this.#queued = this.#stored = after;
    else if (this.#host.recorder.hasRoom(this)) {
      this.#queued = after;
      this.#isOwed = false;
      this.#host.recorder.add(this, opening.initBytes, fragment, () => this.#markStored(after));
      this.#finishClosing();
    } else this.#isOwed = true;
  }

  /** Takes no new fragments. The sender hears `session.closed` once all that came is stored. */
  close(reason: EndReason = 'closed'): void {
    if (this.#phase !== 'open') return;
    this.#phase = 'closing';
    this.hide(reason);
    this.#finishClosing();
  }

  /** Closes with what storage has taken, for a sender that cannot send the rest again. */
  cut(reason: EndReason = 'closed'): void {
    this.#seen = this.#queued;
    this.#isOwed = false;
    this.close(reason);
    this.#finishClosing();
  }

  /** Ends it without a trace, and tells its sender why. */
  discard({ code, message }: InvigilError): void {
    this.sender?.notify({ type: 'error', code, message, session: this.info.session });
    this.#opening = undefined;
  }

  /** The exam has ended. What its sender has captured is still recorded. */
  dismiss(): void {
    const { code, message, concerning } = examEnded(true);
    this.hide('closed');
    this.sender?.notify({ type: 'error', code, message, ...concerning, session: this.info.session });
  }

  /** Stops showing it. It is still recorded. */
  hide(reason: EndReason): void {
    if (this.isLive) this.#show(reason);
  }

  /** Another session has taken its stream, through `by` if that is a connection to this ingest. */
  replace(by: Sender | undefined): void {
    this.hide('replaced');
    if (this.sender !== by) this.#tellSuperseded();
  }

  /** It was opened on another ingest. */
  surrender(): void {
    if (!this.sender) return;
    this.#tellSuperseded();
    this.leave();
  }

  /** Its sender has gone. The window ages out, and the queue still goes to storage. */
  leave(): void {
    this.hide('disconnected');
    const initBytes = this.#opening?.initBytes;
    this.#opening = undefined;
    this.save(initBytes);
    this.#leftAt = this.#host.context.clock.now();
  }

  requestKeyframe(now: number): void {
    if (!this.isLive || !this.info.canKeyframe || !this.#keyframes.allowRequest(now)) return;
    this.sender?.notify({ type: 'keyframe.request', session: this.info.session });
  }

  tick(now: number): void {
    this.#window.evict(now);
    if (this.#keyframes.needsKeyframe(this.#window, now)) this.requestKeyframe(now);
    if (this.info.alternateOf && now - this.#acked.at >= ALTERNATE_ACK_MS) this.#acknowledge();
    if (!this.#isOwed || !this.#opening || !this.#host.recorder.hasRoom(this, 0.5)) return;
    // A sender that has closed the session and does not answer has lost those fragments.
    if (this.#phase === 'closing' && this.#resends.isIgnored) this.cut();
    else this.#askAgain(this.#queued.next);
  }

  /** Nothing of it is needed any more. */
  isSpent(now: number): boolean {
    return !this.#opening && this.queue.bytes === 0 && now - this.#leftAt > this.#host.context.windowMs;
  }

  /** Writes it to the registry. */
  save(initBytes = this.#opening?.initBytes): void {
    if (!initBytes) return;
    const { registry } = this.#host.context;
    const init = this.#opening || initBytes.length <= LASTING_INIT_BYTES ? toBase64(initBytes) : undefined;
    void registry.saveSession({ ...this.entry, init });
    if (this.isLive) void registry.saveLive(this.info, this.#epoch);
  }

  #show(status: SessionState['status']): void {
    this.#status = status;
    const { state } = this;
    if (state) this.#host.publish({ kind: 'session', state });
  }

  #finishClosing(): void {
    const initBytes = this.#opening?.initBytes;
    if (this.#phase !== 'closing' || this.hasOverflowed || !initBytes) return;
    this.#phase = 'close-queued';
    const closed = (): void => {
      this.#phase = 'closed';
      this.#markStored(this.#queued);
      this.#notify('session.closed', this.#stored.next);
      if (this.#opening) this.leave();
      else this.save(initBytes);
    };
    if (this.info.alternateOf || this.#queued.next === 0) closed();
    else this.#host.recorder.close(this, initBytes, closed);
  }

  #markStored(progress: Progress): void {
    if (progress.next > this.#stored.next) this.#stored = progress;
    this.#acknowledge();
  }

  #acknowledge(): void {
    if (this.#acked.next === this.#stored.next) return;
    this.#acked = { next: this.#stored.next, at: this.#host.context.clock.now() };
    this.#notify('ack', this.#stored.next);
  }

  #askAgain(next: number): void {
    if (this.#resends.allowRequest(next, this.#host.context.clock.now())) this.#notify('resend', next);
  }

  #notify(type: 'session.ready' | 'ack' | 'resend' | 'session.closed', next: number): void {
    this.sender?.notify({ type, session: this.info.session, next });
  }

  #tellSuperseded(): void {
    const message = 'Another connection has taken this session or its stream. Do not go live again unasked.';
    this.sender?.notify({ type: 'error', code: 'superseded', message, session: this.info.session });
  }

  #emptyWindow(): FragmentWindow {
    const { windowMs, limits } = this.#host.context;
    const options = { windowMs, maxBytes: limits.maxWindowBytes, holdsJoin: !this.info.canKeyframe };
    return new FragmentWindow(options, this.#seen.next);
  }
}
