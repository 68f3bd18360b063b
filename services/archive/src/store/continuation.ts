import type { SessionRecord } from '@invigil/shared';

/** Records of one session, in order. */
export type Records = [SessionRecord, ...SessionRecord[]];

/** The sequence that follows a record. */
export function endOf({ fragments, from = 0 }: SessionRecord): number {
  return (fragments.at(-1)?.sequence ?? from - 1) + 1;
}

/**
 * Picks the records that go on from a recording whose next sequence is `next`. A file is only ever appended to, so a
 * record that comes after a gap is left out as long as the missing fragments can still be sent.
 */
export function continuation(next: number, records: readonly SessionRecord[]): SessionRecord[] {
  let reached = next;
  return records.filter((record) => {
    const { from = 0, resendableFrom = 0 } = record;
    if (from > reached && reached >= resendableFrom) return false;
    reached = Math.max(reached, endOf(record));
    return true;
  });
}
