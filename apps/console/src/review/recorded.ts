import type { Range } from '@invigil/player';

/** A still screen's last frame comes some seconds before the end. The list of absences allows it as many. */
const STILL_MS = 7000;

/** A student's recorded time, in which a last frame that is near the end stays on screen until then. */
export function heldUntil(end: number, spans: readonly Range[]): Range[] {
  const last = spans.at(-1);
  const isStill = last !== undefined && last.end < end && end - last.end <= STILL_MS;
  return isStill ? [...spans.slice(0, -1), { start: last.start, end }] : [...spans];
}
