import { type Deletion, InvigilError, messageOf, type Person } from '@invigil/protocol';
import { type Context, digest } from '@invigil/shared';
import pLimit from 'p-limit';
import type { Catalog } from '../store/catalog.ts';
import type { Disk } from '../store/disk.ts';
import { appendFacts } from '../store/journal.ts';

/** Deletes rooms from every shard, and writes who did it and when to this archive's deletion journal. */
export class RoomDeleter {
  readonly #disk: Disk;
  readonly #catalog: Catalog;
  readonly #context: Context;
  readonly #appends = pLimit(1);

  constructor(disk: Disk, catalog: Catalog, context: Context) {
    this.#disk = disk;
    this.#catalog = catalog;
    this.#context = context;
  }

  /** `by` is the person who asked for the deletion. It is `undefined` when the room has expired. */
  async delete(room: string, by: Person | undefined): Promise<void> {
    const { bus, registry, clock, log } = this.#context;
    // This fails if a shard does not answer, so that a deletion begins only if it can finish.
    await this.#catalog.askEveryShard((shard) => shard.holds(room));
    await registry.deleteRoom(room);
    bus.publishDeletion(room);

    // A deletion that failed halfway and is asked for again keeps its first time and person.
    const deletion = (await registry.deletion(room)) ?? { digest: digest(room), time: clock.now(), by };
    await registry.saveDeletion(deletion);
    // On a full disk the journal can be written only after the room is gone, so a failure here is retried below.
    const failure = await this.#append(deletion).catch(messageOf);
    if (failure !== undefined) log.warn({ deletion }, `A deletion goes ahead before it is on record: ${failure}`);
    await this.#catalog.askEveryShard((shard) => shard.deleteRoom(room));
    if (failure !== undefined) {
      await this.#append(deletion).catch((cause: unknown) => {
        const message = `The room is deleted, but who did it could not be stored (${messageOf(cause)}). Delete it again.`;
        throw new InvigilError('unavailable', message, { cause });
      });
    }
    // An ingest may have written to the registry before it heard of the deletion.
    await this.forget(room);
  }

  /** Removes a deleted room from the bus and from the registry. */
  async forget(room: string): Promise<void> {
    const { bus, registry } = this.#context;
    await bus.placements.release(room).catch((cause: unknown) => {
      throw new InvigilError('unavailable', `NATS still knows the room (${messageOf(cause)}). Try again.`, { cause });
    });
    await registry.deleteRoom(room);
  }

  #append(deletion: Deletion): Promise<void> {
    return this.#appends(() => appendFacts(this.#disk.deletionJournal, [deletion]));
  }
}
