import { type Cancel, getOrCreate } from '@invigil/primitives';
import { type Context, type Delivery, release, retain } from '@invigil/shared';

/** Each message to an edge costs a write there to every Proctor, whatever it holds. */
const BEAT_MS = 10;
const OVERDUE_MS = 4 * BEAT_MS;

/** Sends edges what they have leased: at once while little happens, and gathered for one beat while much does. */
export class DeliveryScheduler {
  readonly #context: Pick<Context, 'bus' | 'clock'>;
  readonly #waiting = new Map<string, Delivery[]>();
  #openedAt = 0;
  #flushedAt = 0;
  #cancelTimer: Cancel | undefined;

  constructor(context: Pick<Context, 'bus' | 'clock'>) {
    this.#context = context;
  }

  add(edge: string, delivery: Delivery): void {
    const { clock } = this.#context;
    const now = clock.now();
    // While more than 1,024 sockets have data, Node goes on reading them for seconds before it runs a timer.
    if (this.#waiting.size > 0 && now - this.#openedAt > OVERDUE_MS) this.flush();
    if (this.#waiting.size === 0) {
      this.#openedAt = now;
      const restMs = Math.min(BEAT_MS, this.#flushedAt + BEAT_MS - now);
      if (restMs > 0) this.#cancelTimer = clock.after(restMs, () => this.flush());
      else setImmediate(() => this.flush());
    }
    if ('fragment' in delivery) retain(delivery.fragment.frame);
    getOrCreate(this.#waiting, edge, () => []).push(delivery);
  }

  flush(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#flushedAt = this.#context.clock.now();
    for (const [edge, deliveries] of this.#waiting) {
      this.#context.bus.deliver(edge, deliveries);
      for (const delivery of deliveries) if ('fragment' in delivery) release(delivery.fragment.frame);
    }
    this.#waiting.clear();
  }
}
