import { MAX_FPS } from '@invigil/protocol';

/** The shortest time between two frames, and the duration that each declares. */
export const FRAME_MS = 1000 / MAX_FPS;
/** A still picture is sent again within five seconds, also when a timer is a little late. */
const HEARTBEAT_MS = 4900;
/** Whoever joins or seeks has to decode all since the last keyframe: 20 s of a busy screen. */
const MAX_GROUP_FRAMES = 100;
/** A screen full of small text makes a keyframe of 1 MB, and should still cost less than that in a minute. */
const MAX_GROUP_MS = 120_000;
/** Review takes a second between two sessions for an absence, and the next begins a frame or two later. */
const QUIET_MS = 600;

/** Decides when one stream's next frame is due, and whether it is a keyframe. */
export class Pacer {
  #sentAt = Number.NEGATIVE_INFINITY;
  #hasChanged = false;
  #isKeyframeWanted = true;
  #group = { beganAt: 0, frames: 0 };
  #hasSentLast = false;

  /** The picture differs from the last that was sent. */
  noteChange(): void {
    this.#hasChanged = true;
  }

  wantKeyframe(): void {
    this.#isKeyframeWanted = true;
  }

  /** It is in the past if a frame should go at once. */
  dueAt(fps: number): number {
    if (this.#isKeyframeWanted) return this.#sentAt + FRAME_MS;
    return this.#sentAt + (this.#hasChanged ? Math.min(1000 / fps, HEARTBEAT_MS) : HEARTBEAT_MS);
  }

  /** Counts a frame as sent. */
  take(now: number): { keyFrame: boolean } {
    const { beganAt, frames } = this.#group;
    const keyFrame = this.#isKeyframeWanted || frames >= MAX_GROUP_FRAMES || now - beganAt >= MAX_GROUP_MS;
    this.#group = keyFrame ? { beganAt: now, frames: 1 } : { beganAt, frames: frames + 1 };
    this.#sentAt = now;
    this.#hasChanged = this.#isKeyframeWanted = this.#hasSentLast = false;
    return { keyFrame };
  }

  /** Whether a session that ended now would need one more frame to reach this moment. */
  needsLast(now: number): boolean {
    return !this.#hasSentLast && now - this.#sentAt > QUIET_MS;
  }

  /** Counts a frame as the last of its session. The keyframe that begins the next is due after it. */
  takeLast(now: number): { keyFrame: boolean } {
    this.#sentAt = now;
    this.#hasSentLast = this.#isKeyframeWanted = true;
    return { keyFrame: false };
  }
}
