import { getOrCreate } from '@invigil/primitives';
import { InvigilError, messageOf } from '@invigil/protocol';
import type { ArchivePeer, Context } from '@invigil/shared';
import { Reader } from './reader.ts';

function first([reader]: Reader[]): Reader {
  if (!reader) throw new InvigilError('not_found', 'This room has no such recording. List its sessions.');
  return reader;
}

/** Who was expected in a room, when its exam ended, and what was recorded. */
export interface Attendance {
  /** All recordings of the room, oldest first. */
  recordings: readonly Reader[];
  roster: ReadonlyArray<{ sentinel: string; name: string }>;
  endedAt: number | undefined;
}

/** Groups recordings by their Sentinel, and keeps their order. */
export function bySentinel(readers: readonly Reader[]): Map<string, Reader[]> {
  const groups = new Map<string, Reader[]>();
  for (const reader of readers) getOrCreate(groups, reader.summary.sentinel, () => []).push(reader);
  return groups;
}

/** Finds recordings on all shards, so that any archive can answer for any room. */
export class Catalog {
  readonly #own: ArchivePeer;
  readonly #context: Context;

  constructor(own: ArchivePeer, context: Context) {
    this.#own = own;
    this.#context = context;
  }

  /** Opens the recordings of a room, or of one Sentinel in it, oldest first. Every archive gives the same order. */
  async openAll(room: string, sentinel?: string): Promise<Reader[]> {
    const found = await this.askEveryShard(async (shard) =>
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

  /**
   * Opens one recording. If two Sentinels used the session id and `sentinel` is not given, the earlier one is meant.
   */
  async open(room: string, session: string, sentinel?: string): Promise<Reader> {
    const readers = async (shard: ArchivePeer): Promise<Reader[]> =>
      (await shard.recordings(room, session))
        .filter(({ summary }) => sentinel === undefined || summary.sentinel === sentinel)
        .toSorted((a, b) => a.summary.arrivalTime - b.summary.arrivalTime)
        .map(({ key, summary }) => new Reader(shard, key, summary));
    const [own] = await readers(this.#own);
    if (own) return own;
    const { archives } = this.#context.bus;
    // The first shard that has the recording answers, so that a shard that is down does not delay the others.
    const holders = archives.ids().map(async (id) => first(await readers(archives.at(id))));
    return Promise.any(holders).catch(async () => first((await this.askEveryShard(readers)).flat()));
  }

  /** Fails if any shard is down, because an answer without that shard would look complete. */
  async askEveryShard<T>(ask: (shard: ArchivePeer) => Promise<T>): Promise<T[]> {
    const { placements, archives } = this.#context.bus;
    const owners = await placements.archives().catch((cause: unknown) => {
      throw new InvigilError('unavailable', `The shards are not known (${messageOf(cause)}). Try again.`, { cause });
    });
    const down = owners.find(({ isUp }) => !isUp);
    if (down) throw new InvigilError('unavailable', `The archive ${down.id} is down. Try again when it is back.`);
    return Promise.all(archives.ids().map((id) => ask(archives.at(id))));
  }
}
