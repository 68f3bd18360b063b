import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';
import { mediaOf } from '@invigil/protocol';
import type { Attestation, Fragment, IndexEntry, RecordingSummary, SessionInfo, SessionRecord } from '@invigil/shared';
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
import { entriesAfter, firstLink, type Identity, type Origin, sha256, type UnlinkedEntry } from './hash-chain.ts';
import { bisect, DamagedIndex, decodeEntries, ENTRY_BYTES, encodeEntries, readEntries } from './index-file.ts';
import type { RecordingPaths } from './layout.ts';
import { type Description, type Files, findIndexEnd, findUnindexed } from './recovery.ts';
import { type ChainEnd, type SealContext, SealFile } from './seal-file.ts';

/**
 * One session on disk. The order of its syncs gives three invariants:
 *
 * - `session.json` exists only if the init segment is on disk.
 * - An index entry exists only if its fragment is on disk.
 * - A seal exists only if every index entry that it covers is on disk.
 *
 * Readers see only what is on disk. Writes must come one at a time.
 */
export class Recording {
  readonly #paths: RecordingPaths;
  readonly #context: SealContext;
  readonly #seal: SealFile;
  #description: Description | undefined;
  #identity: Identity = { description: '', init: '' };
  #origin: Origin = { link: '', offset: 0 };
  #first: IndexEntry | undefined;
  #lastIndexed: IndexEntry | undefined;
  /** Entries for whole fragments that a crash has left out of the index. The next write or seal adds them to it. */
  #recovered: IndexEntry[] = [];
  #isDamaged = false;
  #files: Files | undefined;

  private constructor(paths: RecordingPaths, context: SealContext) {
    this.#paths = paths;
    this.#context = context;
    this.#seal = new SealFile(paths.seal, context);
  }

  /** Loading changes nothing on disk. A recording that does not exist yet is created by its first write. */
  static async load(paths: RecordingPaths, context: SealContext): Promise<Recording> {
    const recording = new Recording(paths, context);
    try {
      await recording.#load();
      return recording;
    } catch (error) {
      // Damage is logged and not thrown, because a retry could never succeed and would hold up other recordings.
      const { code, message } = error as NodeJS.ErrnoException;
      if (!(code === 'ENOENT' || error instanceof SyntaxError || error instanceof DamagedIndex)) throw error;
      context.log.error(`The recording in ${paths.folder} is damaged, and is left out: ${message}`);
      const empty = new Recording(paths, context);
      empty.#isDamaged = true;
      return empty;
    }
  }

  get info(): SessionInfo | undefined {
    return this.#description;
  }

  get last(): IndexEntry | undefined {
    return this.#recovered.at(-1) ?? this.#lastIndexed;
  }

  /** The sequence after the last indexed fragment. Recovered ones do not count, so that they are sent again. */
  get next(): number {
    return this.#lastIndexed ? this.#lastIndexed.sequence + 1 : 0;
  }

  get needsSeal(): boolean {
    return this.#seal.isDue;
  }

  /** The summary is `undefined` until the recording has a fragment. */
  get summary(): RecordingSummary | undefined {
    const [first, last] = [this.#first ?? this.#recovered[0], this.last];
    if (!this.#description || !first || !last) return undefined;
    const { session, sentinel, name, stream, mimeType, timeline, tags, initBytes } = this.#description;
    const { fragments, bytes } = this.#endAt(last);
    return {
      ...{ session, sentinel, name, stream, mimeType, timeline, tags, initBytes, fragments, bytes },
      arrivalTime: first.arrivalTime,
      startTime: first.startTime,
      endTime: Math.round(last.startTime + last.duration),
      closed: this.#seal.isClosed,
    };
  }

  get #indexed(): number {
    return this.#lastIndexed ? this.#lastIndexed.position + 1 : 0;
  }

  /**
   * Returns what the archive can sign of this recording. Throws a `Discrepancy` if the files do not match their seal.
   */
  attest(): Attestation {
    return this.#seal.attest(this.#endAt(this.last));
  }

  /** Resolves when the record is on disk. Fragments that it already has are ignored. */
  async write({ info, init, fragments, isClosed }: SessionRecord): Promise<void> {
    try {
      if (!this.#description) await this.#create(info, init, fragments[0]);
      if (this.#recovered.length > 0) this.#correctRecovered(fragments);
      await this.#append(fragments);
    } catch (error) {
      // The files are closed, because opening them again truncates whatever the failed write has left.
      await this.release();
      throw error;
    }
    if (isClosed && !this.#seal.isClosed) this.#seal.markDue();
    if (isClosed || this.#seal.isClosed) await this.seal({ isClosed: true });
  }

  /** Writes a new seal if one is due, and closes the files until the next write. */
  async seal({ isClosed = this.#seal.isClosed } = {}): Promise<void> {
    try {
      if (!this.#seal.isDue) return;
      await this.#open();
      await this.#seal.write(this.#endAt(this.last), isClosed);
    } finally {
      await this.release();
    }
  }

  /** Closes the files until the next write. */
  async release(): Promise<void> {
    const files = this.#files;
    this.#files = undefined;
    await Promise.all([files?.media.close(), files?.index.close()]);
  }

  async countBelow(field: 'sequence' | 'startTime', value: number): Promise<number> {
    const isBelow = (entry: IndexEntry): boolean => entry[field] < value;
    const [indexed, recovered] = [this.#indexed, this.#recovered.filter(isBelow).length];
    return recovered + (await withFile(this.#paths.index, 'r', (index) => bisect(index, indexed, isBelow)));
  }

  async entries(position: number, count: number): Promise<IndexEntry[]> {
    const indexed = Math.max(0, Math.min(count, this.#indexed - position));
    const recovered = this.#recovered.filter((each) => each.position >= position && each.position < position + count);
    return (await withFile(this.#paths.index, 'r', (index) => readEntries(index, position, indexed))).concat(recovered);
  }

  read(offset: number, length: number): Promise<Uint8Array> {
    return withFile(this.#paths.media, 'r', (media) => readAt(media, offset, length));
  }

  #endAt(last: IndexEntry | undefined): ChainEnd {
    if (!last) return { ...this.#identity, fragments: 0, bytes: this.#origin.offset, head: this.#origin.link };
    return { ...this.#identity, fragments: last.position + 1, bytes: last.offset + last.bytes, head: last.link };
  }

  #begin(description: Description, json: Uint8Array | string, init: Uint8Array): void {
    this.#description = description;
    this.#identity = { description: sha256(json), init: sha256(init) };
    this.#origin = { link: firstLink(this.#identity), offset: init.length };
  }

  async #load(): Promise<void> {
    const json = await readFile(this.#paths.description).catch(ifMissing);
    if (json === undefined) return;
    const description: Description = JSON.parse(json.toString());
    await withFile(this.#paths.media, 'r', (media) =>
      withFile(this.#paths.index, 'r', async (index) => {
        const [{ size: mediaBytes }, { size: indexBytes }] = await Promise.all([media.stat(), index.stat()]);
        if (!(mediaBytes >= description?.initBytes && description.first)) {
          throw new DamagedIndex('Its init segment or its description is incomplete.');
        }
        this.#begin(description, json, await readAt(media, 0, description.initBytes));
        const { last, isAhead } = await findIndexEnd({ media, index });
        this.#lastIndexed = last;
        if (last) [this.#first] = await readEntries(index, 0, 1);
        const sealed = await this.#seal.load(async (count) => {
          const [entry] = count > 0 && count <= this.#indexed ? await decodeEntries(index, count - 1, 1) : [];
          return this.#endAt(entry);
        });
        if (!isAhead && sealed?.state !== 'closed') {
          this.#recovered = entriesAfter(last, this.#origin, await findUnindexed(media, description, last));
        }
        const { fragments, bytes } = this.#endAt(this.last);
        this.#seal.adopt(sealed, fragments, mediaBytes > bytes || indexBytes > fragments * ENTRY_BYTES);
      }),
    );
  }

  async #create(info: SessionInfo, init: Uint8Array, fragment: Fragment | undefined): Promise<void> {
    const { folder, media, index, description } = this.#paths;
    if (this.#isDamaged) await rename(folder, `${folder}.damaged-${randomUUID()}`);
    this.#isDamaged = false;
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await Promise.all([writeSynced(media, init), writeSynced(index, '')]);
    await syncFolder(folder);
    const now = this.#context.clock.now();
    const { sequence = 0, startTime = now, arrivalTime = now } = fragment ?? {};
    const described = { ...info, initBytes: init.length, first: { sequence, startTime, arrivalTime } };
    const json = `${JSON.stringify(described, null, 2)}\n`;
    await writeAtomically(description, json);
    await Promise.all([syncFolder(dirname(folder)), syncFolder(dirname(dirname(folder)))]);
    this.#begin(described, json, init);
    this.#seal.markDue();
  }

  /**
   * Recovered fragments were never acknowledged, so they may be delivered again. Their estimated sequences and times
   * are then replaced by the true ones.
   */
  #correctRecovered(fragments: readonly Fragment[]): void {
    const again = new Map(fragments.map((each) => unlinkedEntry(each, true)).map((each) => [each.digest, each]));
    const known = this.#recovered.map((entry) => again.get(entry.digest) ?? entry);
    this.#recovered = entriesAfter(this.#lastIndexed, this.#origin, known);
  }

  async #append(fragments: readonly Fragment[]): Promise<void> {
    let newest = this.last?.sequence ?? -1;
    const fresh = fragments.filter(({ sequence }) => {
      const isFresh = sequence > newest;
      newest = Math.max(newest, sequence);
      return isFresh;
    });
    // A repeated fragment is acknowledged too, so recovered entries must be synced even when no fragment is new.
    if (fresh.length === 0 && this.#recovered.length === 0) return;
    this.#seal.markDue();
    const { media, index } = await this.#open();
    if (!fresh[0]) return;
    const [expected, { sequence }] = [(this.last?.sequence ?? -1) + 1, fresh[0]];
    if (sequence > expected) {
      const { room, session } = this.#description ?? {};
      this.#context.log.error({ room, session }, `Fragments ${expected} to ${sequence - 1} of a recording are lost.`);
    }

    const group = fresh.map((fragment) => unlinkedEntry(fragment, fragment === fresh.at(-1)));
    const entries = entriesAfter(this.last, this.#origin, group);
    const parts = fresh.map(({ frame }) => mediaOf(frame));
    await writeDurably(media, parts, this.#endAt(this.last).bytes);
    await this.#addToIndex(index, entries);
  }

  async #addToIndex(index: Files['index'], entries: readonly IndexEntry[]): Promise<void> {
    await writeDurably(index, [encodeEntries(entries)], this.#indexed * ENTRY_BYTES);
    this.#first ??= entries[0];
    this.#lastIndexed = entries.at(-1);
    this.#recovered = [];
  }

  /** Opens the files and repairs them: it truncates torn writes, and adds the recovered entries to the index. */
  async #open(): Promise<Files> {
    if (this.#files) return this.#files;
    const media = await openDurable(this.#paths.media);
    const index = await openDurable(this.#paths.index).catch(async (error: unknown) => {
      await media.close();
      throw error;
    });
    this.#files = { media, index };
    await index.truncate(this.#indexed * ENTRY_BYTES);
    await media.truncate(this.#endAt(this.last).bytes);
    if (this.#recovered.length > 0) {
      await media.datasync();
      await this.#addToIndex(index, this.#recovered);
    }
    return this.#files;
  }
}

function unlinkedEntry(fragment: Fragment, endsGroup: boolean): UnlinkedEntry {
  const { sequence, startTime, arrivalTime, duration, framerate, isJoin } = fragment;
  const media = mediaOf(fragment.frame);
  const [bytes, digest] = [media.length, sha256(media)];
  return {
    sequence,
    startTime,
    arrivalTime,
    duration,
    framerate,
    isJoin,
    endsGroup,
    isRecovered: false,
    bytes,
    digest,
  };
}
