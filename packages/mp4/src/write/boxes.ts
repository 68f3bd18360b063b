// The boxes of ISO/IEC 14496-12 that both fragmented and progressive MP4 have, one function for each.
import { concat } from '@invigil/primitives';
import type { Track } from '../read/init.ts';
import { buildBox, fullBox, letters, long, words } from './fields.ts';

/** The number 1.0 in 16.16 fixed point. */
export const ONE = 0x1_0000;
/** The number 1.0 in 8.8 fixed point, in the upper half of a word. */
const FULL_VOLUME = 0x0100_0000;
const IDENTITY_MATRIX = [ONE, 0, 0, 0, ONE, 0, 0, 0, 0x4000_0000];
const ENABLED_IN_MOVIE = 3;
const SELF_CONTAINED = 1;
const SECONDS_FROM_1904_TO_1970 = 2_082_844_800;

/** The date and length of a finished movie or track. A live stream states neither. */
export interface Timing {
  /** Milliseconds since 1970. */
  createdAt: number;
  /** The length in ticks: those of the track for `mdhd`, and those of the movie for `mvhd` and `tkhd`. */
  duration: number;
}

export function ftyp(brand: string, version: number, compatibleBrands: string[]): Uint8Array {
  return buildBox('ftyp', letters(brand), words([version]), ...compatibleBrands.map(letters));
}

export function mvhd(timescale: number, tracks: number, timing?: Timing): Uint8Array {
  const [rate, reserved, predefined, nextTrackId] = [ONE, [0, 0], [0, 0, 0, 0, 0, 0], tracks + 1];
  const fields = [rate, FULL_VOLUME, ...reserved, ...IDENTITY_MATRIX, ...predefined, nextTrackId];
  return timedBox('mvhd', 0, timing, [timescale], fields);
}

export function tkhd(id: number, { type, width = 0, height = 0 }: Track, timing?: Timing): Uint8Array {
  const volume = type === 'audio' ? FULL_VOLUME : 0;
  const fields = [0, 0, 0, volume, ...IDENTITY_MATRIX, width * ONE, height * ONE];
  return timedBox('tkhd', ENABLED_IN_MOVIE, timing, [id, 0], fields);
}

export function mdia({ type }: Track, mdhd: Uint8Array, stbl: Uint8Array): Uint8Array {
  const [handler, mediaHeader] = type === 'audio' ? ['soun', smhd()] : ['vide', vmhd()];
  return buildBox('mdia', mdhd, hdlr(handler), buildBox('minf', mediaHeader, dinf(), stbl));
}

export function mdhd(timescale: number, language = 'und', timing?: Timing): Uint8Array {
  const fiveBitLetters = [...language].reduce((bits, letter) => bits * 32 + letter.charCodeAt(0) - 0x60, 0);
  return timedBox('mdhd', 0, timing, [timescale], [fiveBitLetters << 16]);
}

export function stsd(sampleEntry: Uint8Array): Uint8Array {
  return fullBox('stsd', 0, 0, [1], sampleEntry);
}

export function stsz(sizes: readonly number[]): Uint8Array {
  return fullBox('stsz', 0, 0, [0, sizes.length], words(sizes));
}

/** Writes the header of an `mdat` that holds `bytes` of samples. With `isLarge`, its size field has 64 bits. */
export function mdatHeader(bytes: number, isLarge = false): Uint8Array {
  const type = letters('mdat');
  return concat(isLarge ? [words([1]), type, words(long(bytes + 16))] : [words([bytes + 8]), type]);
}

function hdlr(handler: string): Uint8Array {
  return fullBox('hdlr', 0, 0, [0], letters(handler), words([0, 0, 0]), letters('\0'));
}

function vmhd(): Uint8Array {
  return fullBox('vmhd', 0, 1, [0, 0]);
}

function smhd(): Uint8Array {
  return fullBox('smhd', 0, 0, [0]);
}

function dinf(): Uint8Array {
  return buildBox('dinf', fullBox('dref', 0, 0, [1], fullBox('url ', 0, SELF_CONTAINED, [])));
}

/**
 * Writes the layout that `mvhd`, `tkhd` and `mdhd` share: two dates, the fields `before`, a duration, the fields
 * `after`. With a timing the box is of version 1, whose dates and duration have 64 bits.
 */
function timedBox(
  type: string,
  flags: number,
  timing: Timing | undefined,
  before: number[],
  after: number[],
): Uint8Array {
  if (!timing) return fullBox(type, 0, flags, [0, 0, ...before, 0, ...after]);
  const date = long(Math.floor(timing.createdAt / 1000) + SECONDS_FROM_1904_TO_1970);
  return fullBox(type, 1, flags, [...date, ...date, ...before, ...long(timing.duration), ...after]);
}
