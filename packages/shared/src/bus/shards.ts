import { type Cancel, type Clock, KIB, sleep } from '@invigil/primitives';
import { digest } from '../digest.ts';
import { type Log, Outage } from '../log.ts';
import type { Broker } from './broker.ts';
import type { ArchivePeer, ArchiveRecord } from './messages.ts';
import { Peers } from './peers.ts';
import { keys } from './subjects.ts';

/** For each shard number, the archive that has it. */
type Owners = string[];
/** What an archive knows of rooms that are gone. */
interface Tombstones {
  has(room: string): Promise<boolean>;
}
type Store = (records: ArchiveRecord[]) => Promise<void>;

/** How soon an archive notices that it has inherited a shard. */
const OWNER_CHECK_MS = 2000;
/** A larger message would have to be cut into parts and joined again, and would cost both ends more in collections. */
const MESSAGE_BYTES = 512 * KIB;

/**
 * The way from ingests to archives. Each archive owns a numbered queue, and each room keeps the number that it was
 * first given. So adding an archive moves nothing, and the rooms of one that is down wait for it.
 */
export class Shards {
  readonly #broker: Broker;
  readonly #archives: Peers<ArchivePeer>;
  readonly #tombstones: Peers<Tombstones>;
  readonly #context: { clock: Clock; log: Log };

  constructor(broker: Broker, archives: Peers<ArchivePeer>, context: { clock: Clock; log: Log }) {
    this.#broker = broker;
    this.#archives = archives;
    this.#tombstones = new Peers<Tombstones>(broker, context.clock, 'tombstones', { has: 1000 });
    this.#context = context;
  }

  /** Resolves once the records are safe. To keep them in order, wait for that before sending the room's next ones. */
  async record(room: string, records: ArchiveRecord[]): Promise<void> {
    const shard = await this.#broker.update<number>(keys.placement(room), (given) => given ?? this.#place(room));
    await this.#broker.enqueue(shard, ...intoMessages(records));
  }

  /** Passes this archive's records to `store`, in order and at least once, until the signal is aborted. */
  async consume(archive: string, store: Store, signal: AbortSignal): Promise<void> {
    const outage = new Outage(this.#context, 'register this archive');
    const consuming = new Map<number, Promise<unknown>>();
    while (!signal.aborted) {
      try {
        for (const shard of this.#broker.isConnected ? await this.#shardsOf(archive) : []) {
          if (consuming.has(shard)) continue;
          consuming.set(
            shard,
            this.#consumeShard(archive, shard, store, signal).then(() => consuming.delete(shard)),
          );
        }
        outage.ended();
      } catch (error) {
        outage.failed(error);
      }
      await sleep(this.#context.clock, consuming.size > 0 ? OWNER_CHECK_MS : OWNER_CHECK_MS / 20, signal);
    }
    await Promise.all(consuming.values());
  }

  /** Resolves once all that waits for this archive now is on its disk. Rejects if that takes long. */
  async caughtUp(archive: string): Promise<void> {
    for (const shard of await this.#shardsOf(archive)) await this.#broker.caughtUp(shard);
  }

  /** Forgets which shard a deleted room had. */
  release(room: string): Promise<void> {
    return this.#broker.erase(keys.placement(room));
  }

  /** Has late records of the rooms that this archive knows to be deleted come to it, and not to one that is newer. */
  guard(archive: string, isDeleted: (room: string) => boolean): Cancel {
    return this.#tombstones.serve(archive, { has: async (room) => isDeleted(room) });
  }

  /** Every archive that has a shard, and whether it is running. */
  async archives(): Promise<Array<{ id: string; isUp: boolean }>> {
    const owners = await this.#broker.update<Owners>(keys.shards, (known = []) => known);
    const running = this.#archives.ids();
    return Array.from(new Set(owners), (id) => ({ id, isUp: running.includes(id) }));
  }

  /** Gives the shards of an archive whose disk is lost to a running one, with all that waits in them. Returns that. */
  async forget(archive: string): Promise<string> {
    const all = await this.archives();
    const lost = all.find(({ id }) => id === archive);
    const heir = all.findLast(({ isUp }) => isUp);
    if (!lost) throw new Error('There is no such archive. "invigil shards" lists them.');
    if (lost.isUp) throw new Error('That archive is running. Only one whose disk is lost can be forgotten.');
    if (!heir) throw new Error('No archive is running that could take over its rooms. Start one first.');
    await this.#broker.update<Owners>(keys.shards, (owners = []) =>
      owners.map((id) => (id === archive ? heir.id : id)),
    );
    return heir.id;
  }

  /** A broker that has lost its data deals the shards anew, and this one may then be another archive's. */
  #consumeShard(archive: string, shard: number, store: Store, signal: AbortSignal): Promise<void> {
    const isOwn = async (): Promise<boolean> => (await this.#shardsOf(archive)).includes(shard);
    return this.#broker.consume<ArchiveRecord[]>(shard, { isOwn, store: (batches) => store(batches.flat()), signal });
  }

  /** An archive that has none is given one. */
  async #shardsOf(archive: string): Promise<number[]> {
    const agreed = await this.#broker.update<Owners>(keys.shards, (owners = []) =>
      owners.includes(archive) ? owners : [...owners, archive],
    );
    return agreed.flatMap((owner, shard) => (owner === archive ? [shard] : []));
  }

  async #place(room: string): Promise<number> {
    await Promise.all([this.#archives.known, this.#tombstones.known]);
    // The disk is the truth: if the broker has forgotten a room, it goes back to the archive that holds it.
    const [{ answers }, tombstones] = await Promise.all([
      this.#archives.askAll(async (peer, id) => ({ id, holds: await peer.holds(room) })),
      this.#tombstones.askAll(async (peer, id) => ({ id, holds: await peer.has(room) })),
    ]);
    const candidates = (answers.length > 0 ? answers : await this.archives()).map(({ id }) => id);
    const [lucky] = candidates.toSorted((a, b) => digest(room, a).localeCompare(digest(room, b)));
    const chosen = [...tombstones.answers, ...answers].find(({ holds }) => holds)?.id ?? lucky;
    // The first archive that ever starts takes shard 0.
    const [shard = 0] = chosen === undefined ? [] : await this.#shardsOf(chosen);
    return shard;
  }
}

function intoMessages(records: ArchiveRecord[]): ArchiveRecord[][] {
  const messages: ArchiveRecord[][] = [];
  let spare = 0;
  for (const record of records) {
    const bytes = 'fragments' in record ? record.fragments.reduce((sum, { frame }) => sum + frame.length, KIB) : KIB;
    if (bytes > spare) {
      messages.push([]);
      spare = MESSAGE_BYTES;
    }
    messages.at(-1)?.push(record);
    spare -= bytes;
  }
  return messages;
}
