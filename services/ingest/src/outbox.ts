import { type Bus, LEASE_RENEWAL_MS, type RoomEvent } from '@invigil/shared/node';

/** Gathers a room's events, and publishes those of one turn of the event loop as one update. */
export class Outbox {
  readonly #bus: Bus;
  readonly #room: string;
  readonly #ingest: string;
  #events: RoomEvent[] = [];
  #serial = 0;
  #renewedAt = 0;

  constructor(bus: Bus, room: string, ingest: string) {
    this.#bus = bus;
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

  renewLease(now: number): void {
    if (now - this.#renewedAt < LEASE_RENEWAL_MS) return;
    this.#renewedAt = now;
    this.#publish([], false);
  }

  #publish(events: RoomEvent[], isComplete: boolean): void {
    this.#bus.publishUpdate({ room: this.#room, ingest: this.#ingest, serial: this.#serial++, isComplete, events });
  }
}
