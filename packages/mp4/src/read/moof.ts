// Reads what a fragment's moof says about its samples.

import { viewOf } from '@invigil/primitives';
import { DEFAULT_LIMITS, type MediaLimits } from '@invigil/protocol';
import { type Box, boxesIn, checkDepth, required } from './boxes.ts';
import { damaged, encrypted, fragmentTooLarge } from './errors.ts';
import { NOT_A_KEYFRAME, TFHD, TRUN } from './flags.ts';
import type { Init, Track } from './init.ts';
import { boxDecoder, type Decode } from './mp4box.ts';

export interface Sample {
  /** The duration in the track's ticks. */
  duration: number;
  /** The ticks from the sample's decode time to when it is shown. */
  compositionOffset: number;
  size: number;
  isKeyframe: boolean;
}

/** Samples that lie one after another. */
export interface Run {
  /** The offset of the first sample from the start of the fragment. */
  offset: number;
  bytes: number;
  samples: Sample[];
}

export interface TrackFragment {
  track: Track;
  /** The decode time in the track's ticks, or `undefined` if there is no `tfdt`. */
  decodeTime: number | undefined;
  runs: Run[];
}

export interface Moof {
  box: Box;
  trafs: TrackFragment[];
  /** True if each `traf` has a `tfdt` and data offsets that count from the `moof`, as browsers require. */
  suitsBrowsers: boolean;
}

/** To read a fragment that is cut off inside its `mdat`, pass its full length as `size`. */
export function parseMoof(
  fragment: Uint8Array,
  init: Init,
  limits: MediaLimits = DEFAULT_LIMITS,
  size = fragment.length,
): Moof {
  if (size > limits.maxFragmentBytes) throw fragmentTooLarge(`${limits.maxFragmentBytes} bytes`);
  const view = viewOf(fragment);
  const top = boxesIn(view, { body: 0, end: size });
  const moof = required(top, 'moof');
  const mdat = required(top, 'mdat');
  if (mdat !== top.at(-1) || top.some((box) => box.type === 'moov' || (box.type === 'moof' && box !== moof))) {
    throw damaged('a fragment must be one moof box followed by one mdat box');
  }
  checkDepth(view, top, limits.maxBoxDepth);

  const trafs = boxesIn(view, moof).flatMap((box) => (box.type === 'traf' ? [boxesIn(view, box)] : []));
  checkSampleCount(view, trafs, limits.maxSamples);

  const decode = boxDecoder(fragment, moof.start, moof.end);
  const parsed: Moof = { box: moof, trafs: [], suitsBrowsers: true };
  const absoluteRuns: Run[] = [];
  let position = moof.start;
  let isAbsolute = false;
  for (const boxes of trafs) {
    if (boxes.some((box) => box.type === 'senc')) throw encrypted();
    const tfhd = decode('tfhd', required(boxes, 'tfhd'));
    const track = init.tracks.find((each) => each.id === tfhd.track_id);
    if (!track) throw damaged(`a fragment has samples of track ${tfhd.track_id}, which the init segment lacks`);

    // If a `traf` states no base offset, its data starts where that of the previous `traf` ended.
    const followsOn = !(tfhd.flags & (TFHD.baseOffset | TFHD.baseIsMoof));
    if (!followsOn) isAbsolute = (tfhd.flags & TFHD.baseOffset) !== 0;
    const base = followsOn ? position : isAbsolute ? tfhd.base_data_offset : moof.start;
    const defaults = {
      duration: tfhd.flags & TFHD.duration ? tfhd.default_sample_duration : track.defaults.duration,
      size: tfhd.flags & TFHD.size ? tfhd.default_sample_size : track.defaults.size,
      flags: tfhd.flags & TFHD.flags ? tfhd.default_sample_flags : track.defaults.flags,
    };
    const runs: Run[] = [];
    position = base;
    for (const box of boxes) {
      if (box.type !== 'trun') continue;
      const run = readRun(decode, box, defaults, base, position);
      position = run.offset + run.bytes;
      runs.push(run);
      if (isAbsolute) absoluteRuns.push(run);
    }

    const tfdt = boxes.find((box) => box.type === 'tfdt');
    const decodeTime = tfdt && decode('tfdt', tfdt).baseMediaDecodeTime;
    if (!tfdt || isAbsolute || (followsOn && parsed.trafs.length > 0)) parsed.suitsBrowsers = false;
    parsed.trafs.push({ track, decodeTime, runs });
  }

  alignWithMdat(absoluteRuns, mdat);
  for (const { runs } of parsed.trafs) {
    if (runs.some((run) => run.bytes > 0 && (run.offset < mdat.body || run.offset + run.bytes > mdat.end))) {
      throw damaged('a sample lies outside its mdat box');
    }
  }
  return parsed;
}

/** Bounds the number of samples before mp4box decodes them, because it loops as often as a `trun` says. */
function checkSampleCount(view: DataView, trafs: readonly Box[][], maxSamples: number): void {
  let samples = 0;
  for (const boxes of trafs) {
    for (const box of boxes) {
      if (box.type !== 'trun') continue;
      if (box.body + 8 > box.end) throw damaged('its trun box is cut short');
      samples += Math.max(1, view.getUint32(box.body + 4));
    }
  }
  if (Math.max(samples, trafs.length) > maxSamples) throw fragmentTooLarge(`${maxSamples} samples`);
}

function readRun(decode: Decode, box: Box, defaults: Track['defaults'], base: number, position: number): Run {
  const trun = decode('trun', box);
  const run: Run = { offset: trun.flags & TRUN.dataOffset ? base + trun.data_offset : position, bytes: 0, samples: [] };
  for (let index = 0; index < trun.sample_count; index++) {
    const hasFirstFlags = index === 0 && trun.flags & TRUN.firstFlags;
    const flags = hasFirstFlags ? trun.first_sample_flags : (trun.sample_flags[index] ?? defaults.flags);
    const size = trun.sample_size[index] ?? defaults.size;
    const duration = trun.sample_duration[index] ?? defaults.duration;
    const compositionOffset = trun.sample_composition_time_offset[index] ?? 0;
    run.samples.push({ duration, compositionOffset, size, isKeyframe: (flags & NOT_A_KEYFRAME) === 0 });
    run.bytes += size;
  }
  return run;
}

/**
 * Absolute offsets count from the start of a file that is never seen whole. Muxers put the first run at the start of
 * the `mdat`, so the offsets are shifted to match that.
 */
function alignWithMdat(runs: readonly Run[], mdat: Box): void {
  const first = runs.reduce((lowest, run) => Math.min(lowest, run.offset), Number.POSITIVE_INFINITY);
  for (const run of runs) run.offset += mdat.body - first;
}
