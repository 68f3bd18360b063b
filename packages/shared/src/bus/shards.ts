import { digest } from '../digest.ts';
import type { Broker } from './broker.ts';
import type { ArchivePeer, SessionRecord } from './messages.ts';
import type { Peers } from './peers.ts';
import { agreements } from './subjects.ts';

/** For each shard number, the archive that has it; `null` when its archive was retired. */
type Owners = Array<string | null>;

/**
 * The way from ingests to archives. Each archive owns a numbered queue, and each room keeps the number that it was
 * first given. So adding an archive moves nothing, and the rooms of one that is down wait for it.
 */
export class Shards {
  readonly #broker: Broker;
  readonly #archives: Peers<ArchivePeer>;

  constructor(broker: Broker, archives: Peers<ArchivePeer>) {
    this.#broker = broker;
    this.#archives = archives;
  }

  /** Resolves once the records are safe. To keep them in order, wait for that before sending the room's next ones. */
  async record(room: string, records: SessionRecord[]): Promise<void> {
    const shard = await this.#broker.agree<number>(agreements.placement(room), (given) => given ?? this.#place(room));
    await this.#broker.enqueue(shard, records);
  }

  /** Passes this archive's records to `store`, in order and at least once, until the signal is aborted. */
  consume(archive: string, store: (records: SessionRecord[]) => Promise<void>, signal: AbortSignal): Promise<void> {
    const queue = (): Promise<number> => this.#numberOf(archive);
    return this.#broker.consume<SessionRecord[]>(queue, (batches) => store(batches.flat()), signal);
  }

  /** Every archive that has a shard, running or not. */
  async owners(): Promise<string[]> {
    return (await this.#owners()).filter((owner) => owner !== null);
  }

  async #owners(): Promise<Owners> {
    return this.#broker.agree<Owners>(agreements.shards, (owners = []) => owners);
  }

  async #numberOf(archive: string): Promise<number> {
    const agreed = await this.#broker.agree<Owners>(agreements.shards, (owners = []) => {
      if (owners.includes(archive)) return owners;
      return owners.includes(null) ? owners.with(owners.indexOf(null), archive) : [...owners, archive];
    });
    return agreed.indexOf(archive);
  }

  async #place(room: string): Promise<number> {
    await this.#archives.known;
    // The disk is the truth: if the broker has forgotten a room, it goes back to the archive that holds it.
    const { answers } = await this.#archives.askAll(async (peer, id) => ({ id, holds: await peer.holds(room) }));
    const running = answers.map(({ id }) => id);
    const candidates = running.length > 0 ? running : await this.owners();
    const [lucky] = candidates.toSorted((a, b) => digest(room, a).localeCompare(digest(room, b)));
    const chosen = answers.find(({ holds }) => holds)?.id ?? lucky;
    // The first archive that ever starts takes shard 0.
    return chosen === undefined ? 0 : this.#numberOf(chosen);
  }
}
