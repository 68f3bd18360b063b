import { randomUUID } from 'node:crypto';
import { type FileHandle, mkdir, readFile, rename, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Fragment, mediaOf } from '@invigil/shared';
import type { IndexEntry, Log, RecordingSummary, SessionInfo, SessionRecord } from '@invigil/shared/node';
import {
  ifMissing,
  openDurable,
  readAt,
  syncFolder,
  withFile,
  writeAtomically,
  writeDurably,
  writeSynced,
} from './files.ts';
import { bisect, DamagedIndex, ENTRY_BYTES, encodeEntries, lastSoundEntry, readEntries } from './index-file.ts';
import type { RecordingPaths } from './layout.ts';

/** The content of `session.json`. */
interface Description extends SessionInfo {
  initBytes: number;
}

/**
 * One session on disk. The order of its syncs gives three invariants:
 *
 * - `session.json` exists only if the init segment is on disk.
 * - An index entry exists only if its fragment is on disk.
 * - `closed` exists only if every index entry is.
 *
 * Readers see only what is synced. Writes must come one at a time.
 */
export class Recording {
  readonly #paths: RecordingPaths;
  #description: Description | undefined;
  #first: IndexEntry | undefined;
  #last: IndexEntry | undefined;
  #isClosed = false;
  #isDamaged = false;
  #files: { media: FileHandle; index: FileHandle } | undefined;

  private constructor(paths: RecordingPaths) {
    this.#paths = paths;
  }

  /** Changes nothing on disk. A recording that is not there yet is created by its first write. */
  static async load(paths: RecordingPaths, log: Log): Promise<Recording> {
    return Recording.#read(paths).catch((error: NodeJS.ErrnoException) => {
      // Trying again would never help, and would hold up every recording behind this one.
      if (!(error.code === 'ENOENT' || error instanceof SyntaxError || error instanceof DamagedIndex)) throw error;
      log.error(`The recording in ${paths.folder} is damaged, and is left out: ${error.message}`);
      const recording = new Recording(paths);
      recording.#isDamaged = true;
      return recording;
    });
  }

  static async #read(paths: RecordingPaths): Promise<Recording> {
    const recording = new Recording(paths);
    const json = await readFile(paths.description, 'utf8').catch(ifMissing);
    if (json === undefined) return recording;
    recording.#description = JSON.parse(json);
    recording.#isClosed = (await stat(paths.closed).catch(ifMissing)) !== undefined;
    const { size } = await stat(paths.media);
    await withFile(paths.index, 'r', async (index) => {
      recording.#last = await lastSoundEntry(index, size);
      if (recording.#last) [recording.#first] = await readEntries(index, 0, 1);
    });
    return recording;
  }

  get info(): SessionInfo | undefined {
    return this.#description;
  }

  get last(): IndexEntry | undefined {
    return this.#last;
  }

  /** Nothing until it has a fragment. */
  get summary(): RecordingSummary | undefined {
    if (!this.#description || !this.#first || !this.#last) return undefined;
    const { session, sentinel, name, stream, mimeType, timeline, tags, initBytes } = this.#description;
    return {
      ...{ session, sentinel, name, stream, mimeType, timeline, tags, initBytes },
      arrivalTime: this.#first.arrivalTime,
      startTime: this.#first.startTime,
      endTime: Math.round(this.#last.startTime + this.#last.duration),
      fragments: this.#count,
      bytes: this.#mediaBytes,
      closed: this.#isClosed,
    };
  }

  get #count(): number {
    return this.#last ? this.#last.position + 1 : 0;
  }

  get #mediaBytes(): number {
    return this.#last ? this.#last.offset + this.#last.bytes : (this.#description?.initBytes ?? 0);
  }

  /** Resolves when the record is on disk. Fragments that it already has are ignored. */
  async write({ info, init, fragments, isClosed }: SessionRecord): Promise<void> {
    try {
      if (!this.#description) await this.#create(info, init);
      await this.#append(fragments);
      if (isClosed && !this.#isClosed) {
        await writeSynced(this.#paths.closed, '');
        await syncFolder(this.#paths.folder);
        this.#isClosed = true;
      }
    } catch (error) {
      // Opening the files again cuts off whatever this write has left.
      await this.release();
      throw error;
    }
    if (this.#isClosed) await this.release();
  }

  /** Closes its files until the next write. */
  async release(): Promise<void> {
    const files = this.#files;
    this.#files = undefined;
    await Promise.all([files?.media.close(), files?.index.close()]);
  }

  countBelow(field: 'sequence' | 'startTime', value: number): Promise<number> {
    return withFile(this.#paths.index, 'r', (index) => bisect(index, this.#count, (entry) => entry[field] < value));
  }

  entries(position: number, count: number): Promise<IndexEntry[]> {
    const available = Math.max(0, Math.min(count, this.#count - position));
    return withFile(this.#paths.index, 'r', (index) => readEntries(index, position, available));
  }

  read(offset: number, length: number): Promise<Uint8Array> {
    return withFile(this.#paths.media, 'r', (media) => readAt(media, offset, length));
  }

  async #create(info: SessionInfo, init: Uint8Array): Promise<void> {
    const { folder, media, index, description } = this.#paths;
    if (this.#isDamaged) await rename(folder, `${folder}.damaged-${randomUUID()}`);
    this.#isDamaged = false;
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await Promise.all([writeSynced(media, init), writeSynced(index, '')]);
    await syncFolder(folder);
    const described = { ...info, initBytes: init.length };
    await writeAtomically(description, `${JSON.stringify(described, null, 2)}\n`);
    await Promise.all([syncFolder(dirname(folder)), syncFolder(dirname(dirname(folder)))]);
    this.#description = described;
  }

  async #append(fragments: readonly Fragment[]): Promise<void> {
    const entries: IndexEntry[] = [];
    const parts: Uint8Array[] = [];
    let last = this.#last;
    for (const fragment of fragments) {
      if (last && fragment.sequence <= last.sequence) continue;
      last = entryAfter(last, fragment, this.#mediaBytes);
      entries.push(last);
      parts.push(mediaOf(fragment.frame));
    }
    if (!last || entries.length === 0) return;
    last.endsGroup = true;

    const { media, index } = this.#files ?? (await this.#openFiles());
    await writeDurably(media, parts, this.#mediaBytes);
    await writeDurably(index, [encodeEntries(entries)], this.#count * ENTRY_BYTES);
    this.#first ??= entries[0];
    this.#last = last;
  }

  async #openFiles(): Promise<{ media: FileHandle; index: FileHandle }> {
    const media = await openDurable(this.#paths.media);
    const index = await openDurable(this.#paths.index).catch(async (error: unknown) => {
      await media.close();
      throw error;
    });
    this.#files = { media, index };
    await index.truncate(this.#count * ENTRY_BYTES);
    await media.truncate(this.#mediaBytes);
    return this.#files;
  }
}

function entryAfter(last: IndexEntry | undefined, fragment: Fragment, firstOffset: number): IndexEntry {
  const { sequence, arrivalTime, duration, framerate, isJoin, frame } = fragment;
  const position = last ? last.position + 1 : 0;
  return {
    position,
    sequence,
    // A session can move to an ingest whose clock is behind, and seeking needs these in order.
    startTime: Math.max(fragment.startTime, last?.startTime ?? 0),
    arrivalTime,
    duration,
    framerate,
    isJoin,
    joinPosition: isJoin ? position : (last?.joinPosition ?? 0),
    endsGroup: false,
    offset: last ? last.offset + last.bytes : firstOffset,
    bytes: mediaOf(frame).length,
  };
}
