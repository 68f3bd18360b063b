import type { Cancel, Clock } from '@invigil/primitives';
import { type Context, LEASE_RENEWAL_MS, type RoomEvent, type RoomUpdate, release, retain } from '@invigil/shared';

/** Each update costs a message on the bus and a write to every Proctor, whatever it holds. */
const BEAT_MS = 20;
const OVERDUE_MS = 3 * BEAT_MS;

/** Publishes a room's events: at once in a quiet room, and several to an update in a busy one. */
export class RoomPublisher {
  readonly #send: (update: RoomUpdate) => void;
  readonly #clock: Clock;
  readonly #room: string;
  readonly #ingest: string;
  #events: RoomEvent[] = [];
  #serial = 0;
  #renewedAt = 0;
  #openedAt = 0;
  #flushedAt = 0;
  #cancelTimer: Cancel | undefined;

  constructor({ bus, clock }: Pick<Context, 'bus' | 'clock'>, room: string, ingest: string) {
    this.#send = bus.publisherFor(room);
    this.#clock = clock;
    this.#room = room;
    this.#ingest = ingest;
  }

  add(event: RoomEvent): void {
    if (event.kind === 'fragment') retain(event.fragment.frame);
    const now = this.#clock.now();
    // While more than 1,024 sockets have data, Node goes on reading them for seconds before it runs a timer.
    if (this.#events.length > 0 && now - this.#openedAt > OVERDUE_MS) this.flush();
    if (this.#events.push(event) > 1) return;
    this.#openedAt = now;
    if (now - this.#flushedAt >= BEAT_MS) setImmediate(() => this.flush());
    // All rooms keep one beat, so that every process on the way is woken once for all of them.
    else this.#cancelTimer = this.#clock.after(BEAT_MS - (now % BEAT_MS), () => this.flush());
  }

  flush(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#flushedAt = this.#clock.now();
    if (this.#events.length > 0) this.#publish(this.#events, false);
    for (const event of this.#events) if (event.kind === 'fragment') release(event.fragment.frame);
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
