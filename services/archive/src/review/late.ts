// Finds the recorded time that was delivered long after its sender says it was captured.
import { MAX_FRAME_GAP_MS } from '@invigil/protocol';
import type { IndexEntry } from '@invigil/shared';
import type { Span } from '../store/reader.ts';

/** A still screen's frame can be 5 s old when it is sent. Twice that is more than a slow network explains. */
const LATE_MS = 10_000;

type Timed = Pick<IndexEntry, 'startTime' | 'duration' | 'arrivalTime'>;

export interface LateSpan extends Span {
  /** The longest delay of any fragment in the span. */
  delayMs: number;
}

/** A fragment of many frames cannot be sent before its last, so the delay counts from its end. */
function delayOf({ startTime, duration, arrivalTime }: Timed): number {
  return Math.round(arrivalTime - startTime - duration);
}

export function isLate(entry: Timed): boolean {
  return delayOf(entry) > LATE_MS;
}

/** Collects the late time of one session from its index entries, in order. */
export class LateSpans {
  readonly #spans: LateSpan[] = [];
  #open: LateSpan | undefined;

  add(entry: Timed): void {
    const { startTime, duration } = entry;
    if (!isLate(entry) || startTime - (this.#open?.end ?? startTime) > MAX_FRAME_GAP_MS) this.#open = undefined;
    if (!isLate(entry)) return;
    if (!this.#open) {
      this.#open = { start: startTime, end: startTime, delayMs: 0 };
      this.#spans.push(this.#open);
    }
    this.#open.end = Math.max(this.#open.end, Math.round(startTime + duration));
    this.#open.delayMs = Math.max(this.#open.delayMs, delayOf(entry));
  }

  within(range: Span): LateSpan[] {
    return this.#spans
      .map(({ start, end, delayMs }) => ({
        start: Math.max(start, range.start),
        end: Math.min(end, range.end),
        delayMs,
      }))
      .filter(({ start, end }) => end > start);
  }
}
