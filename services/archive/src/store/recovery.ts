// Finds out how much of a recording has survived a crash. This module changes nothing on disk.
import type { FileHandle } from 'node:fs/promises';
import { NO_LIMITS, type ParsedFragment, parseFragment, parseInit, Splitter } from '@invigil/mp4';
import { InvigilError } from '@invigil/protocol';
import type { IndexEntry, SessionInfo } from '@invigil/shared';
import { readAt } from './files.ts';
import { sha256, type UnlinkedEntry } from './hash-chain.ts';
import { decodeEntries, ENTRY_BYTES } from './index-file.ts';
import { CHUNK_BYTES } from './read-ahead.ts';

/** The search for a torn index write goes back this many entries. One write has about 15. */
const GROUP_SEARCH_ENTRIES = 256;

/** The content of `session.json`. */
export interface Description extends SessionInfo {
  initBytes: number;
  /** The first fragment's sequence and times let the recording be placed in time even if the whole index is lost. */
  first: Pick<IndexEntry, 'sequence' | 'startTime' | 'arrivalTime'>;
}

export interface Files {
  media: FileHandle;
  index: FileHandle;
}

export interface IndexEnd {
  /** The last entry that is intact and whose fragment is intact too. */
  last: IndexEntry | undefined;
  /** True if the next entry is intact but its fragment is not, so the rest of the media must not be recovered. */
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

/** Finds a torn entry earlier in the same write. There can be one, because a disk may write sectors in any order. */
async function holeInGroup(index: FileHandle, position: number): Promise<number | undefined> {
  for (let before = position - 1; before >= Math.max(0, position - GROUP_SEARCH_ENTRIES); before--) {
    const [entry] = await decodeEntries(index, before, 1);
    if (!entry) return before;
    if (entry.endsGroup) break;
  }
  return undefined;
}

/** Returns the whole fragments that follow `last` in the media. Their sequences and times are estimates. */
export async function findUnindexed(
  media: FileHandle,
  description: Description,
  last: IndexEntry | undefined,
): Promise<UnlinkedEntry[]> {
  const { size } = await media.stat();
  if (size <= (last ? last.offset + last.bytes : description.initBytes)) return [];
  const anchor = last ?? description.first;
  const found: UnlinkedEntry[] = [];
  let [wholeCount, firstMs, before] = [0, 0, undefined as ParsedFragment | undefined];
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
    // Trailing zeros in the last fragment may be bytes that were never written, since H.264 never ends in a zero.
    if (bytes.at(-1) !== 0) wholeCount = found.length;
    before = parsed;
  }
  return found.slice(last ? 1 : 0, wholeCount);
}

/** Yields the fragments from `start` on, and stops at the first bytes that are not a whole fragment. */
async function* fragmentsFrom(
  media: FileHandle,
  initBytes: number,
  start: number,
  end: number,
): AsyncGenerator<ParsedFragment> {
  const initSegment = await readAt(media, 0, initBytes);
  const splitter = new Splitter(NO_LIMITS);
  try {
    const init = parseInit(initSegment, NO_LIMITS);
    Array.from(splitter.push(initSegment));
    let taken = splitter.position;
    for (let offset = start; offset < end; offset += CHUNK_BYTES) {
      for (const { kind, bytes } of splitter.push(await readAt(media, offset, Math.min(CHUNK_BYTES, end - offset)))) {
        taken += bytes.length;
        if (kind !== 'fragment' || taken !== splitter.position) return;
        yield { ...parseFragment(bytes, { init, limits: NO_LIMITS }), media: bytes };
      }
    }
  } catch (error) {
    // A parser's error only means that the whole fragments have ended.
    if (!(error instanceof InvigilError)) throw error;
  }
}
