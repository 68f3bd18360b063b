import type { Range } from '@invigil/player';
import { MAX_FRAME_GAP_MS } from '@invigil/protocol';

/** A student's recorded time, in which a last frame that is near the end stays on screen until then. */
export function heldUntil(end: number, spans: readonly Range[]): Range[] {
  const last = spans.at(-1);
  const isStill = last !== undefined && last.end < end && end - last.end <= MAX_FRAME_GAP_MS;
  return isStill ? [...spans.slice(0, -1), { start: last.start, end }] : [...spans];
}
