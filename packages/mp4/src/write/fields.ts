// Writes the fields that MP4 boxes are made of, and the header of a box. All numbers are big-endian.
import { concat, viewOf } from '@invigil/primitives';

/** Writes 32 bits for each value. A negative value is written as a signed number. */
export function words(values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(values.length * 4);
  const view = viewOf(bytes);
  for (const [index, value] of values.entries()) view.setUint32(index * 4, value);
  return bytes;
}

/** Writes 16 bits for each value. */
export function shorts(values: readonly number[]): Uint8Array {
  return Uint8Array.from(values.flatMap((value) => [value >> 8, value & 255]));
}

/** Splits a 64-bit value into its two words. */
export function long(value: number): [number, number] {
  return [Math.floor(value / 2 ** 32), value >>> 0];
}

export function letters(text: string): Uint8Array {
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0));
}

export function buildBox(type: string, ...content: Uint8Array[]): Uint8Array {
  const box = concat([new Uint8Array(4), letters(type), ...content]);
  viewOf(box).setUint32(0, box.length);
  return box;
}

/** Writes a box that begins with a version and flags. The words in `fields` follow, and then the `rest`. */
export function fullBox(
  type: string,
  version: number,
  flags: number,
  fields: number[],
  ...rest: Uint8Array[]
): Uint8Array {
  return buildBox(type, words([version * 2 ** 24 + flags, ...fields]), ...rest);
}

/** Writes a box that holds a count and that many rows of words. */
export function tableBox(type: string, version: number, rows: ReadonlyArray<number | number[]>): Uint8Array {
  return fullBox(type, version, 0, [rows.length], words(rows.flat()));
}
