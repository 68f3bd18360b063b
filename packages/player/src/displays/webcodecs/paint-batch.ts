/** Twice a second is enough to see that a small picture moves. */
const BATCH_PERIOD_MS = 500;

const waiting = new Set<() => void>();

/**
 * Calls `paint` once, together with the paints of all other small pictures on the page. The browser then composes one
 * frame for all of them, instead of one for each.
 */
export function paintInNextBatch(paint: () => void): void {
  if (waiting.size === 0) setTimeout(paintBatch, BATCH_PERIOD_MS - (performance.now() % BATCH_PERIOD_MS));
  waiting.add(paint);
}

function paintBatch(): void {
  const due = [...waiting];
  waiting.clear();
  for (const paint of due) paint();
}
