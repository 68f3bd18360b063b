import { type Exam, retentionOf } from '@invigil/protocol';
import { ACCESS_ENTRY_MS, type Fact } from '@invigil/shared';

export const DAY_MS = 24 * 3_600_000;
/**
 * A room counts as under review for this long after an access. One journal entry stands for an hour of accesses, and
 * has the time of the first.
 */
const IN_VIEW_MS = 2 * ACCESS_ENTRY_MS;

/** Decides whether a room has expired, from facts and activity that may be added in any order. */
export class RoomAge {
  #exam: { version: number; value: Pick<Exam, 'retentionDays'> } | undefined;
  /** An exam may be set up weeks ahead, so a room cannot expire before its first activity. */
  #hasBegun = false;
  #activeAt = 0;
  #viewedAt = Number.NEGATIVE_INFINITY;

  addFact(fact: Fact): void {
    if (fact.kind === 'exam' && fact.version > (this.#exam?.version ?? -1)) this.#exam = fact;
    else if (fact.kind === 'end') this.addActivity(fact.value);
    else if (fact.kind === 'access') this.#viewedAt = Math.max(this.#viewedAt, fact.value.time);
    else if (fact.kind === 'marker') this.#viewedAt = Math.max(this.#viewedAt, fact.version);
  }

  /** Activity means that a fragment arrived, a Sentinel came or went, or the exam ended. */
  addActivity(time: number): void {
    this.#hasBegun = true;
    this.#activeAt = Math.max(this.#activeAt, time);
  }

  canExpire(setting: number | undefined): boolean {
    return retentionOf(this.#exam?.value, setting) !== 'forever';
  }

  /** A review delays expiry only while it goes on, so that the retention time that students were told stays true. */
  isExpired(now: number, setting: number | undefined): boolean {
    const days = retentionOf(this.#exam?.value, setting);
    if (days === 'forever' || !this.#hasBegun) return false;
    return now - this.#activeAt >= days * DAY_MS && now - this.#viewedAt >= IN_VIEW_MS;
  }
}
