// Writes one track as fragmented MP4.
import { concat } from '@invigil/primitives';
import { NOT_A_KEYFRAME, TFHD, TRUN } from '../read/flags.ts';
import type { Track } from '../read/init.ts';
import { ftyp, mdatHeader, mdhd, mdia, mvhd, stsd, stsz, tkhd } from './boxes.ts';
import { buildBox, fullBox, long, tableBox, words } from './fields.ts';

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
/** The sample flag `sample_depends_on` = 2, which says that a sample depends on no other. */
const KEYFRAME = 0x0200_0000;

/** The init segment states no duration, so Chromium treats the stream as live and shows each frame without waiting. */
export function initSegment(track: Track): Uint8Array<ArrayBuffer> {
  const trak = buildBox('trak', tkhd(TRACK_ID, track), mdia(track, mdhd(TIMESCALE), emptyStbl(track)));
  return concat([ftyp('iso6', 0, ['iso6']), buildBox('moov', mvhd(TIMESCALE, 1), trak, buildBox('mvex', trex()))]);
}

/** Writes one fragment. The samples must follow each other without a gap. */
export function mediaSegment(samples: readonly TimedSample[]): Uint8Array<ArrayBuffer> {
  const data = samples.map((sample) => sample.data);
  const mdat = mdatHeader(data.reduce((bytes, each) => bytes + each.length, 0));
  return concat([moof(samples, moof(samples, 0).length + mdat.length), mdat, ...data]);
}

export function tfdt(decodeTime: number): Uint8Array {
  return fullBox('tfdt', 1, 0, long(decodeTime));
}

function emptyStbl({ entry }: Track): Uint8Array {
  const empty = (type: string): Uint8Array => tableBox(type, 0, []);
  return buildBox('stbl', stsd(entry), empty('stts'), empty('stsc'), stsz([]), empty('stco'));
}

function trex(): Uint8Array {
  return fullBox('trex', 0, 0, [TRACK_ID, 1, 0, 0, 0]);
}

function moof(samples: readonly TimedSample[], dataOffset: number): Uint8Array {
  const tfhd = fullBox('tfhd', 0, TFHD.baseIsMoof, [TRACK_ID]);
  const traf = buildBox('traf', tfhd, tfdt(samples[0]?.decodeUs ?? 0), trun(samples, dataOffset));
  return buildBox('moof', fullBox('mfhd', 0, 0, [1]), traf);
}

function trun(samples: readonly TimedSample[], dataOffset: number): Uint8Array {
  const flags = TRUN.dataOffset | TRUN.duration | TRUN.size | TRUN.flags | TRUN.compositionOffset;
  const rows = samples.flatMap(({ durationUs, data, isKeyframe, showUs, decodeUs }) => [
    durationUs,
    data.length,
    isKeyframe ? KEYFRAME : NOT_A_KEYFRAME,
    showUs - decodeUs,
  ]);
  return fullBox('trun', 1, flags, [samples.length, dataOffset], words(rows));
}
