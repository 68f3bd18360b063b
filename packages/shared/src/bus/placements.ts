import { type Cancel, type Clock, within } from '@invigil/primitives';
import { digest } from '../digest.ts';
import type { Broker } from './broker.ts';
import type { ArchivePeer } from './messages.ts';
import { Peers } from './peers.ts';
import type { Owners, PlacementBackup } from './placement-backup.ts';
import { keys } from './subjects.ts';

/** Where a room is recorded. */
export interface Placement {
  shard: number;
  archive: string;
}

/** What an archive knows of rooms that are gone. */
interface Tombstones {
  has(room: string): Promise<boolean>;
}

/** A placement is looked up again after this long, in case its shard has been given to another archive. */
const FRESH_MS = 5000;
/** An acknowledgement waits for that look-up, so the last placement is used if it takes longer than this. */
const REFRESH_LIMIT_MS = 250;
const FORGET_MS = 60_000;

/**
 * Decides which archive records which room. Each archive owns a numbered shard, and each room keeps the number that it
 * was first given. So adding an archive moves nothing, and the rooms of one that is down wait for it.
 */
export class Placements {
  readonly #broker: Broker;
  readonly #archives: Peers<ArchivePeer>;
  readonly #tombstones: Peers<Tombstones>;
  readonly #clock: Clock;
  readonly #backup: PlacementBackup | undefined;
  /** The look-ups of rooms that are in use, oldest first. */
  readonly #recent = new Map<string, { at: number; placement: Promise<Placement> }>();
  #lastOwners: Owners = [];

  constructor(broker: Broker, archives: Peers<ArchivePeer>, clock: Clock, backup: PlacementBackup | undefined) {
    this.#broker = broker;
    this.#archives = archives;
    this.#tombstones = new Peers<Tombstones>(broker.live, clock, 'tombstones', { has: 1000 });
    this.#clock = clock;
    this.#backup = backup;
  }

  /** Returns a room's placement, and gives it one if it has none. While the broker cannot say, the last one holds. */
  of(room: string): Promise<Placement> {
    const now = this.#clock.now();
    const recent = this.#recent.get(room);
    if (recent && now - recent.at < FRESH_MS) return recent.placement;
    const last = recent?.placement;
    const found = this.#lookUp(room, last);
    const overdue = (): Error => new Error('the broker is slow');
    const placement = last ? within(this.#clock, REFRESH_LIMIT_MS, found, overdue).catch(() => last) : found;
    const entry = { at: now, placement };
    found.then(
      () => {
        entry.placement = found;
      },
      // The caller is given the error, or else the last placement.
      () => {
        if (!last) this.#recent.delete(room);
      },
    );
    this.#recent.delete(room);
    this.#recent.set(room, entry);
    for (const [other, { at }] of this.#recent) {
      if (now - at < FORGET_MS) break;
      this.#recent.delete(other);
    }
    return placement;
  }

  /** Returns the shards of an archive. One that has none is given one. */
  async shardsOf(archive: string): Promise<number[]> {
    const owners = await this.#updateOwners((known) => (known.includes(archive) ? known : [...known, archive]));
    await this.#backup?.saveShardOwners(owners);
    return owners.flatMap((owner, shard) => (owner === archive ? [shard] : []));
  }

  /** Forgets which shard a deleted room had. */
  release(room: string): Promise<void> {
    this.#recent.delete(room);
    return this.#broker.erase(keys.placement(room));
  }

  /** Has late records of the rooms that this archive knows to be deleted come to it, and not to one that is newer. */
  guard(archive: string, isDeleted: (room: string) => boolean): Cancel {
    return this.#tombstones.serve(archive, { has: async (room) => isDeleted(room) });
  }

  /** Lists every archive that has a shard, and says whether it is running. */
  async archives(): Promise<Array<{ id: string; isUp: boolean }>> {
    const owners = await this.#updateOwners();
    const running = this.#archives.ids();
    return Array.from(new Set(owners), (id) => ({ id, isUp: running.includes(id) }));
  }

  /** Gives the shards of an archive whose disk is lost, with all that waits in them, to a running one. Returns its id. */
  async forget(archive: string): Promise<string> {
    const all = await this.archives();
    const lost = all.find(({ id }) => id === archive);
    const heir = all.findLast(({ isUp }) => isUp);
    if (!lost) throw new Error('There is no such archive. "invigil shards" lists them.');
    if (lost.isUp) throw new Error('That archive is running. Only one whose disk is lost can be forgotten.');
    if (!heir) throw new Error('No archive is running that could take over its rooms. Start one first.');
    await this.#updateOwners((owners) => owners.map((id) => (id === archive ? heir.id : id)));
    return heir.id;
  }

  async #updateOwners(change = (owners: Owners): Owners => owners): Promise<Owners> {
    this.#lastOwners = await this.#broker.update<Owners>(keys.shards, async (owners) =>
      change(owners ?? (await this.#backup?.shardOwners()) ?? this.#lastOwners),
    );
    return this.#lastOwners;
  }

  async #lookUp(room: string, last: Promise<Placement> | undefined): Promise<Placement> {
    const shard = await this.#broker.update<number>(keys.placement(room), (given) => given ?? this.#place(room, last));
    // A room that comes before any archive has started waits in shard 0, which the first archive takes.
    return { shard, archive: (await this.#updateOwners())[shard] ?? '' };
  }

  async #place(room: string, last: Promise<Placement> | undefined): Promise<number> {
    await Promise.all([this.#archives.known, this.#tombstones.known]);
    // The disk is the truth: if the broker has forgotten a room, it goes back to the archive that holds it.
    const [{ answers }, tombstones, owners, ...remembered] = await Promise.all([
      this.#archives.askAll(async (peer, id) => ({ id, holds: await peer.holds(room) })),
      this.#tombstones.askAll(async (peer, id) => ({ id, holds: await peer.has(room) })),
      this.#updateOwners(),
      this.#backup?.archiveOf(room),
      last?.then(({ archive }) => archive),
    ]);
    const candidates = answers.length > 0 ? answers.map(({ id }) => id) : owners;
    const chosen =
      [...tombstones.answers, ...answers].find(({ holds }) => holds)?.id ??
      remembered.find((id) => id && owners.includes(id)) ??
      candidates.toSorted((a, b) => digest(room, a).localeCompare(digest(room, b)))[0];
    if (chosen === undefined) return 0;
    await this.#backup?.saveArchiveOf(room, chosen);
    const [shard = 0] = await this.shardsOf(chosen);
    return shard;
  }
}
