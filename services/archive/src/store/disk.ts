import { type FileHandle, readdir, stat, statfs } from 'node:fs/promises';
import { join } from 'node:path';
import { type Cancel, getOrCreate } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import type { ArchivePeer, Context, Fact, IndexEntry, RecordingKey, SessionRecord } from '@invigil/shared';
import type { SigningKey } from '../signing/keys.ts';
import { Discrepancy } from '../signing/statement.ts';
import { endOf, type Records } from './continuation.ts';
import { ifMissing, syncFolder, writeSynced } from './files.ts';
import { openFormat } from './format.ts';
import { readFacts } from './journal.ts';
import { ensureSigningKey } from './key-file.ts';
import { isHeldName, isRoomFolderName, Layout, recordingName, roomFolderName } from './layout.ts';
import { FolderInUse, lockFolder } from './lock.ts';
import type { Recording } from './recording.ts';
import { allSettled, RoomFolder } from './room-folder.ts';
import type { SealContext } from './seal-file.ts';

/** A recording that was not written for this long is sealed, and a room that was not used is dropped from memory. */
const SWEEP_MS = 15_000;
const MAX_SHARED_FOLDERS = 1000;

type DiskContext = Pick<Context, 'clock' | 'log'> & { signingKeyFile?: string | undefined };

/** One archive's data folder. */
export class Disk implements ArchivePeer {
  readonly id: string;
  readonly #layout: Layout;
  readonly #lock: FileHandle;
  readonly #context: SealContext;
  readonly #deleted: Set<string>;
  readonly #rooms = new Map<string, { folder: RoomFolder; usedAt: number }>();
  readonly #stopSweeping: Cancel;
  #isClosed = false;

  private constructor(id: string, layout: Layout, lock: FileHandle, deleted: string[], context: SealContext) {
    this.#lock = lock;
    this.id = id;
    this.#layout = layout;
    this.#context = context;
    this.#deleted = new Set(deleted);
    this.#stopSweeping = context.clock.every(SWEEP_MS, () => this.#sweep());
  }

  static async open(root: string, context: DiskContext): Promise<Disk> {
    const layout = new Layout(root);
    const lock = await lockFolder(layout);
    try {
      const id = await openFormat(layout);
      const sealContext = { ...context, signingKey: await ensureSigningKey(layout, context.signingKeyFile) };
      const deleted = (await readdir(layout.deleted)).filter(isRoomFolderName);
      // A crash may have interrupted a deletion.
      for (const name of await readdir(layout.rooms)) {
        if (deleted.includes(name)) await new RoomFolder(layout, name, sealContext).delete();
      }
      return new Disk(id, layout, lock, deleted, sealContext);
    } catch (error) {
      await lock.close();
      throw error;
    }
  }

  /** Opens the first numbered folder in `parent` that no other process has, so that replicas can share a volume. */
  static async openFree(parent: string, context: DiskContext): Promise<Disk> {
    for (let number = 0; ; number++) {
      try {
        return await Disk.open(join(parent, `shard-${number}`), context);
      } catch (error) {
        if (!(error instanceof FolderInUse) || number === MAX_SHARED_FOLDERS) throw error;
      }
    }
  }

  get signingKey(): SigningKey {
    return this.#context.signingKey;
  }

  isDeleted(room: string): boolean {
    return this.#deleted.has(roomFolderName(room));
  }

  /** The digests of the rooms that were deleted. */
  get deleted(): ReadonlySet<string> {
    return this.#deleted;
  }

  /** The path of the journal that says who deleted each room. */
  get deletionJournal(): string {
    return join(this.#layout.deleted, 'journal');
  }

  /**
   * Writes records of one session, in order, and resolves when they are synced. Returns the sequence that the
   * recording needs next. The records of a deleted room count as written.
   */
  async write(records: Records): Promise<number> {
    this.#requireOpen();
    const [{ info, init }] = records;
    const room = roomFolderName(info.room);
    if (this.#deleted.has(room)) return Number.MAX_SAFE_INTEGER;
    return this.#folder(room).write(recordingName(info, init), records);
  }

  /** Whether the recording lacks some of the fragments before the end of this record. */
  async hasGap(record: SessionRecord): Promise<boolean> {
    const { info, init } = record;
    if (this.isDeleted(info.room)) return false;
    const { last } = await this.#recording({ room: info.room, name: recordingName(info, init) });
    return (last ? last.position + 1 : 0) < endOf(record);
  }

  /** Syncs records to a file beside their recording, and returns its path. Those of a deleted room are dropped. */
  async hold(records: Records): Promise<string | undefined> {
    this.#requireOpen();
    const [{ info, init }] = records;
    const room = roomFolderName(info.room);
    return this.#deleted.has(room) ? undefined : this.#folder(room).hold(recordingName(info, init), records);
  }

  async *heldPaths(): AsyncGenerator<string> {
    for (const room of (await readdir(this.#layout.rooms)).filter(isRoomFolderName)) {
      const folder = this.#layout.room(room);
      for (const name of (await readdir(folder).catch(ifMissing)) ?? []) if (isHeldName(name)) yield join(folder, name);
    }
  }

  /** Resolves when the facts are in their rooms' journals, or belong to a deleted room. */
  async writeFacts(facts: readonly Fact[]): Promise<void> {
    this.#requireOpen();
    const rooms = [...new Set(facts.map(({ room }) => room))].filter((room) => !this.isDeleted(room));
    await allSettled(
      rooms.map((room) => this.#folder(roomFolderName(room)).writeFacts(facts.filter((fact) => fact.room === room))),
    );
  }

  /** Yields the current facts of every room's journal, one room at a time. */
  async *facts(): AsyncGenerator<Fact> {
    for (const name of (await readdir(this.#layout.rooms)).filter(isRoomFolderName)) {
      for (const fact of await readFacts(this.#layout.journal(name), this.#context.log))
        if (!this.#deleted.has(name)) yield fact;
    }
  }

  async holds(room: string): Promise<boolean> {
    return (await stat(this.#layout.room(roomFolderName(room))).catch(ifMissing)) !== undefined;
  }

  async recordings(room: string, session = ''): ReturnType<ArchivePeer['recordings']> {
    const roomName = roomFolderName(room);
    if (this.#deleted.has(roomName)) return [];
    const folder = this.#folder(roomName);
    const names = (await folder.names()).filter((name) => name.startsWith(session));
    const found = names.map(async (name) => {
      const { summary } = await folder.recording(name);
      return summary ? [{ key: { room, name }, summary }] : [];
    });
    return (await Promise.all(found)).flat();
  }

  async countBelow(key: RecordingKey, field: 'sequence' | 'startTime', value: number): Promise<number> {
    return (await this.#recording(key)).countBelow(field, value);
  }

  async entries(key: RecordingKey, position: number, count: number): Promise<IndexEntry[]> {
    return (await this.#recording(key)).entries(position, count);
  }

  async read(key: RecordingKey, offset: number, length: number): Promise<Uint8Array> {
    return (await this.#recording(key)).read(offset, length);
  }

  async attest(key: RecordingKey): ReturnType<ArchivePeer['attest']> {
    const recording = await this.#recording(key);
    if (recording.info?.room !== key.room) return { discrepancy: 'it was moved here from another room' };
    try {
      return recording.attest();
    } catch (error) {
      if (!(error instanceof Discrepancy)) throw error;
      return { discrepancy: error.message };
    }
  }

  /** Writes a tombstone file before it removes the room, so that a late fragment cannot bring the room back. */
  async deleteRoom(room: string): Promise<void> {
    const name = roomFolderName(room);
    await writeSynced(this.#layout.tombstone(name), '');
    await syncFolder(this.#layout.deleted);
    this.#deleted.add(name);
    await this.#folder(name).delete();
  }

  /** Yields every recording that can be read, beginning with the newest rooms. */
  async *all(): AsyncGenerator<Recording> {
    const names = (await readdir(this.#layout.rooms)).filter(isRoomFolderName);
    const changedAt = async (name: string) => (await stat(this.#layout.room(name)).catch(ifMissing))?.mtimeMs ?? 0;
    const rooms = await Promise.all(names.map(async (name) => ({ name, changedAt: await changedAt(name) })));
    for (const room of rooms.sort((a, b) => b.changedAt - a.changedAt)) {
      // This folder is not cached, so that a walk through years of exams leaves nothing in memory.
      const folder = new RoomFolder(this.#layout, room.name, this.#context);
      for (const name of await folder.names()) {
        const recording = await folder.recording(name).catch((error: Error) => this.#context.log.error(error.message));
        if (!recording || this.#deleted.has(room.name)) continue;
        // Only the cached folder may write. Loading a recording there gets it sealed, if a crash left it unsealed.
        if (recording.needsSeal) await this.#folder(room.name).recording(name);
        yield recording;
      }
    }
  }

  /** Returns the free and the total bytes of the file system. */
  async space(): Promise<{ free: number; size: number }> {
    const { bavail, blocks, bsize } = await statfs(this.#layout.root);
    return { free: bavail * bsize, size: blocks * bsize };
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#stopSweeping();
    await Promise.all(Array.from(this.#rooms.values(), ({ folder }) => folder.releaseIdle({ all: true })));
    await this.#lock.close();
  }

  #requireOpen(): void {
    if (this.#isClosed) throw new InvigilError('unavailable', 'This archive is shutting down.');
  }

  #recording({ room, name }: RecordingKey): Promise<Recording> {
    const roomName = roomFolderName(room);
    if (this.#deleted.has(roomName)) throw new InvigilError('not_found', 'This recording has just been deleted.');
    return this.#folder(roomName).recording(name);
  }

  #folder(name: string): RoomFolder {
    const entry = getOrCreate(this.#rooms, name, () => ({
      folder: new RoomFolder(this.#layout, name, this.#context),
      usedAt: 0,
    }));
    entry.usedAt = this.#context.clock.now();
    return entry.folder;
  }

  #sweep(): void {
    const { clock, log } = this.#context;
    for (const [name, { folder, usedAt }] of this.#rooms) {
      if (folder.isIdle && clock.now() - usedAt > SWEEP_MS) this.#rooms.delete(name);
      else folder.releaseIdle().catch((error: unknown) => log.error({ err: error }, 'A file could not be closed.'));
    }
  }
}
