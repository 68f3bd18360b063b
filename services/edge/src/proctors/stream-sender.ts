import type { Cancel } from '@invigil/primitives';
import type { EdgeMetrics } from '../metrics.ts';
import type { LiveSession } from '../windows/live-session.ts';
import type { Cursor } from './send-or-skip.ts';
import type { Outlet, Source } from './send-scheduler.ts';

/** What a feed needs from its join. */
export interface FeedHost {
  readonly outlet: Outlet;
  readonly metrics: EdgeMetrics;
  /** Where to begin in a session. */
  cursorFor(session: LiveSession): Cursor;
  /** The Proctor has been told that the session ended, and would go on from `cursor`. */
  finished(session: LiveSession, cursor: Cursor): void;
  /** The Proctor has all that there is. */
  caughtUp(): void;
}

interface Turn {
  session: LiveSession;
  /** Kept until it is sent, because the session drops it when it ends. */
  init: Uint8Array | undefined;
  cursor?: Cursor;
  stopReading: Cancel;
}

/** A Proctor this many sessions behind will not see them all. */
const MAX_WAITING_SESSIONS = 8;

/** One stream for one Proctor: each of its sessions in turn, from `init` to `ended`. It holds no media. */
export class Feed implements Source {
  readonly #host: FeedHost;
  readonly #turns: Turn[] = [];
  #isCaughtUp = false;

  constructor(host: FeedHost) {
    this.#host = host;
  }

  get isEmpty(): boolean {
    return this.#turns.length === 0;
  }

  /** Sends this session after those that the Proctor has yet to finish. */
  follow(session: LiveSession): void {
    if (this.#turns.some((turn) => turn.session === session)) return;
    if (this.#turns.length > MAX_WAITING_SESSIONS) this.#turns.splice(1, 1)[0]?.stopReading();
    const wake = (): void => this.#host.outlet.wake(this);
    this.#turns.push({ session, init: session.init, stopReading: session.read(wake) });
    wake();
  }

  stop(): void {
    for (const turn of this.#turns.splice(0)) turn.stopReading();
    this.#host.outlet.forget(this);
  }

  advance(): 'more' | 'idle' | 'blocked' {
    const [turn] = this.#turns;
    if (!turn) return 'idle';
    const { outlet, metrics } = this.#host;
    const { session } = turn.session.info;
    turn.cursor ??= this.#begin(turn);
    const step = turn.session.step(turn.cursor);
    if (step.kind === 'wait') {
      if (typeof turn.cursor !== 'number') return 'idle';
      this.#isCaughtUp = true;
      this.#host.caughtUp();
      return 'idle';
    }
    if (step.kind === 'end') {
      outlet.notify({ type: 'ended', session, reason: step.reason, next: turn.session.next });
      this.#turns.shift();
      turn.stopReading();
      this.#host.finished(turn.session, turn.cursor);
      return 'more';
    }
    const { sequence, frame, arrivalTime } = step.fragment;
    if (!outlet.hasRoomFor(frame.length)) return 'blocked';
    if (step.kind === 'skip') {
      outlet.notify({ type: 'skip', session, from: step.from, to: sequence });
      metrics.skipped();
    }
    outlet.send(frame);
    if (this.#isCaughtUp) metrics.delivered(arrivalTime);
    turn.cursor = sequence + 1;
    return 'more';
  }

  #begin(turn: Turn): Cursor {
    const { room, sentinel, stream, session, mimeType, timeline } = turn.session.info;
    const init = turn.init && Buffer.from(turn.init).toString('base64');
    if (init) this.#host.outlet.notify({ type: 'init', room, sentinel, stream, session, mimeType, init, timeline });
    turn.init = undefined;
    this.#isCaughtUp = false;
    return this.#host.cursorFor(turn.session);
  }
}
