// Compares parts of a file with their digests, and explains a part that does not match.
import { createHash } from 'node:crypto';
import { CHUNK_BYTES, type ReadAhead } from '../store/read-ahead.ts';

/** At most this many later parts are tried in the place of a part that does not match. */
export const LOOK_AHEAD = 64;

/** A run of bytes with a signed SHA-256: a fragment of a recording, or a part of an export. */
export interface Part {
  bytes: number;
  digest: string;
}

export async function matchesAt(file: ReadAhead, offset: number, { bytes, digest }: Part): Promise<boolean> {
  const end = offset + bytes;
  if (end > file.size) return false;
  const hash = createHash('sha256');
  for (let at = offset; at < end; at += CHUNK_BYTES) hash.update(await file.read(at, Math.min(CHUNK_BYTES, end - at)));
  return hash.digest('hex') === digest;
}

/**
 * Says whether the part that belongs at `offset` was removed, reordered or altered.
 * `later` holds the parts that should follow it, and `signedBytes` is the size that the file had when it was signed.
 */
export async function describeMismatch(
  file: ReadAhead,
  { offset, bytes }: { offset: number; bytes: number },
  later: readonly Part[],
  signedBytes: number,
): Promise<string> {
  for (const part of later.slice(0, LOOK_AHEAD)) {
    if (!(await matchesAt(file, offset, part))) continue;
    return file.size < signedBytes ? 'was removed' : 'was reordered: a later one is in its place';
  }
  return offset + bytes > file.size ? 'was removed: the file is cut short' : 'was altered';
}
