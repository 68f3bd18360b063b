import { readdir, rm } from 'node:fs/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { getOrCreate } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import type { Fact, SessionRecord } from '@invigil/shared';
import pLimit from 'p-limit';
import { ifMissing, syncFolder } from './files.ts';
import { appendFacts } from './journal.ts';
import { isRecordingName, type Layout, type RecordingPaths, recordingName } from './layout.ts';
import { Recording } from './recording.ts';
import type { SealContext } from './seal-file.ts';

const LOADS_AT_ONCE = 8;
/**
 * A write first hashes its fragments. Hashing a whole room in one turn of the event loop would delay live view by 10
 * ms.
 */
const WRITES_PER_TURN = 16;

/** The recordings of one room. They are loaded when they are first needed, and changed one batch at a time. */
export class RoomFolder {
  readonly #layout: Layout;
  readonly #name: string;
  readonly #context: SealContext;
  readonly #recordings = new Map<string, Promise<Recording>>();
  readonly #changes = pLimit(1);
  readonly #loads = pLimit(LOADS_AT_ONCE);
  /** Maps each open or unsealed recording to whether it was written since `releaseIdle` last ran. */
  readonly #written = new Map<Recording, boolean>();

  constructor(layout: Layout, name: string, context: SealContext) {
    this.#context = context;
    this.#layout = layout;
    this.#name = name;
  }

  /** True if the folder has no open file and no change under way. */
  get isIdle(): boolean {
    const hasNoWork = [this.#changes, this.#loads].every((queue) => queue.activeCount + queue.pendingCount === 0);
    return this.#written.size === 0 && hasNoWork;
  }

  async names(): Promise<string[]> {
    return ((await readdir(this.#layout.room(this.#name)).catch(ifMissing)) ?? []).filter(isRecordingName);
  }

  recording(name: string): Promise<Recording> {
    return getOrCreate(this.#recordings, name, () => {
      const paths = this.#layout.recording(this.#name, name);
      return this.#loads(() => this.#load(paths)).catch((cause: Error) => {
        this.#recordings.delete(name);
        throw new Error(`The recording in ${paths.folder} cannot be read: ${cause.message}`, { cause });
      });
    });
  }

  async #load(paths: RecordingPaths): Promise<Recording> {
    const recording = await Recording.load(paths, this.#context);
    // If a crash left the recording unsealed, its sender has until the next sweep to continue it.
    if (recording.needsSeal) this.#written.set(recording, true);
    return recording;
  }

  /** Writes each session's records as one group. The promise settles only after every write has ended. */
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
        Array.from(groups, async ([name, record], index) => {
          for (let ahead = index; ahead >= WRITES_PER_TURN; ahead -= WRITES_PER_TURN) await nextTurn();
          const recording = await this.recording(name);
          this.#written.set(recording, true);
          await recording.write(record);
        }),
      ),
    );
  }

  writeFacts(facts: readonly Fact[]): Promise<void> {
    return this.#changes(() => appendFacts(this.#layout.journal(this.#name), facts));
  }

  /** Seals and closes the recordings that were not written since the last call, or all of them. Failures are logged. */
  releaseIdle({ all = false } = {}): Promise<void> {
    return this.#changes(async () => {
      const idle = [...this.#written].filter(([, wasWritten]) => all || !wasWritten).map(([recording]) => recording);
      for (const recording of this.#written.keys()) this.#written.set(recording, false);
      await Promise.all(idle.map((recording) => this.#loads(() => this.#seal(recording))));
    });
  }

  /** If sealing fails, as on a full disk, the next sweep tries again, unless the recording's files are gone. */
  async #seal(recording: Recording): Promise<void> {
    try {
      await recording.seal();
      this.#written.delete(recording);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') this.#written.delete(recording);
      this.#context.log.error(`Session ${recording.info?.session} could not be sealed: ${messageOf(error)}`);
    }
  }

  async delete(): Promise<void> {
    await this.#changes(async () => {
      await Promise.all(Array.from(this.#written.keys(), (recording) => recording.release()));
      this.#written.clear();
      await rm(this.#layout.room(this.#name), { recursive: true, force: true, maxRetries: 3 });
      await syncFolder(this.#layout.rooms);
      this.#recordings.clear();
    });
  }
}

/** Works like `Promise.all`, but throws only after all the work has ended, so that a retry cannot overlap it. */
export async function allSettled(work: Array<Promise<void>>): Promise<void> {
  const failed = (await Promise.allSettled(work)).find((result) => result.status === 'rejected');
  if (failed) throw failed.reason;
}
