import { MAX_FPS } from '@invigil/protocol';

/** This is the shortest time between two frames, and also the duration that each frame declares. */
export const FRAME_MS = 1000 / MAX_FPS;
/** A still picture is sent again this often, which stays within five seconds even if a timer is a little late. */
const HEARTBEAT_MS = 4900;
/** A viewer who joins or seeks must decode every frame since the last keyframe. This limits that to 20 s of video. */
const MAX_GROUP_FRAMES = 100;
/**
 * A keyframe of small text can take 1 MB, so keyframes must be this rare to keep a still screen under 1 MB a minute.
 */
const MAX_GROUP_MS = 120_000;
/**
 * Review counts a gap of one second between sessions as an absence, and a new session takes a frame or two to begin. So
 * a session whose last frame is older than this gets one more frame before it ends.
 */
const QUIET_MS = 600;

/** Decides when one stream's next frame is due, and whether it is a keyframe. */
export class FrameScheduler {
  #sentAt = Number.NEGATIVE_INFINITY;
  #hasChanged = false;
  #isKeyframeWanted = true;
  #group = { beganAt: 0, frames: 0 };
  #hasSentLast = false;

  /** Notes that the picture differs from the last one that was sent. */
  noteChange(): void {
    this.#hasChanged = true;
  }

  wantKeyframe(): void {
    this.#isKeyframeWanted = true;
  }

  /** Returns when the next frame is due. A time in the past means at once. */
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
