import type { Cancel, Clock } from '@invigil/shared';
import { type Context, LEASE_RENEWAL_MS, type RoomEvent, type RoomUpdate } from '@invigil/shared/node';

/** Each update costs a message on the bus and a write to every Proctor, whatever it holds. */
const MIN_GAP_MS = 20;

/** Publishes a room's events: at once in a quiet room, and several to an update in a busy one. */
export class Outbox {
  readonly #send: (update: RoomUpdate) => void;
  readonly #clock: Clock;
  readonly #room: string;
  readonly #ingest: string;
  #events: RoomEvent[] = [];
  #serial = 0;
  #renewedAt = 0;

  #flushedAt = 0;
  #cancelTimer: Cancel | undefined;

  constructor({ bus, clock }: Pick<Context, 'bus' | 'clock'>, room: string, ingest: string) {
    this.#send = bus.publisherFor(room);
    this.#clock = clock;
    this.#room = room;
    this.#ingest = ingest;
  }

  add(event: RoomEvent): void {
    if (this.#events.push(event) > 1) return;
    const waitMs = Math.min(MIN_GAP_MS, this.#flushedAt + MIN_GAP_MS - this.#clock.now());
    if (waitMs > 0) this.#cancelTimer = this.#clock.after(waitMs, () => this.flush());
    else setImmediate(() => this.flush());
  }

  flush(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#flushedAt = this.#clock.now();
    if (this.#events.length > 0) this.#publish(this.#events, false);
    this.#events = [];
  }

  publishComplete(events: RoomEvent[]): void {
    this.flush();
    this.#publish(events, true);
  }

  renewLease(now: number): void {
    if (now - this.#renewedAt < LEASE_RENEWAL_MS) return;
    this.#renewedAt = now;
    this.#publish([], false);
  }

  #publish(events: RoomEvent[], isComplete: boolean): void {
    this.#send({ room: this.#room, ingest: this.#ingest, serial: this.#serial++, isComplete, events });
  }
}
