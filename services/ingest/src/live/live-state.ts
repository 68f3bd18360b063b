import type { EndReason } from '@invigil/protocol';
import {
  type Context,
  type Fragment,
  FragmentWindow,
  type RoomEvent,
  type SessionInfo,
  type SessionState,
} from '@invigil/shared';
import { KeyframePolicy } from './keyframe-policy.ts';

/** What a session's live state needs from its room. */
export interface LiveHost {
  readonly context: Context;
  publish(event: RoomEvent): void;
}

/** What Proctors can see of one session: whether it is live, and its window. */
export class LiveState {
  readonly #info: SessionInfo;
  readonly #host: LiveHost;
  readonly #keyframes: KeyframePolicy;
  readonly #askForKeyframe: () => void;
  #window: FragmentWindow;
  /** What the edges were last told. It is undefined for a session that was never shown. */
  #shown: Pick<SessionState, 'epoch' | 'status' | 'init'> | undefined;

  constructor(info: SessionInfo, host: LiveHost, askForKeyframe: () => void) {
    this.#info = info;
    this.#host = host;
    this.#keyframes = new KeyframePolicy(host.context.windowMs);
    this.#askForKeyframe = askForKeyframe;
    this.#window = this.#emptyWindow(0);
  }

  get window(): FragmentWindow {
    return this.#window;
  }

  get isLive(): boolean {
    return this.#shown?.status === 'live';
  }

  get state(): SessionState | undefined {
    return this.#shown && { ...this.#shown, info: this.#info, next: this.#window.next };
  }

  /** Shows the session from the sequence `next` on. */
  show(epoch: number, init: Uint8Array, next: number): void {
    if (this.#window.next !== next) this.#window = this.#emptyWindow(next);
    this.#publish({ epoch, status: 'live', init });
  }

  /** Stops showing the session. Its window ages out. */
  hide(epoch: number, reason: EndReason): void {
    if (this.isLive) this.#publish({ epoch, status: reason });
  }

  add(fragment: Fragment): void {
    if (!this.isLive) return;
    const { sentinel, session } = this.#info;
    this.#window.evict(fragment.arrivalTime);
    this.#window.add(fragment);
    this.#host.publish({ kind: 'fragment', sentinel, session, fragment });
  }

  requestKeyframe(now: number): void {
    if (this.isLive && this.#info.canKeyframe && this.#keyframes.allowRequest(now)) this.#askForKeyframe();
  }

  tick(now: number): void {
    this.#window.evict(now);
    if (this.#keyframes.needsKeyframe(this.#window, now)) this.requestKeyframe(now);
  }

  #publish(shown: Pick<SessionState, 'epoch' | 'status' | 'init'>): void {
    this.#shown = shown;
    this.#host.publish({ kind: 'session', state: { ...shown, info: this.#info, next: this.#window.next } });
  }

  #emptyWindow(next: number): FragmentWindow {
    const { windowMs, limits } = this.#host.context;
    const keepsNewestJoin = !this.#info.canKeyframe;
    return new FragmentWindow({ windowMs, maxBytes: limits.maxWindowBytes, keepsNewestJoin }, next);
  }
}
