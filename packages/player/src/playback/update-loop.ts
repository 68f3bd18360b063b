import type { Cancel, Clock } from '@invigil/primitives';

/** Listeners that answer each change with another get this many turns, and then wait for the next tick. */
const MAX_ROUNDS = 16;

export interface Updated {
  /** Catches up with the clock. */
  advance(): void;
  /** Acts on all that has changed. It may lead to further changes. */
  round(): void;
  /** How long the next round can wait if nothing changes. */
  idleMs(): number;
}

/** Runs a round after each change and as time passes, and never one inside another. */
export class UpdateLoop {
  readonly #clock: Clock;
  readonly #updated: Updated;
  #cancelTick: Cancel;
  #isRunning = false;
  #isStale = false;
  #isStopped = false;

  /** The first round is left to the clock, so that there is time to add listeners. */
  constructor(clock: Clock, updated: Updated) {
    this.#clock = clock;
    this.#updated = updated;
    this.#cancelTick = clock.after(0, () => this.run());
  }

  /** Applies a change at the present moment, and has it acted on. */
  run(change?: () => void): void {
    if (this.#isStopped) return;
    this.#updated.advance();
    change?.();
    this.#isStale = true;
    if (this.#isRunning) return;
    this.#isRunning = true;
    try {
      for (let round = 0; round < MAX_ROUNDS && this.#isStale && !this.#isStopped; round++) {
        this.#isStale = false;
        this.#updated.round();
      }
    } finally {
      this.#isRunning = false;
      this.#cancelTick();
      if (!this.#isStopped) this.#cancelTick = this.#clock.after(this.#updated.idleMs(), () => this.run());
    }
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancelTick();
  }
}
