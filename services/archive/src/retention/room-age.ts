import type { Exam } from '@invigil/protocol';
import { retentionOf } from '@invigil/protocol';
import { ACCESS_ENTRY_MS, type Fact } from '@invigil/shared';

export const DAY_MS = 24 * 3_600_000;
/** An entry of the journal has the time of the first of an hour's accesses. */
const IN_VIEW_MS = 2 * ACCESS_ENTRY_MS;

/** Gathers what decides when a room expires, in any order. */
export class RoomAge {
  #exam: { version: number; value: Pick<Exam, 'retentionDays'> } | undefined;
  /** An exam that is set up weeks ahead has nothing to expire yet. */
  #hasBegun = false;
  #activeAt = 0;
  #viewedAt = Number.NEGATIVE_INFINITY;

  addFact(fact: Fact): void {
    if (fact.kind === 'exam' && fact.version > (this.#exam?.version ?? -1)) this.#exam = fact;
    else if (fact.kind === 'end') this.addActivity(fact.value);
    else if (fact.kind === 'access') this.#viewedAt = Math.max(this.#viewedAt, fact.value.time);
    else if (fact.kind === 'marker') this.#viewedAt = Math.max(this.#viewedAt, fact.version);
  }

  /** A fragment arrived, a Sentinel came or went, or the exam ended. */
  addActivity(time: number): void {
    this.#hasBegun = true;
    this.#activeAt = Math.max(this.#activeAt, time);
  }

  canExpire(setting: number | undefined): boolean {
    return retentionOf(this.#exam?.value, setting) !== 'forever';
  }

  /** A review puts expiry off only while it goes on, so that the time that students were told stays true. */
  isExpired(now: number, setting: number | undefined): boolean {
    const days = retentionOf(this.#exam?.value, setting);
    if (days === 'forever' || !this.#hasBegun) return false;
    return now - this.#activeAt >= days * DAY_MS && now - this.#viewedAt >= IN_VIEW_MS;
  }
}
