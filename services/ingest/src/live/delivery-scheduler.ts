import { type Cancel, getOrCreate } from '@invigil/primitives';
import { type Context, type Delivery, release, retain } from '@invigil/shared';

/** Each message to an edge costs a write there to every Proctor, whatever it holds. */
const BEAT_MS = 10;
/** In a cluster, each message also wakes the broker and the edge. */
const CLUSTER_BEAT_MS = 20;
const OVERDUE_BEATS = 4;

/** Sends edges what they have leased: at once while little happens, and gathered for one beat while much does. */
export class DeliveryScheduler {
  readonly beatMs: number;
  readonly #context: Pick<Context, 'bus' | 'clock'>;
  readonly #waiting = new Map<string, Delivery[]>();
  #openedAt = 0;
  #flushedAt = 0;
  #cancelTimer: Cancel | undefined;

  constructor(context: Pick<Context, 'bus' | 'clock'>) {
    this.#context = context;
    this.beatMs = context.bus.isRemote ? CLUSTER_BEAT_MS : BEAT_MS;
  }

  add(edge: string, delivery: Delivery): void {
    const { clock } = this.#context;
    const now = clock.now();
    // While more than 1,024 sockets have data, Node goes on reading them for seconds before it runs a timer.
    if (this.#waiting.size > 0 && now - this.#openedAt > OVERDUE_BEATS * this.beatMs) this.flush();
    if (this.#waiting.size === 0) {
      this.#openedAt = now;
      const restMs = Math.min(this.beatMs, this.#flushedAt + this.beatMs - now);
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
