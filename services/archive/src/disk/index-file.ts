// An index is a row of entries of one size, so any of them is one read away.
import type { FileHandle } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { viewOf } from '@invigil/shared';
import type { IndexEntry } from '@invigil/shared/node';
import { readAt } from './files.ts';

export const ENTRY_BYTES = 52;
const CHECKED_BYTES = 48;
const JOIN = 1;
const ENDS_GROUP = 2;

export class DamagedIndex extends Error {}

export function encodeEntries(entries: readonly IndexEntry[]): Buffer {
  const bytes = Buffer.allocUnsafe(entries.length * ENTRY_BYTES);
  const view = viewOf(bytes);
  const setUint64 = (at: number, value: number): void => {
    view.setUint32(at, Math.floor(value / 2 ** 32));
    view.setUint32(at + 4, value % 2 ** 32);
  };
  let row = 0;
  for (const entry of entries) {
    view.setUint32(row, entry.sequence);
    view.setUint32(row + 4, entry.bytes);
    setUint64(row + 8, entry.offset);
    setUint64(row + 16, entry.startTime);
    setUint64(row + 24, entry.arrivalTime);
    view.setUint32(row + 32, inThousandths(entry.duration));
    view.setUint32(row + 36, inThousandths(entry.framerate));
    view.setUint32(row + 40, entry.joinPosition);
    view.setUint32(row + 44, (entry.isJoin ? JOIN : 0) | (entry.endsGroup ? ENDS_GROUP : 0));
    view.setUint32(row + CHECKED_BYTES, crc32(bytes.subarray(row, row + CHECKED_BYTES)));
    row += ENTRY_BYTES;
  }
  return bytes;
}

export async function readEntries(file: FileHandle, position: number, count: number): Promise<IndexEntry[]> {
  const bytes = await readAt(file, position * ENTRY_BYTES, count * ENTRY_BYTES);
  return Array.from({ length: count }, (_, index) => {
    const entry = decodeEntry(bytes.subarray(index * ENTRY_BYTES), position + index);
    if (!entry) throw new DamagedIndex(`Entry ${position + index} of this recording's index is damaged.`);
    return entry;
  });
}

/** The last entry that is whole and whose fragment is too. What follows it was never acknowledged. */
export async function lastSoundEntry(file: FileHandle, mediaBytes: number): Promise<IndexEntry | undefined> {
  for (let position = Math.floor((await file.stat()).size / ENTRY_BYTES) - 1; position >= 0; position--) {
    const entry = decodeEntry(await readAt(file, position * ENTRY_BYTES, ENTRY_BYTES), position);
    if (entry && entry.offset + entry.bytes <= mediaBytes) return entry;
  }
  return undefined;
}

/** How many of the first `count` entries are `isBelow`, which must hold for a prefix of them. */
export async function bisect(
  file: FileHandle,
  count: number,
  isBelow: (entry: IndexEntry) => boolean,
): Promise<number> {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((await readEntries(file, middle, 1)).every(isBelow)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function decodeEntry(row: Buffer, position: number): IndexEntry | undefined {
  if (crc32(row.subarray(0, CHECKED_BYTES)) !== row.readUInt32BE(CHECKED_BYTES)) return undefined;
  const flags = row.readUInt32BE(44);
  return {
    position,
    sequence: row.readUInt32BE(0),
    bytes: row.readUInt32BE(4),
    offset: Number(row.readBigUInt64BE(8)),
    startTime: Number(row.readBigUInt64BE(16)),
    arrivalTime: Number(row.readBigUInt64BE(24)),
    duration: row.readUInt32BE(32) / 1000,
    framerate: row.readUInt32BE(36) / 1000,
    joinPosition: row.readUInt32BE(40),
    isJoin: (flags & JOIN) !== 0,
    endsGroup: (flags & ENDS_GROUP) !== 0,
  };
}

function inThousandths(value: number): number {
  return Math.min(0xffff_ffff, Math.round(value * 1000));
}
