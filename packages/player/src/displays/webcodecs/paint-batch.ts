/** Twice a second is enough to see that a small picture moves. */
const BEAT_MS = 500;

const waiting = new Set<() => void>();

/**
 * Calls `paint` once, together with all others of the page that wait.
 * The browser then composes one frame for all of them, where each would otherwise cause its own.
 */
export function onNextBeat(paint: () => void): void {
  if (waiting.size === 0) setTimeout(beat, BEAT_MS - (performance.now() % BEAT_MS));
  waiting.add(paint);
}

function beat(): void {
  const due = [...waiting];
  waiting.clear();
  for (const paint of due) paint();
}
