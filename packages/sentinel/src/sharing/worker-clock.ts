import type { Cancel, Clock } from '@invigil/primitives';

const SCRIPT = `const timers = new Map();
onmessage = ({ data: [id, delayMs] }) => {
  clearTimeout(timers.get(id));
  timers.delete(id);
  if (delayMs !== undefined) timers.set(id, setTimeout(() => (timers.delete(id), postMessage(id)), delayMs));
};`;

/** Runs timers in a worker, because a browser slows the timers of a hidden page to one a minute. */
export class WorkerClock implements Clock {
  readonly #url = URL.createObjectURL(new Blob([SCRIPT], { type: 'text/javascript' }));
  readonly #worker = new Worker(this.#url);
  readonly #tasks = new Map<number, () => void>();
  #lastId = 0;
  #offset = Number.NEGATIVE_INFINITY;

  /** `failed` is called if the worker cannot run. */
  constructor(failed: (error: Error) => void) {
    this.#worker.onmessage = ({ data: id }: MessageEvent<number>) => {
      const task = this.#tasks.get(id);
      this.#tasks.delete(id);
      task?.();
    };
    this.#worker.onerror = () =>
      failed(new Error('This page may not start a worker. Its policy needs `worker-src blob:`.'));
  }

  /** This clock includes the time that the computer sleeps, and never goes back when the system's clock is set back. */
  now(): number {
    const elapsed = performance.now();
    this.#offset = Math.max(this.#offset, Date.now() - elapsed);
    return Math.floor(elapsed + this.#offset);
  }

  after(delayMs: number, task: () => void): Cancel {
    const id = ++this.#lastId;
    this.#tasks.set(id, task);
    this.#worker.postMessage([id, Math.ceil(delayMs)]);
    return () => {
      if (this.#tasks.delete(id)) this.#worker.postMessage([id]);
    };
  }

  every(periodMs: number, task: () => void): Cancel {
    const repeat = (): void => {
      cancel = this.after(periodMs, repeat);
      task();
    };
    let cancel = this.after(periodMs, repeat);
    return () => cancel();
  }

  stop(): void {
    this.#worker.terminate();
    this.#tasks.clear();
    URL.revokeObjectURL(this.#url);
  }
}
