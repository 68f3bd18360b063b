export const GAP = 6;
/** The height of a tile's caption and borders, in pixels. */
const CAPTION = 24;
/** In a narrower tile neither the screen nor the name is legible, so the wall scrolls instead. */
const MIN_WIDTH = 84;

/** Finds the widest tiles such that `count` of them fit in an area, when `large` of them each take two by two cells. */
export function fit(
  count: number,
  large: number,
  area: { width: number; height: number },
): { columns: number; width: number } {
  let best = { columns: Math.max(1, Math.floor((area.width + GAP) / (MIN_WIDTH + GAP))), width: MIN_WIDTH };
  const places = count + 3 * large;
  for (let columns = large > 0 ? 2 : 1; columns <= places; columns++) {
    const rows = Math.max(Math.ceil(places / columns), large > 0 ? 2 * Math.ceil(large / Math.floor(columns / 2)) : 0);
    const share = (length: number, parts: number): number => (length - GAP * (parts - 1)) / parts;
    const width = Math.floor(Math.min(share(area.width, columns), ((share(area.height, rows) - CAPTION) * 16) / 9));
    if (width > best.width) best = { columns, width };
  }
  return best;
}
