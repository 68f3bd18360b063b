import type { EndReason } from '@invigil/protocol';
import {
  type Context,
  type Fragment,
  FragmentWindow,
  LEASE_MS,
  type RoomEvent,
  type SessionInfo,
  type SessionState,
} from '@invigil/shared';
import type { DeliveryScheduler } from './delivery-scheduler.ts';
import { KeyframePolicy } from './keyframe-policy.ts';

/** What a session's live state needs from its room. */
export interface LiveHost {
  readonly context: Context;
  readonly deliveries: DeliveryScheduler;
  publish(event: RoomEvent): void;
}

/** What Proctors can see of one session: whether it is live, its window, and which edges are sent its fragments. */
export class LiveState {
  readonly #info: SessionInfo;
  readonly #host: LiveHost;
  readonly #keyframes: KeyframePolicy;
  readonly #askForKeyframe: () => void;
  /** The lease that each edge holds on the session. */
  readonly #leases = new Map<string, { id: number; expiresAt: number }>();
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

  get leaseCount(): number {
    return this.#leases.size;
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
    this.#window.evict(fragment.arrivalTime);
    this.#window.add(fragment);
    for (const [edge, { id }] of this.#leases) this.#host.deliveries.add(edge, { lease: id, fragment });
  }

  /** Grants or renews an edge's lease. The answer shows the edge whether it has missed a fragment. */
  lease(edge: string, id: number, now: number): void {
    this.#leases.set(edge, { id, expiresAt: now + LEASE_MS });
    if (this.#shown) this.#host.deliveries.add(edge, { lease: id, next: this.#window.next });
  }

  release(edge: string): void {
    this.#leases.delete(edge);
  }

  requestKeyframe(now: number): void {
    if (this.isLive && this.#info.canKeyframe && this.#keyframes.allowRequest(now)) this.#askForKeyframe();
  }

  tick(now: number): void {
    this.#window.evict(now);
    for (const [edge, { expiresAt }] of this.#leases) if (now > expiresAt) this.#leases.delete(edge);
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
