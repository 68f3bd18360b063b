// Checks a recording against its hash chain. The archive does this before it signs an export, and `invigil verify` does
// it offline.
import type { Attestation, IndexEntry } from '@invigil/shared';
import { Discrepancy } from '../signing/statement.ts';
import { firstLink, linkAfter } from '../store/hash-chain.ts';
import type { ReadAhead } from '../store/read-ahead.ts';
import { describeMismatch, LOOK_AHEAD, matchesAt } from './mismatch.ts';

const CHUNK_ENTRIES = 2000;

export interface Evidence {
  initBytes: number;
  media: ReadAhead;
  /** Returns fewer than `count` entries where the index ends, and `undefined` for an entry that cannot be read. */
  entries(position: number, count: number): Promise<Array<IndexEntry | undefined>>;
}

/** Throws the first `Discrepancy` in the attested fragments. Anything after them in the files is not checked. */
export async function checkChain(
  evidence: Evidence,
  attested: Attestation,
  see: (entry: IndexEntry) => void,
): Promise<void> {
  const { media, initBytes } = evidence;
  if (!(await matchesAt(media, 0, { bytes: initBytes, digest: attested.init }))) {
    throw new Discrepancy('the init segment was altered');
  }
  const later = async ({ position }: IndexEntry): Promise<IndexEntry[]> =>
    (await evidence.entries(position + 1, LOOK_AHEAD)).filter((entry) => entry !== undefined);

  let link = firstLink(attested);
  let last: IndexEntry | undefined;
  for (let position = 0; position < attested.fragments; ) {
    const entries = await evidence.entries(position, Math.min(CHUNK_ENTRIES, attested.fragments - position));
    if (entries.length === 0) {
      throw new Discrepancy(`${after(last)} was removed: the index has ${position} of ${attested.fragments} entries`);
    }
    for (const entry of entries) {
      if (!entry) throw new Discrepancy(`the index entry of ${after(last)} was altered or damaged`);
      if (linkAfter(link, entry) !== entry.link) throw brokenLink(link, last, entry, await later(entry));
      if (!(await matchesAt(media, entry.offset, entry))) {
        throw new Discrepancy(
          `${nameOf(entry)} ${await describeMismatch(media, entry, await later(entry), attested.bytes)}`,
        );
      }
      see(entry);
      [link, last] = [entry.link, entry];
      position++;
    }
  }
  if (link !== attested.head) throw new Discrepancy('the index was rewritten: its chain does not end as it was signed');
}

function brokenLink(link: string, last: IndexEntry | undefined, entry: IndexEntry, later: IndexEntry[]): Discrepancy {
  const due = later.find((each) => linkAfter(link, each) === each.link);
  if (due) return new Discrepancy(`${nameOf(due)} was reordered: fragment ${entry.sequence} is in its place`);
  // A jump in the sequences means a removal, unless the next entry shows that only this one's number was changed.
  const next = last ? last.sequence + 1 : 0;
  const leavesOut = entry.sequence > next && later[0]?.sequence !== next + 1;
  return new Discrepancy(leavesOut ? `${after(last)} was removed` : `the index entry of ${after(last)} was altered`);
}

function nameOf({ sequence, startTime }: IndexEntry): string {
  return `fragment ${sequence} (${new Date(startTime).toJSON()})`;
}

function after(last: IndexEntry | undefined): string {
  return last ? `the fragment after ${nameOf(last)}` : 'the first fragment';
}
