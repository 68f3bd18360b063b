// Nearly every fragment holds one frame in the same few boxes. This reads such a fragment at a tenth of the cost of the
// general parser.
import { viewOf } from '@invigil/primitives';
import { NOT_A_KEYFRAME, TFHD, TRUN } from './flags.ts';
import type { Init, Track } from './init.ts';

export interface OneFrame {
  track: Track;
  /** The decode time and the duration are in the track's ticks. */
  decodeTime: number;
  duration: number;
  isKeyframe: boolean;
}

const code = (type: string): number => [...type].reduce((word, letter) => word * 256 + letter.charCodeAt(0), 0);
const BOX = {
  moof: code('moof'),
  mfhd: code('mfhd'),
  traf: code('traf'),
  tfhd: code('tfhd'),
  tfdt: code('tfdt'),
  trun: code('trun'),
  mdat: code('mdat'),
};

const TRAF_AT = 24;
const TFHD_AT = 32;
/** The size of such a `moof` with every optional field, plus the header of its `mdat`. No read goes beyond it. */
const MAX_HEAD_BYTES = 132;

/**
 * Reads `moof(mfhd, traf(tfhd, tfdt, trun)), mdat` with one sample that fills the `mdat`.
 * Returns `undefined` for any other bytes, valid or damaged, which are left to `parseMoof`.
 */
export function readOneFrame(fragment: Uint8Array, init: Init): OneFrame | undefined {
  const { length } = fragment;
  const view = viewOf(length < MAX_HEAD_BYTES ? padded(fragment) : fragment);
  const isBox = (at: number, type: number, end: number): boolean =>
    view.getUint32(at + 4) === type && at + view.getUint32(at) === end;
  let position = TFHD_AT + 8;
  const word = (): number => {
    position += 4;
    return view.getUint32(position - 4);
  };

  const tfhd = word();
  const trackId = word();
  const track = init.tracks.find((each) => each.id === trackId);
  if (!track || tfhd & TFHD.baseOffset) return undefined;
  if (tfhd & TFHD.description) word();
  let duration = tfhd & TFHD.duration ? word() : track.defaults.duration;
  let size = tfhd & TFHD.size ? word() : track.defaults.size;
  let flags = tfhd & TFHD.flags ? word() : track.defaults.flags;
  if (!isBox(TFHD_AT, BOX.tfhd, position)) return undefined;

  const tfdtAt = position;
  position += 8;
  const decodeTime = word() >>> 24 === 1 ? word() * 2 ** 32 + word() : word();
  if (!isBox(tfdtAt, BOX.tfdt, position)) return undefined;

  const trunAt = position;
  position += 8;
  const trun = word();
  if (word() !== 1 || !(trun & TRUN.dataOffset)) return undefined;
  const dataOffset = word();
  if (trun & TRUN.firstFlags) flags = word();
  if (trun & TRUN.duration) duration = word();
  if (trun & TRUN.size) size = word();
  if (trun & TRUN.flags) {
    if (trun & TRUN.firstFlags) return undefined;
    flags = word();
  }
  if (trun & TRUN.compositionOffset) word();

  const isValid =
    isBox(trunAt, BOX.trun, position) &&
    isBox(TRAF_AT, BOX.traf, position) &&
    isBox(8, BOX.mfhd, TRAF_AT) &&
    isBox(0, BOX.moof, position) &&
    isBox(position, BOX.mdat, length) &&
    dataOffset === position + 8 &&
    dataOffset + size === length;
  return isValid ? { track, decodeTime, duration, isKeyframe: (flags & NOT_A_KEYFRAME) === 0 } : undefined;
}

const short = new Uint8Array(MAX_HEAD_BYTES);

function padded(fragment: Uint8Array): Uint8Array {
  short.fill(0).set(fragment);
  return short;
}
