// All entries of an index have the same size, so any entry can be fetched with one read.
import type { FileHandle } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import type { IndexEntry } from '@invigil/shared';
import { readAt } from './files.ts';

export const DIGEST_BYTES = 32;
const DIGEST_AT = 48;
/** An entry's link covers this many bytes, which are all that come before the link. */
export const LINKED_BYTES: number = DIGEST_AT + DIGEST_BYTES;
const CHECKED_BYTES = LINKED_BYTES + DIGEST_BYTES;
export const ENTRY_BYTES: number = CHECKED_BYTES + 4;
const JOIN = 1;
const ENDS_GROUP = 2;
const RECOVERED = 4;

export class DamagedIndex extends Error {}

export function writeLinkedFields(bytes: Buffer, row: number, entry: IndexEntry): void {
  const flags = (entry.isJoin ? JOIN : 0) | (entry.endsGroup ? ENDS_GROUP : 0) | (entry.isRecovered ? RECOVERED : 0);
  writeUint32(bytes, row, entry.sequence);
  writeUint32(bytes, row + 4, entry.bytes);
  writeUint64(bytes, row + 8, entry.offset);
  writeUint64(bytes, row + 16, entry.startTime);
  writeUint64(bytes, row + 24, entry.arrivalTime);
  writeUint32(bytes, row + 32, inThousandths(entry.duration));
  writeUint32(bytes, row + 36, inThousandths(entry.framerate));
  writeUint32(bytes, row + 40, entry.joinPosition);
  writeUint32(bytes, row + 44, flags);
  bytes.write(entry.digest, row + DIGEST_AT, 'hex');
}

export function encodeEntries(entries: readonly IndexEntry[]): Buffer {
  const bytes = Buffer.allocUnsafe(entries.length * ENTRY_BYTES);
  let row = 0;
  for (const entry of entries) {
    writeLinkedFields(bytes, row, entry);
    bytes.write(entry.link, row + LINKED_BYTES, 'hex');
    writeUint32(bytes, row + CHECKED_BYTES, crc32(bytes.subarray(row, row + CHECKED_BYTES)));
    row += ENTRY_BYTES;
  }
  return bytes;
}

/** Reads entries, and returns `undefined` in place of each that is torn or damaged. */
export async function decodeEntries(
  file: FileHandle,
  position: number,
  count: number,
): Promise<Array<IndexEntry | undefined>> {
  const bytes = await readAt(file, position * ENTRY_BYTES, count * ENTRY_BYTES);
  return Array.from({ length: count }, (_, index) =>
    decodeEntry(bytes.subarray(index * ENTRY_BYTES), position + index),
  );
}

export async function readEntries(file: FileHandle, position: number, count: number): Promise<IndexEntry[]> {
  return (await decodeEntries(file, position, count)).map((entry, index) => {
    if (!entry) throw new DamagedIndex(`Entry ${position + index} of this recording's index is damaged.`);
    return entry;
  });
}

/** Counts the entries that are `isBelow` by binary search. They must all come before those that are not. */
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
  if (flags > (JOIN | ENDS_GROUP | RECOVERED)) return undefined;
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
    isRecovered: (flags & RECOVERED) !== 0,
    digest: row.toString('hex', DIGEST_AT, LINKED_BYTES),
    link: row.toString('hex', LINKED_BYTES, CHECKED_BYTES),
  };
}

function writeUint32(bytes: Buffer, at: number, value: number): void {
  bytes.writeUInt32BE(value >>> 0, at);
}

function writeUint64(bytes: Buffer, at: number, value: number): void {
  writeUint32(bytes, at, Math.floor(value / 2 ** 32));
  writeUint32(bytes, at + 4, value % 2 ** 32);
}

function inThousandths(value: number): number {
  return Math.min(0xffff_ffff, Math.round(value * 1000));
}
