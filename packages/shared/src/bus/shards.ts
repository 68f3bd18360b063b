import { type Clock, getOrCreate, sleep } from '@invigil/primitives';
import pLimit, { type LimitFunction } from 'p-limit';
import { type Log, Outage } from '../log.ts';
import type { Fact } from '../registry/fact.ts';
import type { Broker, QueueState } from './broker.ts';
import { RecordClient } from './direct/record-client.ts';
import type { RecordServer } from './direct/record-server.ts';
import type { ArchiveRecord, Receipt, SessionRecord, WriterPeer } from './messages.ts';
import { Peers } from './peers.ts';
import type { Placements } from './placements.ts';

/** What an archive does with the records that come to it. */
export interface ShardWriter extends Omit<WriterPeer, 'directAddress'> {
  /** Stores records that have waited in a queue. They come in order and at least once. */
  storeQueued(records: ArchiveRecord[]): Promise<void>;
}

/** The way from this process to one archive. */
interface Route {
  limit: LimitFunction;
  outage: Outage;
  direct: RecordClient;
  awayUntil: number;
}

/** How soon an archive notices that it has inherited a shard. */
const OWNER_CHECK_MS = 2000;
/** An archive that takes longer than this counts as away. */
const STORE_LIMIT_MS = 3000;
/** It is then not asked for this long, so that the records behind the slow one reach the queue without waiting too. */
const AWAY_MS = 2000;
/** Records are below 1 MiB unless one fragment is larger, so this bounds what an ingest has under way. */
const RECORDS_AT_ONCE = 32;

/**
 * The way to the archives' disks. A record goes to the archive of its room, on a direct connection or else through the
 * broker. While that archive is away, the record waits in the queue of the room's shard.
 */
export class Shards {
  readonly #broker: Broker;
  readonly #placements: Placements;
  readonly #writers: Peers<WriterPeer>;
  readonly #context: { clock: Clock; log: Log };
  readonly #routes = new Map<string, Route>();
  /** The shards whose queues each archive in this process consumes. */
  readonly #consuming = new Map<string, Map<number, Promise<unknown>>>();

  constructor(broker: Broker, placements: Placements, context: { clock: Clock; log: Log }) {
    this.#broker = broker;
    this.#placements = placements;
    this.#context = context;
    const timeoutsMs = { store: STORE_LIMIT_MS, storeFacts: STORE_LIMIT_MS, directAddress: STORE_LIMIT_MS };
    this.#writers = new Peers<WriterPeer>(broker.recording, context.clock, 'writers', timeoutsMs);
  }

  /** Resolves once the archives that were already running have had time to announce themselves. */
  get known(): Promise<void> {
    return this.#writers.known;
  }

  get isQueueFull(): boolean {
    return this.#broker.queues?.isFull === true;
  }

  /** Hands a record to its archive, and says how far the recording is synced. Returns nothing if the archive is away. */
  store(record: SessionRecord): Promise<Receipt | undefined> {
    const store = (writer: WriterPeer, direct?: RecordClient): Promise<Receipt> =>
      direct?.store(record, STORE_LIMIT_MS) ?? writer.store(record);
    return this.#call(record.info.room, record.fragments.length > 0, store);
  }

  /** Resolves once the records are in the room's queue. Wait for that before sending a session's next record. */
  async enqueue(room: string, records: ArchiveRecord[]): Promise<void> {
    const { queues } = this.#broker;
    if (!queues) throw new Error('the archive is not running');
    await queues.enqueue((await this.#placements.of(room)).shard, records);
  }

  /** Resolves once the facts are synced on their archive's disk or, if that archive is away, are in its queue. */
  async storeFacts(room: string, facts: Fact[]): Promise<void> {
    const isStored = await this.#call(room, false, (writer) => writer.storeFacts(facts).then(() => true));
    if (!isStored) await this.enqueue(room, facts);
  }

  /** Passes this archive's records to `writer` until the signal is aborted. */
  async serve(archive: string, writer: ShardWriter, signal: AbortSignal, direct?: RecordServer): Promise<void> {
    const outage = new Outage(this.#context, 'register this archive');
    const consuming = getOrCreate(this.#consuming, archive, () => new Map());
    const stopServing = this.#writers.serve(archive, {
      store: (record) => writer.store(record),
      storeFacts: (facts) => writer.storeFacts(facts),
      directAddress: async () => (this.#broker.ownHost ? direct?.address(this.#broker.ownHost) : undefined),
    });
    signal.addEventListener('abort', stopServing);
    while (!signal.aborted) {
      try {
        for (const shard of this.#broker.recording.isConnected ? await this.#placements.shardsOf(archive) : []) {
          const done = (): boolean => consuming.delete(shard);
          if (!consuming.has(shard)) consuming.set(shard, this.#consume(archive, shard, writer, signal).then(done));
        }
        outage.ended();
      } catch (error) {
        outage.failed(error);
      }
      const isRegistered = consuming.size > 0 || !this.#broker.queues;
      await sleep(this.#context.clock, isRegistered ? OWNER_CHECK_MS : OWNER_CHECK_MS / 20, signal);
    }
    await Promise.all(consuming.values());
  }

  /**
   * Waits at most `limitMs` until all that is now in this archive's queues is on its disk. With `room`, an archive
   * that has inherited that room's queue and has yet to begin on it is behind.
   */
  async catchUp(archive: string, limitMs: number, room?: string): Promise<QueueState> {
    const { queues } = this.#broker;
    if (!queues) return 'caught-up';
    const placement = room === undefined ? undefined : await this.#placements.of(room);
    const shards = [...(this.#consuming.get(archive)?.keys() ?? [])];
    if (placement?.archive === archive && !shards.includes(placement.shard)) return 'behind';
    const states = await Promise.all(shards.map((shard) => queues.catchUp(shard, limitMs)));
    return shards.length === 0 ? 'unreadable' : (states.find((state) => state !== 'caught-up') ?? 'caught-up');
  }

  async #call<T>(
    room: string,
    isLarge: boolean,
    ask: (writer: WriterPeer, direct?: RecordClient) => Promise<T>,
  ): Promise<T | undefined> {
    const { archive } = await this.#placements.of(room);
    const { clock } = this.#context;
    const route = getOrCreate(this.#routes, archive, () => ({
      limit: pLimit(RECORDS_AT_ONCE),
      outage: new Outage(this.#context, `store on the archive ${archive || 'that has yet to start'}`),
      direct: new RecordClient(archive, () => this.#writers.at(archive).directAddress(), this.#context),
      awayUntil: 0,
    }));
    const { limit, outage, direct } = route;
    const call = async (): Promise<T> => {
      const beganAt = clock.now();
      if (!this.#writers.ids().includes(archive)) throw new Error('it is not running, or is of an earlier version');
      if (beganAt < route.awayUntil) throw new Error('it does not answer');
      try {
        return await ask(this.#writers.at(archive), this.#consuming.has(archive) ? undefined : direct);
      } catch (error) {
        // A timer may fire a little early, so half of the limit tells a timeout from a refusal.
        if (this.#broker.queues && clock.now() - beganAt > STORE_LIMIT_MS / 2) route.awayUntil = clock.now() + AWAY_MS;
        throw error;
      }
    };
    try {
      const answer = await (isLarge ? limit(call) : call());
      outage.ended();
      return answer;
    } catch (error) {
      if (!this.#broker.queues) throw error;
      outage.failed(error);
      return undefined;
    }
  }

  /** A broker that has lost its data may deal the shards anew, and this one may then be another archive's. */
  async #consume(archive: string, shard: number, writer: ShardWriter, signal: AbortSignal): Promise<void> {
    await this.#broker.queues?.consume<ArchiveRecord[]>(shard, {
      isOwn: async () => (await this.#placements.shardsOf(archive)).includes(shard),
      store: (messages) => writer.storeQueued(messages.flat()),
      signal,
    });
  }
}
