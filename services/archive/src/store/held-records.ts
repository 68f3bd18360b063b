import { readFile, rm } from 'node:fs/promises';
import { getOrCreate, sleep } from '@invigil/primitives';
import { type Context, Outage, type SessionRecord, unpack } from '@invigil/shared';
import { endOf, type Records } from './continuation.ts';
import type { Disk } from './disk.ts';
import { ifMissing } from './files.ts';
import { recordingName, recordingOfHeld } from './layout.ts';

/** The files that one recording has waiting, and when its sender was last heard of. */
interface Held {
  paths: Set<string>;
  heardAt: number;
}

const SWEEP_MS = 60_000;
/** A sender has this long to come back and fill a gap. After that, the recording goes on with the gap. */
const WAIT_MS = 3_600_000;

/**
 * Records that came from the queue after a gap. A recording is only ever appended to, and their sender can still fill
 * the gap, so they wait in files of their own. They are the only copy if that sender never returns.
 */
export class HeldRecords {
  readonly #disk: Disk;
  readonly #context: Pick<Context, 'clock' | 'log'>;
  /** The keys are the names of recordings. */
  readonly #held = new Map<string, Held>();

  constructor(disk: Disk, context: Pick<Context, 'clock' | 'log'>) {
    this.#disk = disk;
    this.#context = context;
  }

  /** Resolves when the records, which are of one session, are synced. */
  async add(records: Records): Promise<void> {
    const [{ info, init, from }] = records;
    if (!this.#held.has(recordingName(info, init))) {
      const message = `Fragments before ${from} of a recording are missing. The later ones wait an hour for them.`;
      this.#context.log.warn({ room: info.room, session: info.session }, message);
    }
    const path = await this.#disk.hold(records);
    if (path) this.#note(path);
  }

  /** Starts the wait anew, because the record's sender is connected and may be filling the gap. */
  heardOf({ info, init }: SessionRecord): void {
    const held = this.#held.size > 0 ? this.#held.get(recordingName(info, init)) : undefined;
    if (held) held.heardAt = this.#context.clock.now();
  }

  /** Moves held records into their recordings as they become due, until the signal is aborted. */
  async run(signal: AbortSignal): Promise<void> {
    const outage = new Outage(this.#context, 'add held fragments to their recordings');
    for (let isListed = false; !signal.aborted; await sleep(this.#context.clock, SWEEP_MS, signal)) {
      try {
        if (!isListed) for await (const path of this.#disk.heldPaths()) this.#note(path);
        isListed = true;
      } catch (error) {
        outage.failed(error);
      }
      for (const [name, held] of this.#held) {
        await this.#apply(held, signal).catch((error: unknown) => outage.failed(error));
        if (held.paths.size === 0) this.#held.delete(name);
      }
    }
  }

  #note(path: string): void {
    const held = getOrCreate(this.#held, recordingOfHeld(path), () => ({ paths: new Set<string>(), heardAt: 0 }));
    held.paths.add(path);
    held.heardAt = this.#context.clock.now();
  }

  async #apply(held: Held, signal: AbortSignal): Promise<void> {
    for (const path of [...held.paths].sort()) {
      if (signal.aborted) return;
      // The file is gone if its room has been deleted.
      const bytes = await readFile(path).catch(ifMissing);
      if (bytes) {
        const records = unpack<Records>(bytes);
        const isOverdue = this.#context.clock.now() - held.heardAt >= WAIT_MS;
        for (const record of records) record.resendableFrom = isOverdue ? Number.MAX_SAFE_INTEGER : 0;
        const next = await this.#disk.write(records);
        if (records.some((record) => endOf(record) > next)) return;
        await rm(path, { force: true });
      }
      held.paths.delete(path);
    }
  }
}
