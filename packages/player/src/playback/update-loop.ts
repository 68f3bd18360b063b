import type { Cancel, Clock } from '@invigil/primitives';

/**
 * Listeners that answer each change with another change could loop for ever, so after this many rounds they wait for
 * the next tick.
 */
const MAX_ROUNDS = 16;

export interface Updatable {
  /** Brings the state up to the clock's time. */
  advance(): void;
  /** Acts on everything that has changed. A round may cause further changes. */
  round(): void;
  /** Returns how long the next round can wait if nothing changes. */
  idleMs(): number;
}

/** Runs a round after each change and as time passes, and never one inside another. */
export class UpdateLoop {
  readonly #clock: Clock;
  readonly #target: Updatable;
  #cancelTick: Cancel;
  #isRunning = false;
  #isStale = false;
  #isStopped = false;

  /** The first round runs from a timer, so that the caller has time to add listeners. */
  constructor(clock: Clock, target: Updatable) {
    this.#clock = clock;
    this.#target = target;
    this.#cancelTick = clock.after(0, () => this.run());
  }

  /** Applies a change at the present moment, and runs rounds until nothing more changes. */
  run(change?: () => void): void {
    if (this.#isStopped) return;
    this.#target.advance();
    change?.();
    this.#isStale = true;
    if (this.#isRunning) return;
    this.#isRunning = true;
    try {
      for (let round = 0; round < MAX_ROUNDS && this.#isStale && !this.#isStopped; round++) {
        this.#isStale = false;
        this.#target.round();
      }
    } finally {
      this.#isRunning = false;
      this.#cancelTick();
      if (!this.#isStopped) this.#cancelTick = this.#clock.after(this.#target.idleMs(), () => this.run());
    }
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancelTick();
  }
}
