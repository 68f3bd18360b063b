import type { Range } from '@invigil/player';
import { MAX_FRAME_GAP_MS } from '@invigil/protocol';

/**
 * Extends the last span to `end` if it stops just short of it, because a still screen sends a frame only every few
 * seconds.
 */
export function extendedTo(end: number, spans: readonly Range[]): Range[] {
  const last = spans.at(-1);
  const isStill = last !== undefined && last.end < end && end - last.end <= MAX_FRAME_GAP_MS;
  return isStill ? [...spans.slice(0, -1), { start: last.start, end }] : [...spans];
}

export function includes(spans: readonly Range[], time: number): boolean {
  return spans.some(({ start, end }) => start <= time && time < end);
}

export function totalMs(spans: readonly Range[]): number {
  return spans.reduce((sum, { start, end }) => sum + end - start, 0);
}
