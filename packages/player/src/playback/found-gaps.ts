import type { Range } from '../media/sample.ts';

const MAX_GAPS = 1000;

/** Remembers the gaps inside sessions. The archive does not list those, so they are found only by playing over them. */
export class FoundGaps {
  readonly #gaps: Range[] = [];

  add(gap: Range): void {
    if (!overlaps(gap, this.#gaps) && this.#gaps.push(gap) > MAX_GAPS) this.#gaps.shift();
  }

  /** Merges the gaps that were found with those that the source lists, in order of time. */
  with(listed: readonly Range[]): Range[] {
    return [...listed, ...this.#gaps.filter((gap) => !overlaps(gap, listed))].sort((a, b) => a.start - b.start);
  }
}

function overlaps(gap: Range, others: readonly Range[]): boolean {
  return others.some(({ start, end }) => start < gap.end && gap.start < end);
}
