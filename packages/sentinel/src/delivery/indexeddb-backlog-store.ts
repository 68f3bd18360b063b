import { messageOf } from '@invigil/protocol';
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import type { BacklogFragment, BacklogSession, BacklogStore } from './backlog-store.ts';
import type { SessionOptions } from './session.ts';

interface Schema extends DBSchema {
  sessions: { key: string; value: { owner: string; options: SessionOptions; stored: number; openedAt: number } };
  fragments: { key: [session: string, sequence: number]; value: BacklogFragment };
}

const STORES = ['sessions', 'fragments'] as const;
type Transaction = IDBPTransaction<Schema, typeof STORES, 'readwrite'>;

/** A backlog that has not been delivered within this time is deleted from the computer. */
const MAX_AGE_MS = 7 * 24 * 3_600_000;
/** Pending writes are limited because each holds a fragment in memory while the disk is stalled. */
const MAX_PENDING_WRITES = 500;

/** Keeps one Sentinel's backlog in IndexedDB. If that fails, sending goes on and `fault` says why. */
export class IndexedDbBacklogStore implements BacklogStore {
  fault: string | undefined;
  readonly #owner: string;
  readonly #now: () => number;
  #database: IDBPDatabase<Schema> | undefined;
  #pending = 0;

  constructor(owner: string, now: () => number) {
    this.#owner = owner;
    this.#now = now;
  }

  /** Opens the database, and resolves with the sessions that earlier pages left, oldest first. */
  async load(): Promise<BacklogSession[]> {
    try {
      const database = await openDB<Schema>('invigil-backlog', 1, {
        upgrade(created) {
          for (const name of STORES) created.createObjectStore(name);
        },
      });
      this.#database = database;
      const found: Array<BacklogSession & { openedAt: number }> = [];
      for (const id of await database.getAllKeys('sessions')) {
        const session = await database.get('sessions', id);
        if (!session || this.#now() - session.openedAt > MAX_AGE_MS) this.forget(id);
        else if (session.owner === this.#owner)
          found.push({ ...session, id, fragments: await read(database, id, session.stored) });
      }
      return found.sort((one, other) => one.openedAt - other.openedAt);
    } catch (error) {
      this.fault = messageOf(error);
      return [];
    }
  }

  begin(id: string, options: SessionOptions): void {
    const session = { owner: this.#owner, options, stored: 0, openedAt: this.#now() };
    this.#write((stores) => stores.objectStore('sessions').put(session, id));
  }

  keep(id: string, sequence: number, fragment: BacklogFragment): void {
    this.#write(async (stores) => {
      // Another tab may have taken over and delivered the session.
      if (await stores.objectStore('sessions').getKey(id))
        await stores.objectStore('fragments').put(fragment, [id, sequence]);
    });
  }

  release(id: string, stored: number): void {
    this.#write(async (stores) => {
      const session = await stores.objectStore('sessions').get(id);
      if (session) await stores.objectStore('sessions').put({ ...session, stored }, id);
      await stores.objectStore('fragments').delete(IDBKeyRange.bound([id, 0], [id, stored], false, true));
    });
  }

  forget(id: string): void {
    this.#write((stores) =>
      Promise.all([stores.objectStore('sessions').delete(id), stores.objectStore('fragments').delete(from(id, 0))]),
    );
  }

  /** Closes the database. Writes that have already begun still complete. */
  close(): void {
    this.#database?.close();
    this.#database = undefined;
  }

  /** Transactions on the same stores take effect in the order in which they were begun. */
  async #write(change: (stores: Transaction) => Promise<unknown>): Promise<void> {
    if (!this.#database) return;
    try {
      if (++this.#pending > MAX_PENDING_WRITES) throw new Error('The disk does not keep up.');
      const transaction = this.#database.transaction(STORES, 'readwrite');
      await Promise.all([change(transaction), transaction.done]);
    } catch (error) {
      this.fault = messageOf(error);
    } finally {
      this.#pending--;
    }
  }
}

function from(id: string, sequence: number): IDBKeyRange {
  return IDBKeyRange.bound([id, sequence], [id, Number.POSITIVE_INFINITY]);
}

/** Reads a session's fragments up to the first gap. A failed write leaves a gap, and nothing after it can be sent. */
async function read(database: IDBPDatabase<Schema>, id: string, first: number): Promise<BacklogFragment[]> {
  const { store } = database.transaction('fragments');
  const [keys, fragments] = await Promise.all([store.getAllKeys(from(id, first)), store.getAll(from(id, first))]);
  return fragments.filter((_, index) => keys[index]?.[1] === first + index);
}
