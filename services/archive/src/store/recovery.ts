// Finds out what a crash has left of a recording. It changes nothing on disk.
import type { FileHandle } from 'node:fs/promises';
import { type ParsedFragment, parseFragment, parseInit, Splitter } from '@invigil/mp4';
import { InvigilError } from '@invigil/protocol';
import type { IndexEntry, SessionInfo } from '@invigil/shared';
import { ADMITTED } from '../export/session-groups.ts';
import { readAt } from './files.ts';
import { type Stamped, sha256 } from './hash-chain.ts';
import { decodeEntries, ENTRY_BYTES } from './index-file.ts';
import { CHUNK_BYTES } from './reader.ts';

/** How far back a torn write of the index is looked for. A group is about 15 entries. */
const GROUP_SEARCH_ENTRIES = 256;

/** The content of `session.json`. */
export interface Description extends SessionInfo {
  initBytes: number;
  /** Of its first fragment, so that it can be placed in time even if the whole index is lost. */
  first: Pick<IndexEntry, 'sequence' | 'startTime' | 'arrivalTime'>;
}

export interface Files {
  media: FileHandle;
  index: FileHandle;
}

export interface IndexEnd {
  /** The last entry that is whole, and whose fragment is too. */
  last: IndexEntry | undefined;
  /** The entry after it is whole, and shows that what follows in the media is not. */
  isAhead: boolean;
}

export async function findIndexEnd({ media, index }: Files): Promise<IndexEnd> {
  const mediaBytes = (await media.stat()).size;
  const isWhole = async ({ offset, bytes, digest }: IndexEntry): Promise<boolean> =>
    offset + bytes <= mediaBytes && sha256(await readAt(media, offset, bytes)) === digest;
  let isAhead = false;
  for (let position = Math.floor((await index.stat()).size / ENTRY_BYTES) - 1; position >= 0; position--) {
    const [entry] = await decodeEntries(index, position, 1);
    isAhead &&= entry !== undefined;
    if (!entry) continue;
    if (!(await isWhole(entry))) isAhead = true;
    else {
      const hole = await holeInGroup(index, position);
      if (hole === undefined) return { last: entry, isAhead };
      [position, isAhead] = [hole, false];
    }
  }
  return { last: undefined, isAhead };
}

/** A disk may write the sectors of one group in any order. */
async function holeInGroup(index: FileHandle, position: number): Promise<number | undefined> {
  for (let before = position - 1; before >= Math.max(0, position - GROUP_SEARCH_ENTRIES); before--) {
    const [entry] = await decodeEntries(index, before, 1);
    if (!entry) return before;
    if (entry.endsGroup) break;
  }
  return undefined;
}

/** The whole fragments that follow `last` in the media. Their sequences and times are estimates. */
export async function findUnindexed(
  media: FileHandle,
  description: Description,
  last: IndexEntry | undefined,
): Promise<Stamped[]> {
  const { size } = await media.stat();
  if (size <= (last ? last.offset + last.bytes : description.initBytes)) return [];
  const anchor = last ?? description.first;
  const found: Stamped[] = [];
  let [sure, firstMs, before] = [0, 0, undefined as ParsedFragment | undefined];
  // The last indexed fragment is read too, because it ties the media's timeline to the clock.
  for await (const parsed of fragmentsFrom(media, description.initBytes, last?.offset ?? description.initBytes, size)) {
    const { media: bytes, decodeMs, duration, samples, isJoin } = parsed;
    if (!before) firstMs = decodeMs;
    const distanceMs = before ? decodeMs - before.decodeMs : 0;
    found.push({
      sequence: anchor.sequence + found.length,
      startTime: anchor.startTime + Math.max(0, Math.round(decodeMs - firstMs)),
      arrivalTime: anchor.arrivalTime,
      duration,
      framerate:
        before && distanceMs > 0 ? (before.samples * 1000) / distanceMs : duration && (samples * 1000) / duration,
      isJoin,
      endsGroup: true,
      isRecovered: true,
      bytes: bytes.length,
      digest: sha256(bytes),
    });
    // Zeros at the end of the last one may be bytes that were never written. H.264 never ends in a zero.
    if (bytes.at(-1) !== 0) sure = found.length;
    before = parsed;
  }
  return found.slice(last ? 1 : 0, sure);
}

/** It ends at the first thing that is not a whole fragment. */
async function* fragmentsFrom(
  media: FileHandle,
  initBytes: number,
  start: number,
  end: number,
): AsyncGenerator<ParsedFragment> {
  const initSegment = await readAt(media, 0, initBytes);
  const splitter = new Splitter(ADMITTED);
  try {
    const init = parseInit(initSegment, ADMITTED);
    Array.from(splitter.push(initSegment));
    let taken = splitter.position;
    for (let offset = start; offset < end; offset += CHUNK_BYTES) {
      for (const { kind, bytes } of splitter.push(await readAt(media, offset, Math.min(CHUNK_BYTES, end - offset)))) {
        taken += bytes.length;
        if (kind !== 'fragment' || taken !== splitter.position) return;
        yield { ...parseFragment(bytes, { init, limits: ADMITTED }), media: bytes };
      }
    }
  } catch (error) {
    // The parsers' refusal is how the end of the whole fragments shows.
    if (!(error instanceof InvigilError)) throw error;
  }
}
