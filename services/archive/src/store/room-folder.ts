import { mkdir, readdir, rm } from 'node:fs/promises';
import { getOrCreate } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import { type Fact, pack, type SessionRecord } from '@invigil/shared';
import pLimit from 'p-limit';
import { continuation, endOf, type Records } from './continuation.ts';
import { ifMissing, syncFolder, writeAtomically } from './files.ts';
import { appendFacts } from './journal.ts';
import { isRecordingName, type Layout, type RecordingPaths } from './layout.ts';
import { Recording } from './recording.ts';
import type { SealContext } from './seal-file.ts';

const LOADS_AT_ONCE = 8;

/** The recordings of one room. They are loaded when they are first needed, and each is changed by one call at a time. */
export class RoomFolder {
  readonly #layout: Layout;
  readonly #name: string;
  readonly #context: SealContext;
  readonly #recordings = new Map<string, Promise<Recording>>();
  /** The last change that is under way or waiting, for each recording and for the journal. */
  readonly #changes = new Map<string, Promise<unknown>>();
  readonly #loads = pLimit(LOADS_AT_ONCE);
  /** Maps the name of each open or unsealed recording to whether it was written since `releaseIdle` last ran. */
  readonly #written = new Map<string, boolean>();

  constructor(layout: Layout, name: string, context: SealContext) {
    this.#context = context;
    this.#layout = layout;
    this.#name = name;
  }

  /** True if the folder has no open file and no change under way. */
  get isIdle(): boolean {
    return this.#written.size + this.#changes.size + this.#loads.activeCount + this.#loads.pendingCount === 0;
  }

  async names(): Promise<string[]> {
    return ((await readdir(this.#layout.room(this.#name)).catch(ifMissing)) ?? []).filter(isRecordingName);
  }

  recording(name: string): Promise<Recording> {
    return getOrCreate(this.#recordings, name, () => {
      const paths = this.#layout.recording(this.#name, name);
      return this.#loads(() => this.#load(name, paths)).catch((cause: Error) => {
        this.#recordings.delete(name);
        throw new Error(`The recording in ${paths.folder} cannot be read: ${cause.message}`, { cause });
      });
    });
  }

  async #load(name: string, paths: RecordingPaths): Promise<Recording> {
    const recording = await Recording.load(paths, this.#context);
    // If a crash left the recording unsealed, its sender has until the next sweep to continue it.
    if (recording.needsSeal) this.#written.set(name, true);
    return recording;
  }

  /** Writes those records that continue the recording, as one group. Returns the sequence that it needs next. */
  write(name: string, records: readonly SessionRecord[]): Promise<number> {
    return this.#change(name, async () => {
      const recording = await this.recording(name);
      const taken = continuation(recording.next, records);
      const [fragments, isClosed] = [taken.flatMap((each) => each.fragments), taken.some((each) => each.isClosed)];
      if (taken[0] && (fragments.length > 0 || isClosed)) {
        this.#written.set(name, true);
        await recording.write({ ...taken[0], fragments, isClosed });
      }
      return taken.reduce((next, record) => Math.max(next, endOf(record)), recording.next);
    });
  }

  /** Syncs records that cannot be appended yet to a file of their own, and returns its path. */
  hold(name: string, records: Records): Promise<string> {
    return this.#change(name, async () => {
      const path = this.#layout.held(this.#name, name, records[0].from ?? 0, Math.max(...records.map(endOf)));
      const isNew = await mkdir(this.#layout.room(this.#name), { recursive: true, mode: 0o700 });
      if (isNew) await syncFolder(this.#layout.rooms);
      await writeAtomically(path, Buffer.from(pack(records)));
      return path;
    });
  }

  writeFacts(facts: readonly Fact[]): Promise<void> {
    return this.#change('journal', () => appendFacts(this.#layout.journal(this.#name), facts));
  }

  /** Seals and closes the recordings that were not written since the last call, or all of them. Failures are logged. */
  async releaseIdle({ all = false } = {}): Promise<void> {
    if (all) await this.#changesDone();
    const idle = [...this.#written].filter(([, wasWritten]) => all || !wasWritten).map(([name]) => name);
    for (const name of this.#written.keys()) this.#written.set(name, false);
    await Promise.all(idle.map((name) => this.#change(name, () => this.#seal(name))));
  }

  /** If sealing fails, as on a full disk, the next sweep tries again, unless the recording's files are gone. */
  async #seal(name: string): Promise<void> {
    const recording = await this.recording(name);
    try {
      await this.#loads(() => recording.seal());
      this.#written.delete(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') this.#written.delete(name);
      this.#context.log.error(`Session ${recording.info?.session} could not be sealed: ${messageOf(error)}`);
    }
  }

  /** The caller must begin no more writes. */
  async delete(): Promise<void> {
    await this.#changesDone();
    const open = Array.from(this.#written.keys(), (name) => this.recording(name));
    this.#written.clear();
    await this.#change('folder', async () => {
      await Promise.all(open.map(async (recording) => (await recording).release()));
      await rm(this.#layout.room(this.#name), { recursive: true, force: true, maxRetries: 3 });
      await syncFolder(this.#layout.rooms);
      this.#recordings.clear();
    });
  }

  /** Runs `work` after the earlier changes of the same name, whether they succeed or fail. */
  #change<T>(name: string, work: () => Promise<T>): Promise<T> {
    const result = this.#changes.get(name)?.then(work) ?? work();
    const forget = (): void => {
      if (this.#changes.get(name) === settled) this.#changes.delete(name);
    };
    const settled = result.then(forget, forget);
    this.#changes.set(name, settled);
    return result;
  }

  async #changesDone(): Promise<void> {
    while (this.#changes.size > 0) await Promise.all(this.#changes.values());
  }
}

/** Works like `Promise.all`, but throws only after all the work has ended, so that a retry cannot overlap it. */
export async function allSettled<T>(work: Array<Promise<T>>): Promise<T[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}
