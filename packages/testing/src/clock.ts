import { setTimeout as sleep } from 'node:timers/promises';

/** A clock that moves only when it is told to. */
export class TestClock {
  #now;
  #timers = new Set();

  constructor(now = Date.now()) {
    this.#now = now;
  }

  now() {
    return this.#now;
  }

  after(delayMs, task, periodMs = undefined) {
    const timer = { at: this.#now + Math.ceil(delayMs), task, periodMs };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  }

  every(periodMs, task) {
    return this.after(periodMs, task, periodMs);
  }

  /** Runs the timers that fall due, in order. */
  advance(ms) {
    const end = this.#now + ms;
    for (let timer = this.#due(end); timer; timer = this.#due(end)) {
      this.#now = Math.max(this.#now, timer.at);
      if (timer.periodMs) timer.at += timer.periodMs;
      else this.#timers.delete(timer);
      timer.task();
    }
    this.#now = end;
  }

  /** Advances in steps, and lets real sockets deliver their data between the steps. */
  async skip(ms) {
    for (let left = ms; left > 0; left -= 100) await sleep(2, this.advance(Math.min(100, left)));
  }

  /** Makes the clock follow real time as well, until the returned function is called. */
  flow() {
    let last = Date.now();
    const driver = setInterval(() => {
      const elapsed = Date.now() - last;
      last += elapsed;
      this.advance(elapsed);
    }, 5);
    return () => clearInterval(driver);
  }

  #due(end) {
    let first;
    for (const timer of this.#timers) if (timer.at <= end && (!first || timer.at < first.at)) first = timer;
    return first;
  }
}
