import { type Deletion, InvigilError, messageOf, type Person } from '@invigil/protocol';
import { type Context, digest } from '@invigil/shared';
import pLimit from 'p-limit';
import type { Disk } from '../store/disk.ts';
import { appendFacts } from '../store/journal.ts';

/** Keeps who deleted a room and when, on the disk of the archive that was asked. */
export class Deletions {
  readonly #disk: Disk;
  readonly #context: Context;
  readonly #appends = pLimit(1);
  readonly #askers = new Map<string, Person>();

  constructor(disk: Disk, context: Context) {
    this.#disk = disk;
    this.#context = context;
  }

  /** Must be followed at once by the deletion, which takes the name. */
  askedBy(room: string, person: Person): void {
    this.#askers.set(room, person);
  }

  takeAsker(room: string): Person {
    const person = this.#askers.get(room);
    if (!person) throw new Error('A room cannot be deleted in the name of nobody.');
    this.#askers.delete(room);
    return person;
  }

  /** Runs `erase` with the deletion on record. Asking again for one that failed halfway does not change whose it is. */
  async onRecord(room: string, by: Person | undefined, erase: () => Promise<unknown>): Promise<void> {
    const { registry, clock, log } = this.#context;
    const deletion = (await registry.deletion(room)) ?? { digest: digest(room), time: clock.now(), by };
    await registry.saveDeletion(deletion);
    // A full disk has room for the line only afterwards, and that is when a deletion is needed most.
    const failure = await this.#append(deletion).catch(messageOf);
    if (failure !== undefined) log.warn({ deletion }, `A deletion goes ahead before it is on record: ${failure}`);
    await erase();
    if (failure === undefined) return;
    await this.#append(deletion).catch((cause: unknown) => {
      const message = `The room is deleted, but who did it could not be stored (${messageOf(cause)}). Delete it again.`;
      throw new InvigilError('unavailable', message, { cause });
    });
  }

  #append(deletion: Deletion): Promise<void> {
    return this.#appends(() => appendFacts(this.#disk.deletionJournal, [deletion]));
  }
}
