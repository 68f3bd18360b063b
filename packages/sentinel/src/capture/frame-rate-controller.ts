import { MAX_FPS, MIN_FPS } from '@invigil/protocol';

/** A delay below this is normal, because even on a good link an acknowledgement takes up to two seconds. */
const CLEAR_MS = 2500;
const CONGESTED_MS = 4000;
/** After each change of the rate, the controller waits this long for the change to take effect. */
const STEP_MS = 3000;
const RECOVERY = 1.25;

/** Chooses the highest frame rate: the one that a Proctor asked for, or a lower one while the uplink is congested. */
export class FrameRateController {
  #requestedFps = MAX_FPS;
  #uplinkFps = MAX_FPS;
  #steppedAt = Number.NEGATIVE_INFINITY;

  get fps(): number {
    return Math.min(this.#requestedFps, this.#uplinkFps);
  }

  get isSlowed(): boolean {
    return this.#uplinkFps < this.#requestedFps;
  }

  request(fps: number): void {
    this.#requestedFps = Math.min(MAX_FPS, Math.max(MIN_FPS, fps));
  }

  /** Adjusts the rate to `delayMs`, which is how far the uplink is behind. */
  observe(delayMs: number, now: number): void {
    if (now - this.#steppedAt < STEP_MS) return;
    if (delayMs > CONGESTED_MS) this.#uplinkFps = Math.max(MIN_FPS, this.fps / 2);
    else if (delayMs < CLEAR_MS && this.#uplinkFps < MAX_FPS)
      this.#uplinkFps = Math.min(MAX_FPS, this.#uplinkFps * RECOVERY);
    else return;
    this.#steppedAt = now;
  }
}
