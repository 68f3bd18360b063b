import type { Clock } from '@invigil/primitives';

const NEVER_NOTIFIED = new Int32Array(new SharedArrayBuffer(4));

function blockFor(delayMs: number): void {
  Atomics.wait(NEVER_NOTIFIED, 0, 0, delayMs);
}

/**
 * Makes a busy ingest read its sockets once a beat. Waking for every frame costs more CPU than handling many in a row,
 * and Node cannot stop watching all its sockets for a moment, so this blocks the thread for the rest of the beat. It
 * does nothing below one frame a millisecond, nor when the work fills the beat.
 */
export class ReadPacer {
  readonly #clock: Clock;
  readonly #beatMs: number;
  readonly #beforePause: () => void;
  readonly #pause: (delayMs: number) => void;
  #beganAt = 0;
  #frames = 0;

  constructor(clock: Clock, beatMs: number, beforePause: () => void, pause: (delayMs: number) => void = blockFor) {
    this.#clock = clock;
    this.#beatMs = beatMs;
    this.#beforePause = beforePause;
    this.#pause = pause;
  }

  frameArrived(now: number): void {
    if (this.#frames < this.#beatMs && now - this.#beganAt > this.#beatMs) this.#begin(now);
    if (++this.#frames !== this.#beatMs) return;
    // Between two immediates Node runs the promises, which write to the sockets what `beforePause` has sent.
    setImmediate(this.#beforePause);
    setImmediate(() => this.#endBeat());
  }

  #endBeat(): void {
    const restMs = Math.min(this.#beatMs, this.#beganAt + this.#beatMs - this.#clock.now());
    if (restMs > 0) this.#pause(restMs);
    this.#begin(this.#clock.now());
  }

  #begin(now: number): void {
    this.#beganAt = now;
    this.#frames = 0;
  }
}
