import { getOrCreate } from '@invigil/primitives';
import { InvigilError, messageOf, type Person } from '@invigil/protocol';
import type { ArchivePeer, Context, RecordingSummary } from '@invigil/shared';
import type { Deletions } from '../retention/room-deleter.ts';
import { Reader } from './reader.ts';

function first([reader]: Reader[]): Reader {
  if (!reader) throw new InvigilError('not_found', 'This room has no such recording. List its sessions.');
  return reader;
}

/** Who was expected in a room, until when, and what came. */
export interface Attendance {
  /** All of the room, oldest first. */
  recordings: readonly Reader[];
  roster: ReadonlyArray<{ sentinel: string; name: string }>;
  endedAt: number | undefined;
}

/** The recordings of each Sentinel, in the order given. */
export function bySentinel(readers: readonly Reader[]): Map<string, Reader[]> {
  const groups = new Map<string, Reader[]>();
  for (const reader of readers) getOrCreate(groups, reader.summary.sentinel, () => []).push(reader);
  return groups;
}

/** The recordings of all shards, seen from one of them. */
export class Library {
  readonly #own: ArchivePeer;
  readonly #context: Context;
  readonly #deletions: Deletions;

  constructor(own: ArchivePeer, context: Context, deletions: Deletions) {
    this.#deletions = deletions;
    this.#own = own;
    this.#context = context;
  }

  /** Oldest first. */
  async list(room: string): Promise<RecordingSummary[]> {
    return (await this.openAll(room)).map(({ summary }) => summary);
  }

  /** The recordings of a room, or of one Sentinel in it, oldest first. Every shard gives the same order. */
  async openAll(room: string, sentinel?: string): Promise<Reader[]> {
    const found = await this.#askEveryShard(async (shard) =>
      (await shard.recordings(room)).map(({ key, summary }) => new Reader(shard, key, summary)),
    );
    return found
      .flat()
      .filter(({ summary }) => sentinel === undefined || summary.sentinel === sentinel)
      .sort(({ summary: a }, { summary: b }) => a.startTime - b.startTime || (a.session < b.session ? -1 : 1));
  }

  async attendance(room: string): Promise<Attendance> {
    const { registry } = this.#context;
    const [recordings, roster, end] = await Promise.all([
      this.openAll(room),
      registry.fact(room, 'roster'),
      registry.fact(room, 'end'),
    ]);
    return { recordings, roster: roster?.value ?? [], endedAt: end?.value };
  }

  /** Two Sentinels can have used one session id. Without `sentinel`, the one that was first is meant. */
  async open(room: string, session: string, sentinel?: string): Promise<Reader> {
    const readers = async (shard: ArchivePeer): Promise<Reader[]> =>
      (await shard.recordings(room, session))
        .filter(({ summary }) => sentinel === undefined || summary.sentinel === sentinel)
        .toSorted((a, b) => a.summary.arrivalTime - b.summary.arrivalTime)
        .map(({ key, summary }) => new Reader(shard, key, summary));
    const [own] = await readers(this.#own);
    if (own) return own;
    const { archives } = this.#context.bus;
    // Waiting for all would make one shard that is down slow the recordings of every other.
    const holders = archives.ids().map(async (id) => first(await readers(archives.at(id))));
    return Promise.any(holders).catch(async () => first((await this.#askEveryShard(readers)).flat()));
  }

  /** In the name of whoever has just asked for it. */
  async deleteRoom(room: string): Promise<void> {
    await this.#delete(room, this.#deletions.takeAsker(room));
  }

  expireRoom(room: string): Promise<void> {
    return this.#delete(room, undefined);
  }

  async #delete(room: string, by: Person | undefined): Promise<void> {
    const { bus, registry } = this.#context;
    await this.#askEveryShard((shard) => shard.holds(room));
    await registry.deleteRoom(room);
    bus.publishDeletion(room);
    await this.#deletions.onRecord(room, by, () => this.#askEveryShard((shard) => shard.deleteRoom(room)));
    // An ingest may have written to the registry before it heard.
    await this.forget(room);
  }

  /** Removes what the registry and the bus have of a deleted room. */
  async forget(room: string): Promise<void> {
    const { bus, registry } = this.#context;
    await bus.shards.release(room).catch((cause: unknown) => {
      throw new InvigilError('unavailable', `NATS still knows the room (${messageOf(cause)}). Try again.`, { cause });
    });
    await registry.deleteRoom(room);
  }

  /** An answer without one shard would look complete, so there is none. */
  async #askEveryShard<T>(ask: (shard: ArchivePeer) => Promise<T>): Promise<T[]> {
    const { shards, archives } = this.#context.bus;
    const owners = await shards.archives().catch((cause: unknown) => {
      throw new InvigilError('unavailable', `The shards are not known (${messageOf(cause)}). Try again.`, { cause });
    });
    const down = owners.find(({ isUp }) => !isUp);
    if (down) throw new InvigilError('unavailable', `The archive ${down.id} is down. Try again when it is back.`);
    return Promise.all(archives.ids().map((id) => ask(archives.at(id))));
  }
}
