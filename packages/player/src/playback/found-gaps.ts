import type { Range } from '../media/sample.ts';

const MAX_GAPS = 1000;

/** The gaps inside a session, which no listing shows and only playing over them finds. */
export class FoundGaps {
  readonly #gaps: Range[] = [];

  add(gap: Range): void {
    if (!overlaps(gap, this.#gaps) && this.#gaps.push(gap) > MAX_GAPS) this.#gaps.shift();
  }

  /** Those that a source lists, and those that it does not, in order. */
  with(listed: readonly Range[]): Range[] {
    return [...listed, ...this.#gaps.filter((gap) => !overlaps(gap, listed))].sort((a, b) => a.start - b.start);
  }
}

function overlaps(gap: Range, others: readonly Range[]): boolean {
  return others.some(({ start, end }) => start < gap.end && gap.start < end);
}
