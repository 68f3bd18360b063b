// Works out which time is recorded and which is missing.
import { MAX_FRAME_GAP_MS, MIN_GAP_MS } from '@invigil/protocol';
import type { IndexEntry } from '@invigil/shared';
import type { Span } from '../store/reader.ts';

/** Collects the recorded time of one session from its index entries, in order. */
export class SessionSpans {
  readonly spans: Span[] = [];
  #lastFrameTime = Number.NEGATIVE_INFINITY;

  add({ startTime, duration, framerate }: Pick<IndexEntry, 'startTime' | 'duration' | 'framerate'>): void {
    const end = Math.round(startTime + duration);
    const open = this.spans.at(-1);
    if (open && startTime - this.#lastFrameTime <= MAX_FRAME_GAP_MS) open.end = Math.max(open.end, end);
    else this.spans.push({ start: startTime, end });
    // A fragment can hold many frames, and a gap counts from the last of them.
    this.#lastFrameTime = end - Math.min(duration, 1000 / framerate);
  }
}

/** Merges the spans of any number of sessions into one ordered list, and clips it to `within`. */
export function joinSpans(spans: readonly Span[], within: Span): Span[] {
  const joined: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const open = joined.at(-1);
    if (open && start - open.end < MIN_GAP_MS) open.end = Math.max(open.end, end);
    else joined.push({ start, end });
  }
  return joined
    .map(({ start, end }) => ({ start: Math.max(start, within.start), end: Math.min(end, within.end) }))
    .filter(({ start, end }) => end > start);
}

export interface Absence extends Span {
  kind: 'never joined' | 'joined late' | 'interrupted' | 'left early';
}

/** Returns the parts of `exam` that are not recorded. `recorded` must come from `joinSpans`. */
export function absencesIn(recorded: readonly Span[], exam: Span): Absence[] {
  const last = recorded.at(-1);
  if (!last) return [{ ...exam, kind: 'never joined' }];
  const absences = recorded
    .map(({ start }, index): Absence => {
      const before = recorded[index - 1];
      return { start: before?.end ?? exam.start, end: start, kind: before ? 'interrupted' : 'joined late' };
    })
    .filter(({ start, end }) => end - start >= MIN_GAP_MS);
  // The last frame of a still screen comes some seconds before the end.
  if (exam.end - last.end > MAX_FRAME_GAP_MS) absences.push({ start: last.end, end: exam.end, kind: 'left early' });
  return absences;
}
