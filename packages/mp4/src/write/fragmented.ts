// Writes one track as fragmented MP4.
import { concat, viewOf } from '@invigil/primitives';
import { buildBox } from '../read/boxes.ts';
import type { Track } from '../read/init.ts';

/** A sample to write. Times are whole microseconds. */
export interface TimedSample {
  decodeUs: number;
  showUs: number;
  durationUs: number;
  isKeyframe: boolean;
  data: Uint8Array;
}

const TRACK_ID = 1;
const TIMESCALE = 1_000_000;
const ONE = 0x1_0000;
const IDENTITY = [ONE, 0, 0, 0, ONE, 0, 0, 0, 0x4000_0000];
const UNDETERMINED_LANGUAGE = 0x55c4_0000;
const VERSION_1 = 0x0100_0000;
const BASE_IS_MOOF = 0x2_0000;
/** A data offset, and for each sample its duration, size, flags and composition offset. */
const TRUN_FIELDS = 0xf01;
const KEYFRAME = 0x0200_0000;
const DEPENDENT_FRAME = 0x0101_0000;

/** It states no duration, from which Chromium concludes that it is live and shows each frame without waiting for more. */
export function initSegment(track: Track): Uint8Array<ArrayBuffer> {
  const ftyp = buildBox('ftyp', letters('iso6'), words([0]), letters('iso6'));
  const mvhd = wordBox('mvhd', 0, 0, 0, TIMESCALE, 0, ONE, 0x0100_0000, 0, 0, ...IDENTITY, 0, 0, 0, 0, 0, 0, 2);
  const mvex = buildBox('mvex', wordBox('trex', 0, TRACK_ID, 1, 0, 0, 0));
  return concat([ftyp, buildBox('moov', mvhd, buildBox('trak', tkhd(track), mdia(track)), mvex)]);
}

/** The samples must follow each other without a gap. */
export function mediaSegment(samples: readonly TimedSample[]): Uint8Array<ArrayBuffer> {
  const data = samples.map((sample) => sample.data);
  const mdatHeader = concat([words([data.reduce((bytes, each) => bytes + each.length, 8)]), letters('mdat')]);
  return concat([moof(samples, moof(samples, 0).length + mdatHeader.length), mdatHeader, ...data]);
}

function tkhd({ type, width = 0, height = 0 }: Track): Uint8Array {
  const [isEnabled, volume] = [3, type === 'audio' ? 0x0100_0000 : 0];
  return wordBox('tkhd', isEnabled, 0, 0, TRACK_ID, 0, 0, 0, 0, 0, volume, ...IDENTITY, width * ONE, height * ONE);
}

function mdia(track: Track): Uint8Array {
  const isAudio = track.type === 'audio';
  const mdhd = wordBox('mdhd', 0, 0, 0, TIMESCALE, 0, UNDETERMINED_LANGUAGE);
  const hdlr = buildBox('hdlr', words([0, 0]), letters(isAudio ? 'soun' : 'vide'), words([0, 0, 0]), letters('\0'));
  const header = isAudio ? wordBox('smhd', 0, 0) : wordBox('vmhd', 1, 0, 0);
  const dinf = buildBox('dinf', buildBox('dref', words([0, 1]), wordBox('url ', 1)));
  return buildBox('mdia', mdhd, hdlr, buildBox('minf', header, dinf, stbl(track)));
}

function stbl(track: Track): Uint8Array {
  const emptyTables = [wordBox('stts', 0, 0), wordBox('stsc', 0, 0), wordBox('stsz', 0, 0, 0), wordBox('stco', 0, 0)];
  return buildBox('stbl', buildBox('stsd', words([0, 1]), track.entry), ...emptyTables);
}

function moof(samples: readonly TimedSample[], dataOffset: number): Uint8Array {
  const startUs = samples[0]?.decodeUs ?? 0;
  const tfhd = wordBox('tfhd', BASE_IS_MOOF, TRACK_ID);
  const tfdt = wordBox('tfdt', VERSION_1, Math.floor(startUs / 2 ** 32), startUs % 2 ** 32);
  const rows = samples.flatMap(({ durationUs, data, isKeyframe, showUs, decodeUs }) => [
    durationUs,
    data.length,
    isKeyframe ? KEYFRAME : DEPENDENT_FRAME,
    showUs - decodeUs,
  ]);
  const trun = buildBox('trun', words([VERSION_1 | TRUN_FIELDS, samples.length, dataOffset]), words(rows));
  return buildBox('moof', wordBox('mfhd', 0, 1), buildBox('traf', tfhd, tfdt, trun));
}

function wordBox(type: string, ...values: number[]): Uint8Array {
  return buildBox(type, words(values));
}

function words(values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(values.length * 4);
  const view = viewOf(bytes);
  for (const [index, value] of values.entries()) view.setUint32(index * 4, value);
  return bytes;
}

function letters(text: string): Uint8Array {
  return Uint8Array.from(text, (letter) => letter.charCodeAt(0));
}
