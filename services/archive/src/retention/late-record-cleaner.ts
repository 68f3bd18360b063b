import type { Cancel } from '@invigil/primitives';
import { type Context, Outage } from '@invigil/shared';
import type { RoomDeleter } from './room-deleter.ts';

const CLEAR_MS = 1000;
const MAX_ROOMS = 10_000;

/**
 * A record that arrives after its room was deleted shows that its sender has put the room on the bus again, and perhaps
 * in the registry. This class removes the room from both once more.
 */
export class LateRecordCleaner {
  readonly #deleter: RoomDeleter;
  readonly #context: Context;
  readonly #outage: Outage;
  readonly #rooms = new Set<string>();
  readonly stop: Cancel;
  #isClearing = false;

  constructor(deleter: RoomDeleter, context: Context) {
    this.#deleter = deleter;
    this.#context = context;
    this.#outage = new Outage(context, 'clear what is left of a deleted room');
    this.stop = context.clock.every(CLEAR_MS, () => void this.#clear());
  }

  /** Call this when a record of a deleted room has arrived. */
  add(room: string): void {
    // An ingest that still sends has missed the deletion and could not ask the registry, so it is told again.
    this.#context.bus.publishDeletion(room);
    if (this.#rooms.size < MAX_ROOMS) this.#rooms.add(room);
    else this.#outage.failed('too many wait for it, so delete this one again later');
  }

  async #clear(): Promise<void> {
    if (this.#isClearing) return;
    this.#isClearing = true;
    for (const room of [...this.#rooms]) {
      this.#rooms.delete(room);
      try {
        await this.#deleter.forget(room);
        this.#outage.ended();
      } catch (error) {
        this.#rooms.add(room);
        this.#outage.failed(error);
        break;
      }
    }
    this.#isClearing = false;
  }
}
