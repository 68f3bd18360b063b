export interface Size {
  width: number;
  height: number;
}

/** Brighter than this, out of 255, is not black. Video levels put black at 16. */
const BLACK_LEVEL = 24;
/** The share of a black picture that may be lit, as by the pointer. A few lines in a terminal are more. */
const MAX_LIT_SHARE = 0.0005;

/** Shrinks a size until it fits the limit, upright or on its side. H.264 needs even numbers. */
export function fit({ width, height }: Size, limit: Size): Size {
  const scale = Math.min(1, limit.width / Math.max(width, height), limit.height / Math.min(width, height));
  const even = (length: number): number => Math.max(2, Math.floor(Math.round(length * scale) / 2) * 2);
  return { width: even(width), height: even(height) };
}

/** Pixels are RGBA, one to a word. */
export function isBlack(pixels: Uint32Array): boolean {
  let allowed = pixels.length * MAX_LIT_SHARE;
  return pixels.every(
    (pixel) => Math.max(pixel & 255, (pixel >>> 8) & 255, (pixel >>> 16) & 255) <= BLACK_LEVEL || --allowed >= 0,
  );
}

export function isSame<Values extends Uint8Array | Uint32Array>(one: Values, other: Values | undefined): boolean {
  return one.length === other?.length && one.every((value, index) => value === other[index]);
}
