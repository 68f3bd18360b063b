import { MAX_FPS, MIN_FPS } from '@invigil/protocol';

/** On a good link an alternate's acknowledgement takes up to two seconds. */
const CLEAR_MS = 2500;
const CONGESTED_MS = 4000;
/** The time that a step is given to show its effect. */
const STEP_MS = 3000;
const RECOVERY = 1.25;

/** Sets the highest frame rate: what a Proctor has asked for, or less while the uplink cannot carry that. */
export class Governor {
  #wanted = MAX_FPS;
  #affordable = MAX_FPS;
  #steppedAt = Number.NEGATIVE_INFINITY;

  get fps(): number {
    return Math.min(this.#wanted, this.#affordable);
  }

  get isHeldBack(): boolean {
    return this.#affordable < this.#wanted;
  }

  request(fps: number): void {
    this.#wanted = Math.min(MAX_FPS, Math.max(MIN_FPS, fps));
  }

  /** `delayMs` is how far the uplink is behind. */
  observe(delayMs: number, now: number): void {
    if (now - this.#steppedAt < STEP_MS) return;
    if (delayMs > CONGESTED_MS) this.#affordable = Math.max(MIN_FPS, this.fps / 2);
    else if (delayMs < CLEAR_MS && this.#affordable < MAX_FPS)
      this.#affordable = Math.min(MAX_FPS, this.#affordable * RECOVERY);
    else return;
    this.#steppedAt = now;
  }
}
