import { type Context, LEASE_RENEWAL_MS, type RoomEvent, type RoomUpdate } from '@invigil/shared';
import type { DeliveryScheduler } from './delivery-scheduler.ts';

/** Tells every edge that shows a room of its Sentinels and sessions. What happens in one turn goes in one update. */
export class RoomPublisher {
  readonly #send: (update: RoomUpdate) => void;
  readonly #deliveries: DeliveryScheduler;
  readonly #room: string;
  readonly #ingest: string;
  #events: RoomEvent[] = [];
  #serial = 0;
  #heartbeatAt = 0;

  constructor({ bus }: Context, deliveries: DeliveryScheduler, room: string, ingest: string) {
    this.#send = bus.publisherFor(room);
    this.#deliveries = deliveries;
    this.#room = room;
    this.#ingest = ingest;
  }

  add(event: RoomEvent): void {
    if (this.#events.push(event) === 1) setImmediate(() => this.flush());
  }

  flush(): void {
    if (this.#events.length > 0) this.#publish(this.#events, false);
    this.#events = [];
  }

  publishComplete(events: RoomEvent[]): void {
    this.flush();
    this.#publish(events, true);
  }

  tick(now: number): void {
    if (now - this.#heartbeatAt < LEASE_RENEWAL_MS) return;
    this.#heartbeatAt = now;
    this.#publish([], false);
  }

  #publish(events: RoomEvent[], isComplete: boolean): void {
    // A session's state counts its fragments, so an edge that got the state first would think that it had lost them.
    if (events.length > 0) this.#deliveries.flush();
    this.#send({ room: this.#room, ingest: this.#ingest, serial: this.#serial++, isComplete, events });
  }
}
