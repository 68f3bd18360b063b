import type { Init } from '@invigil/mp4';
import { toBase64 } from '@invigil/primitives';
import { type EndReason, examEnded, type InvigilError, type SentinelNotice } from '@invigil/protocol';
import {
  FrameCopier,
  fingerprint,
  LASTING_INIT_BYTES,
  type Progress,
  type SessionEntry,
  type SessionInfo,
} from '@invigil/shared';
import { type LiveHost, LiveState } from '../live/live-state.ts';
import { type Recorded, Recorder, type RecorderHost } from '../recording/recorder.ts';
import { ResendPolicy } from '../recording/resend-policy.ts';
import type { ExamEnd } from '../rooms/exam-end.ts';
import { Acknowledgements } from './acknowledgements.ts';
import { type Arrival, stamp } from './stamp-fragment.ts';

/** A Sentinel's connection: a WebSocket or an upload. */
export interface Sender {
  /** Whether it keeps each fragment until that is acknowledged. */
  readonly canResend: boolean;
  notify(notice: SentinelNotice): void;
  /** Called when all of a closed session is in the queue of an archive that is away. */
  queued?(session: string): void;
  /** Called when a session's recording has closed without some fragments that storage had taken. */
  incomplete?(): void;
}

/** One open of a session, which lasts until its sender leaves or loses it. */
export interface Opening {
  sender: Sender;
  epoch: number;
  attempt: number | undefined;
  isLive: boolean;
  init: Init;
}

/** What a session needs from its room. */
export interface SessionHost extends LiveHost, RecorderHost {
  readonly end: Pick<ExamEnd, 'excludes'>;
}

/** A Sentinel judges its network by how soon an alternate is acknowledged, and allows two seconds. */
const ALTERNATE_ACK_MS = 1500;

/** One session on this ingest. It follows who sends it, passes each fragment to live view and to storage, and closes. */
export class Session implements Recorded {
  readonly info: SessionInfo;
  readonly init: Uint8Array;
  readonly live: LiveState;
  /** An alternate is not recorded, so it has none. */
  readonly recorder: Recorder | undefined;
  readonly progress: Acknowledgements = new Acknowledgements((next) => this.#notify('ack', next));
  canResend = true;
  readonly #fingerprint: string;
  readonly #firstEpoch: number;
  readonly #host: SessionHost;
  readonly #resends = new ResendPolicy();
  readonly #copier = new FrameCopier();
  #opening: Opening | undefined;
  #epoch = 0;
  #attempt: number | undefined;
  #phase: 'open' | 'closing' | 'close-sent' | 'closed' = 'open';
  #alternateAckedAt = 0;
  /** Whether a fragment was left out for lack of room or was lost in the queue, and has not come again. */
  #isOwed = false;
  #leftAt = 0;

  constructor(info: SessionInfo, init: Uint8Array, firstEpoch: number, host: SessionHost) {
    this.info = info;
    this.init = init;
    this.recorder = info.alternateOf ? undefined : new Recorder(this, host);
    this.#fingerprint = fingerprint(info, init);
    this.#firstEpoch = firstEpoch;
    this.#host = host;
    this.live = new LiveState(info, host, () =>
      this.sender?.notify({ type: 'keyframe.request', session: info.session }),
    );
  }

  get sender(): Sender | undefined {
    return this.#opening?.sender;
  }

  get epoch(): number {
    return this.#epoch;
  }

  /** Whether it has a sender who has not closed it. */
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
      stored: this.progress.stored,
    };
  }

  /** Whether some fragments have arrived that storage has not taken. */
  get hasOverflowed(): boolean {
    return this.progress.hasOverflowed;
  }

  /** Gives the session to a sender. `stored` is what others know to be stored. */
  open(opening: Opening, stored: Progress): void {
    const previous = this.sender;
    if (previous && previous !== opening.sender) this.#tellSuperseded();
    this.#opening = opening;
    this.canResend = opening.sender.canResend;
    this.#epoch = opening.epoch;
    this.#attempt = opening.attempt;
    this.#resends.answered();
    this.#notify('session.ready', this.progress.resume(stored));
    this.recorder?.trim();

    if (opening.isLive && this.#phase === 'open') this.live.show(opening.epoch, this.init, this.progress.seen.next);
    else this.hide('disconnected');
    this.save();
    this.#finishClosing();
    this.tick(this.#host.context.clock.now());
  }

  /** Takes one fragment. It throws, and changes nothing, if the media is damaged or began after the exam's end. */
  accept(arrival: Arrival): void {
    const opening = this.#opening;
    if (!opening) return;
    const isNew = arrival.sequence === this.progress.seen.next && this.#phase === 'open';
    const isWanted = arrival.sequence === this.progress.queued.next && (isNew || this.hasOverflowed);
    if (arrival.sequence > this.progress.seen.next && this.#phase === 'open') this.#askAgain(this.progress.seen.next);
    if (!isNew && !isWanted) return;

    const { limits } = this.#host.context;
    const source = { session: this.info.session, init: opening.init, limits, copier: this.#copier };
    const { fragment, after } = stamp(arrival, source, isNew ? this.progress.seen : this.progress.queued);
    if (isNew && this.#host.end.excludes(fragment.startTime)) throw examEnded(false);
    if (isNew) {
      this.progress.seen = after;
      this.live.add(fragment);
    }
    if (!isWanted) return;
    this.#resends.answered();
    if (!this.recorder) {
      this.progress.queued = after;
      this.progress.markStored(after);
    } else if (this.recorder.hasRoom()) {
      this.progress.queued = after;
      this.#isOwed = false;
      this.recorder.add(fragment, after);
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
    this.progress.seen = this.progress.queued;
    this.#isOwed = false;
    this.close(reason);
    this.#finishClosing();
  }

  /** Ends the session without storing any more of it, and tells its sender why. */
  discard({ code, message }: InvigilError): void {
    this.sender?.notify({ type: 'error', code, message, session: this.info.session });
    this.#opening = undefined;
    this.recorder?.abandon();
  }

  /** Stops showing the session because the exam has ended. What its sender has captured is still recorded. */
  dismiss(): void {
    const { code, message, concerning } = examEnded(true);
    this.hide('closed');
    this.sender?.notify({ type: 'error', code, message, ...concerning, session: this.info.session });
  }

  /** Stops showing the session, which is still recorded. */
  hide(reason: EndReason): void {
    this.live.hide(this.#epoch, reason);
  }

  /** Called when another session has taken its stream. `by` is that session's connection, if it is to this ingest. */
  replace(by: Sender | undefined): void {
    this.hide('replaced');
    if (this.sender !== by) this.#tellSuperseded();
  }

  /** Called when the session was opened on another ingest. */
  surrender(): void {
    if (!this.sender) return;
    this.#tellSuperseded();
    this.leave();
  }

  /** Called when its sender has gone. The window ages out, and what is queued still goes to storage. */
  leave(): void {
    this.hide('disconnected');
    this.#opening = undefined;
    this.#save();
    this.#leftAt = this.#host.context.clock.now();
    void this.recorder?.flush();
  }

  lost(): void {
    this.#isOwed = true;
    if (this.#phase === 'close-sent') this.#phase = 'closing';
  }

  closeQueued(): void {
    this.sender?.queued?.(this.info.session);
  }

  closed(hasGap = false): void {
    if (hasGap) this.sender?.incomplete?.();
    this.#phase = 'closed';
    this.progress.acknowledge();
    this.#notify('session.closed', this.progress.stored.next);
    if (this.#opening) this.leave();
    else this.#save();
  }

  tick(now: number): void {
    this.live.tick(now);
    if (this.info.alternateOf && now - this.#alternateAckedAt >= ALTERNATE_ACK_MS) {
      this.#alternateAckedAt = now;
      this.progress.acknowledge();
    }
    if (!this.#isOwed || !this.#opening || !this.recorder?.hasRoom(0.5)) return;
    // A sender that has closed the session and does not answer has lost those fragments.
    if (this.#phase === 'closing' && this.#resends.isIgnored) this.cut();
    else this.#askAgain(this.progress.queued.next);
  }

  /** Whether the session can be forgotten. */
  isSpent(now: number): boolean {
    return !this.#opening && this.recorder?.isEmpty !== false && now - this.#leftAt > this.#host.context.windowMs;
  }

  /** Writes the session to the registry, if it has a sender. */
  save(): void {
    if (this.#opening) this.#save();
  }

  #save(): void {
    const { registry } = this.#host.context;
    const init = this.#opening || this.init.length <= LASTING_INIT_BYTES ? toBase64(this.init) : undefined;
    void registry.saveSession({ ...this.entry, init });
    if (this.live.isLive) void registry.saveLive(this.info, this.#epoch);
  }

  #finishClosing(): void {
    if (this.#phase !== 'closing' || this.hasOverflowed || !this.#opening) return;
    this.#phase = 'close-sent';
    if (this.recorder && this.progress.queued.next > 0) this.recorder.close();
    else this.closed();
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
}
