export interface Size {
  width: number;
  height: number;
}

/** A channel above this value, out of 255, is not black. Video levels put black at 16. */
const BLACK_LEVEL = 24;
/**
 * A picture still counts as black with this share of it lit. That allows for a pointer, but not for a few lines of
 * text.
 */
const MAX_LIT_SHARE = 0.0005;

/** Shrinks a size to fit the limit, in landscape or portrait. The result is even, as H.264 requires. */
export function fit({ width, height }: Size, limit: Size): Size {
  const scale = Math.min(1, limit.width / Math.max(width, height), limit.height / Math.min(width, height));
  const even = (length: number): number => Math.max(2, Math.floor(Math.round(length * scale) / 2) * 2);
  return { width: even(width), height: even(height) };
}

/** Each element of `pixels` holds one RGBA pixel. */
export function isBlack(pixels: Uint32Array): boolean {
  let allowed = pixels.length * MAX_LIT_SHARE;
  return pixels.every(
    (pixel) => Math.max(pixel & 255, (pixel >>> 8) & 255, (pixel >>> 16) & 255) <= BLACK_LEVEL || --allowed >= 0,
  );
}
