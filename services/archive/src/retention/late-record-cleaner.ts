import type { Cancel } from '@invigil/primitives';
import { type Context, Outage } from '@invigil/shared';
import type { Library } from '../store/catalog.ts';

const CLEAR_MS = 1000;
const MAX_ROOMS = 10_000;

/** Whoever sent a late record of a deleted room has put the room on the bus again, and perhaps in the registry. */
export class Leftovers {
  readonly #library: Library;
  readonly #context: Context;
  readonly #outage: Outage;
  readonly #rooms = new Set<string>();
  readonly stop: Cancel;
  #isClearing = false;

  constructor(library: Library, context: Context) {
    this.#library = library;
    this.#context = context;
    this.#outage = new Outage(context, 'clear what is left of a deleted room');
    this.stop = context.clock.every(CLEAR_MS, () => void this.#clear());
  }

  found(room: string): void {
    // An ingest that still sends for a deleted room has missed the news, and could not ask the registry.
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
        await this.#library.forget(room);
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
