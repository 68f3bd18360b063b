import { getOrCreate, KIB, MIB } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import type { ArchiveRecord, Context, Fact, Receipt, SessionRecord, ShardWriter } from '@invigil/shared';
import { endOf, type Records } from './continuation.ts';
import type { Disk } from './disk.ts';
import type { HeldRecords } from './held-records.ts';
import { recordingName } from './layout.ts';
import { allSettled } from './room-folder.ts';

export interface WriterHooks {
  /** Called when a record of a deleted room has arrived. */
  lateRecord(room: string): void;
  /** Called when fragments begin to be written. The returned function is called when that has ended. */
  writing(oldestArrival: number): () => void;
}

/** This leaves most of the three seconds that an ingest waits for an answer. */
const CATCH_UP_MS = 1000;
/** While the disk hangs, more than this is refused, and waits in the queue or at its ingest. */
const MAX_WAITING_BYTES = 256 * MIB;

/** Writes what ingests and edges send to this archive, and tells an ingest what a recording lacks. */
export class Writer implements ShardWriter {
  readonly #disk: Disk;
  readonly #held: HeldRecords;
  readonly #context: Context;
  readonly #hooks: WriterHooks;
  #waitingBytes = 0;

  constructor(disk: Disk, held: HeldRecords, context: Context, hooks: WriterHooks) {
    this.#disk = disk;
    this.#held = held;
    this.#context = context;
    this.#hooks = hooks;
  }

  async store(record: SessionRecord): Promise<Receipt> {
    if (this.#waitingBytes > MAX_WAITING_BYTES) throw new InvigilError('unavailable', 'Its disk is not keeping up.');
    const bytes = record.fragments.reduce((sum, { frame }) => sum + frame.length, KIB + record.init.length);
    this.#waitingBytes += bytes;
    this.#held.heardOf(record);
    try {
      const next = await this.#write([{ ...record, resendableFrom: 0 }]);
      const receipt = next >= endOf(record) ? { next, isAwaitingQueue: false } : await this.#storeAfterGap(record);
      return record.isClosed ? { ...receipt, hasGap: await this.#disk.hasGap(record) } : receipt;
    } finally {
      this.#waitingBytes -= bytes;
    }
  }

  async storeFacts(facts: Fact[]): Promise<void> {
    for (const room of new Set(facts.map((fact) => fact.room))) this.#noteIfDeleted(room);
    await this.#disk.writeFacts(facts);
    // Entries of the access journal reach the registry only this way. It may also have been emptied meanwhile.
    for (const fact of facts) if (!this.#disk.isDeleted(fact.room)) await this.#context.registry.saveFact(fact);
  }

  async storeQueued(records: ArchiveRecord[]): Promise<void> {
    await this.storeFacts(records.filter((each) => 'kind' in each));
    const bySession = new Map<string, SessionRecord[]>();
    for (const record of records.filter((each) => 'info' in each)) {
      getOrCreate(bySession, recordingName(record.info, record.init), () => []).push(record);
    }
    await allSettled(Array.from(bySession.values(), (own) => this.#writeOrHold(own as Records)));
  }

  async #writeOrHold(records: Records): Promise<void> {
    const next = await this.#write(records);
    const [first, ...rest] = records.filter((record) => endOf(record) > next);
    if (first) await this.#held.add([first, ...rest]);
  }

  /** The fragments before the record may be in the queue. Only when that has been read are they known to be missing. */
  async #storeAfterGap(record: SessionRecord): Promise<Receipt> {
    const { from = 0, resendableFrom = 0 } = record;
    const queue = await this.#context.bus.shards.catchUp(this.#disk.id, CATCH_UP_MS, record.info.room);
    const next = await this.#write([{ ...record, resendableFrom: 0 }]);
    if (next >= resendableFrom) return { next, isAwaitingQueue: queue === 'behind' };
    // Only the queue can have the missing fragments, so they are waited for even while it cannot be read.
    if (queue !== 'caught-up') return { next, isAwaitingQueue: true };
    const { room, session } = record.info;
    this.#context.log.error({ room, session }, `Fragments ${next} to ${resendableFrom - 1} were lost in JetStream.`);
    return { next: from === resendableFrom ? await this.#write([record]) : resendableFrom, isAwaitingQueue: false };
  }

  async #write(records: Records): Promise<number> {
    const [{ info, fragments }] = records;
    this.#noteIfDeleted(info.room);
    const written = fragments[0] && this.#hooks.writing(fragments[0].arrivalTime);
    try {
      return await this.#disk.write(records);
    } finally {
      written?.();
    }
  }

  #noteIfDeleted(room: string): void {
    if (this.#disk.isDeleted(room)) this.#hooks.lateRecord(room);
  }
}
