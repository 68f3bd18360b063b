// The fields that MP4 boxes are made of.

import { viewOf } from '@invigil/primitives';
import { buildBox } from '../read/boxes.ts';

/** 32 bits each. A negative value is written as a signed one. */
export function words(values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(values.length * 4);
  const view = viewOf(bytes);
  for (const [index, value] of values.entries()) view.setUint32(index * 4, value);
  return bytes;
}

/** The two words of a value of 64 bits. */
export function long(value: number): [number, number] {
  return [Math.floor(value / 2 ** 32), value >>> 0];
}

export function letters(text: string): Uint8Array {
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0));
}

export function fullBox(type: string, version: number, flags: number, ...content: Uint8Array[]): Uint8Array {
  return buildBox(type, words([version * 2 ** 24 + flags]), ...content);
}

/** A box that is a count and that many rows. */
export function tableBox(type: string, version: number, rows: ReadonlyArray<number | number[]>): Uint8Array {
  return fullBox(type, version, 0, words([rows.length]), words(rows.flat()));
}
