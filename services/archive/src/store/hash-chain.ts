// Each index entry ends in a link that covers it and, through the link before, all that came earlier.
import { hash } from 'node:crypto';
import type { Attestation, IndexEntry } from '@invigil/shared';
import { DIGEST_BYTES, LINKED_BYTES, writeLinkedFields } from './index-file.ts';

/** The digests of `session.json` and of the init segment. */
export type Identity = Pick<Attestation, 'description' | 'init'>;

/** What is known of a fragment before it has a place in a recording. */
export type Stamped = Omit<IndexEntry, 'position' | 'joinPosition' | 'offset' | 'link'>;

/** What a recording's first entry follows. */
export interface Origin {
  link: string;
  offset: number;
}

const linked = Buffer.alloc(DIGEST_BYTES + LINKED_BYTES);

/** In hex. One call, because a `Hash` object costs more than hashing a small fragment. */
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

function entryAfter(last: IndexEntry | undefined, origin: Origin, fragment: Stamped): IndexEntry {
  const { arrivalTime, duration, framerate, isJoin, endsGroup, isRecovered, bytes, digest } = fragment;
  const position = last ? last.position + 1 : 0;
  const entry = {
    position,
    sequence: Math.max(fragment.sequence, last ? last.sequence + 1 : 0),
    // A session can move to an ingest whose clock is behind, and seeking needs these in order.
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
  fragments: readonly Stamped[],
): IndexEntry[] {
  let before = last;
  return fragments.map((fragment) => {
    before = entryAfter(before, origin, fragment);
    return before;
  });
}
