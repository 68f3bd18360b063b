import type { Cancel } from '@invigil/primitives';
import type { EdgeMetrics } from '../metrics.ts';
import type { LiveSession } from '../windows/live-session.ts';
import type { Cursor } from './send-or-skip.ts';
import type { Sender, SendScheduler } from './send-scheduler.ts';

/** What a stream's sender needs from its join. */
export interface StreamSenderHost {
  readonly scheduler: SendScheduler;
  readonly metrics: EdgeMetrics;
  /** Where to begin in a session. */
  cursorFor(session: LiveSession): Cursor;
  /** Called when the Proctor has been told that the session ended. If it resumes, the Proctor goes on from `cursor`. */
  finished(session: LiveSession, cursor: Cursor): void;
  /** Called when the Proctor has been sent the newest fragment. */
  caughtUp(): void;
}

interface QueuedSession {
  session: LiveSession;
  /** The init segment is kept here until it is sent, because the session drops it when it ends. */
  init: Uint8Array | undefined;
  cursor?: Cursor;
  stopReading: Cancel;
}

/** A Proctor who is more sessions behind than this misses some of them. */
const MAX_WAITING_SESSIONS = 8;

/** Sends one stream to one Proctor: each of its sessions in turn, from `init` to `ended`. It holds no media itself. */
export class StreamSender implements Sender {
  readonly #host: StreamSenderHost;
  readonly #queue: QueuedSession[] = [];
  #isCaughtUp = false;

  constructor(host: StreamSenderHost) {
    this.#host = host;
  }

  get isEmpty(): boolean {
    return this.#queue.length === 0;
  }

  /** Sends this session after those that the Proctor has yet to finish. */
  follow(session: LiveSession): void {
    if (this.#queue.some((queued) => queued.session === session)) return;
    if (this.#queue.length > MAX_WAITING_SESSIONS) this.#queue.splice(1, 1)[0]?.stopReading();
    const wake = (): void => this.#host.scheduler.wake(this);
    this.#queue.push({ session, init: session.init, stopReading: session.read(wake) });
    wake();
  }

  stop(): void {
    for (const queued of this.#queue.splice(0)) queued.stopReading();
    this.#host.scheduler.forget(this);
  }

  advance(): 'more' | 'idle' | 'blocked' {
    const [queued] = this.#queue;
    if (!queued) return 'idle';
    const { scheduler, metrics } = this.#host;
    const { session } = queued.session.info;
    queued.cursor ??= this.#begin(queued);
    const step = queued.session.step(queued.cursor);
    if (step.kind === 'wait') {
      if (typeof queued.cursor !== 'number') return 'idle';
      this.#isCaughtUp = true;
      this.#host.caughtUp();
      return 'idle';
    }
    if (step.kind === 'end') {
      scheduler.notify({ type: 'ended', session, reason: step.reason, next: queued.session.next });
      this.#queue.shift();
      queued.stopReading();
      this.#host.finished(queued.session, queued.cursor);
      return 'more';
    }
    const { sequence, frame, arrivalTime } = step.fragment;
    if (!scheduler.hasRoomFor(frame.length)) return 'blocked';
    if (step.kind === 'skip') {
      scheduler.notify({ type: 'skip', session, from: step.from, to: sequence });
      metrics.skipped();
    }
    scheduler.send(frame);
    if (this.#isCaughtUp) metrics.delivered(arrivalTime);
    queued.cursor = sequence + 1;
    return 'more';
  }

  #begin(queued: QueuedSession): Cursor {
    const { room, sentinel, stream, session, mimeType, timeline } = queued.session.info;
    const init = queued.init && Buffer.from(queued.init).toString('base64');
    if (init) this.#host.scheduler.notify({ type: 'init', room, sentinel, stream, session, mimeType, init, timeline });
    queued.init = undefined;
    this.#isCaughtUp = false;
    return this.#host.cursorFor(queued.session);
  }
}
