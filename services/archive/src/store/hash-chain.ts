// Each index entry ends in a link: a hash of the entry and of the link before it. The last link so covers them all.
import { hash } from 'node:crypto';
import type { Attestation, IndexEntry } from '@invigil/shared';
import { DIGEST_BYTES, LINKED_BYTES, writeLinkedFields } from './index-file.ts';

/** The digests of `session.json` and of the init segment. */
export type Identity = Pick<Attestation, 'description' | 'init'>;

/** The fields of an index entry that do not depend on the entries before it. */
export type UnlinkedEntry = Omit<IndexEntry, 'position' | 'joinPosition' | 'offset' | 'link'>;

/** The link and the media offset that a recording's first entry starts from. */
export interface Origin {
  link: string;
  offset: number;
}

const linked = Buffer.alloc(DIGEST_BYTES + LINKED_BYTES);

/** Returns the digest in hex. It avoids `createHash`, whose object costs more than hashing a small fragment. */
export function sha256(bytes: Uint8Array | string): string {
  return hash('sha256', bytes);
}

export function firstLink({ description, init }: Identity): string {
  return sha256(Buffer.from(description + init, 'hex'));
}

export function linkAfter(before: string, entry: IndexEntry): string {
  linked.write(before, 0, 'hex');
  writeLinkedFields(linked, DIGEST_BYTES, entry);
  return sha256(linked);
}

function entryAfter(last: IndexEntry | undefined, origin: Origin, fragment: UnlinkedEntry): IndexEntry {
  const { arrivalTime, duration, framerate, isJoin, endsGroup, isRecovered, bytes, digest } = fragment;
  const position = last ? last.position + 1 : 0;
  const entry = {
    position,
    sequence: Math.max(fragment.sequence, last ? last.sequence + 1 : 0),
    // Seeking needs start times that never fall, but a session can move to an ingest whose clock is behind.
    startTime: Math.max(fragment.startTime, last?.startTime ?? 0),
    arrivalTime,
    duration,
    framerate,
    isJoin,
    joinPosition: isJoin ? position : (last?.joinPosition ?? 0),
    endsGroup,
    isRecovered,
    offset: last ? last.offset + last.bytes : origin.offset,
    bytes,
    digest,
    link: '',
  };
  entry.link = linkAfter(last?.link ?? origin.link, entry);
  return entry;
}

export function entriesAfter(
  last: IndexEntry | undefined,
  origin: Origin,
  fragments: readonly UnlinkedEntry[],
): IndexEntry[] {
  let before = last;
  return fragments.map((fragment) => {
    before = entryAfter(before, origin, fragment);
    return before;
  });
}
