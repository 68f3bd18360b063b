import { readdir, rm } from 'node:fs/promises';
import { getOrCreate } from '@invigil/shared';
import type { Fact, Log, SessionRecord } from '@invigil/shared/node';
import pLimit from 'p-limit';
import { ifMissing, syncFolder } from './files.ts';
import { appendFacts } from './journal.ts';
import { isRecordingName, type Layout, recordingName } from './layout.ts';
import { Recording } from './recording.ts';

const LOADS_AT_ONCE = 8;

/** The recordings of one room. They are loaded when they are first needed, and changed one batch at a time. */
export class RoomFolder {
  readonly #layout: Layout;
  readonly #name: string;
  readonly #log: Log;
  readonly #recordings = new Map<string, Promise<Recording>>();
  readonly #changes = pLimit(1);
  readonly #loads = pLimit(LOADS_AT_ONCE);
  /** Those whose files are open, and whether each was written since `releaseIdle` last ran. */
  readonly #written = new Map<Recording, boolean>();

  constructor(layout: Layout, name: string, log: Log) {
    this.#log = log;
    this.#layout = layout;
    this.#name = name;
  }

  /** It has no open file and no change under way. */
  get isAtRest(): boolean {
    return this.#written.size === 0 && this.#changes.activeCount + this.#changes.pendingCount === 0;
  }

  async names(): Promise<string[]> {
    return ((await readdir(this.#layout.room(this.#name)).catch(ifMissing)) ?? []).filter(isRecordingName);
  }

  recording(name: string): Promise<Recording> {
    return getOrCreate(this.#recordings, name, () => {
      const paths = this.#layout.recording(this.#name, name);
      return this.#loads(() => Recording.load(paths, this.#log)).catch((cause: Error) => {
        this.#recordings.delete(name);
        throw new Error(`The recording in ${paths.folder} cannot be read: ${cause.message}`, { cause });
      });
    });
  }

  /** Writes each session's records as one group. It settles only when every write has. */
  write(records: readonly SessionRecord[]): Promise<void> {
    const groups = new Map<string, SessionRecord>();
    for (const record of records) {
      const name = recordingName(record.info, record.init);
      const earlier = groups.get(name);
      const fragments = earlier?.fragments.concat(record.fragments) ?? record.fragments;
      groups.set(name, { ...record, fragments, isClosed: record.isClosed || earlier?.isClosed === true });
    }
    return this.#changes(() =>
      allSettled(
        Array.from(groups, async ([name, record]) => {
          const recording = await this.recording(name);
          this.#written.set(recording, true);
          await recording.write(record);
        }),
      ),
    );
  }

  note(facts: readonly Fact[]): Promise<void> {
    return this.#changes(() => appendFacts(this.#layout.journal(this.#name), facts));
  }

  /** Closes the files of recordings that were not written since the last call, or of all. */
  releaseIdle({ all = false } = {}): Promise<void> {
    return this.#changes(async () => {
      for (const [recording, wasWritten] of this.#written) {
        if (wasWritten && !all) this.#written.set(recording, false);
        else {
          this.#written.delete(recording);
          await recording.release();
        }
      }
    });
  }

  async delete(): Promise<void> {
    await this.releaseIdle({ all: true });
    await this.#changes(async () => {
      await rm(this.#layout.room(this.#name), { recursive: true, force: true, maxRetries: 3 });
      await syncFolder(this.#layout.rooms);
      this.#recordings.clear();
    });
  }
}

/** Like `Promise.all`, but a failure is thrown only when nothing is running any more, so a retry cannot overlap it. */
export async function allSettled(work: Array<Promise<void>>): Promise<void> {
  const failed = (await Promise.allSettled(work)).find((result) => result.status === 'rejected');
  if (failed) throw failed.reason;
}
