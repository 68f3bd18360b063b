import { DEFAULT_LIMITS, type MediaLimits } from '@invigil/protocol';
import { rewriteMoof } from '../write/rewrite-moof.ts';
import type { Init } from './init.ts';
import { parseMoof, type TrackFragment } from './moof.ts';
import { type OneFrame, readOneFrame } from './one-frame.ts';

/** For each track id, the decode time at which its next sample is due, in its own ticks. */
export type TrackEnds = Readonly<Record<number, number>>;

/** What a fragment's bytes say. The times are those of its video track, or else of its first track. */
export interface ParsedFragment {
  /** The fragment's bytes. They are rewritten if browsers would reject them, or if `shiftMs` was given. */
  media: Uint8Array;
  /** Where the fragment starts on the media timeline. */
  decodeMs: number;
  duration: number;
  samples: number;
  isJoin: boolean;
  trackEnds: TrackEnds;
}

export interface FragmentContext {
  init: Init;
  limits?: MediaLimits;
  /** Where the tracks ended in the previous fragment. These times stand in for a missing `tfdt`. */
  trackEnds?: TrackEnds;
  /** Without `trackEnds`, a missing `tfdt` is estimated as if every fragment before this one were as long. */
  sequence?: number;
  /** Moves the fragment later on the media timeline, which is how a clip is looped. */
  shiftMs?: number;
}

export function parseFragment(bytes: Uint8Array, context: FragmentContext): ParsedFragment {
  const { init, limits = DEFAULT_LIMITS, shiftMs } = context;
  const mayBePlain = !shiftMs && init.tracks.length === 1 && bytes.length <= limits.maxFragmentBytes;
  const frame = mayBePlain && readOneFrame(bytes, init);
  return frame ? fromOneFrame(bytes, frame) : fromMoof(bytes, context);
}

function fromOneFrame(media: Uint8Array, { track, decodeTime, duration, isKeyframe }: OneFrame): ParsedFragment {
  return {
    media,
    decodeMs: (decodeTime * 1000) / track.timescale,
    duration: (duration * 1000) / track.timescale,
    samples: 1,
    isJoin: isKeyframe || track.type !== 'video',
    // For a computed key, V8 reserves room for 17 more, which triples what a waiting fragment costs the collector.
    trackEnds: track.id === 1 ? { 1: decodeTime + duration } : { [track.id]: decodeTime + duration },
  };
}

function fromMoof(bytes: Uint8Array, context: FragmentContext): ParsedFragment {
  const { init, limits, shiftMs = 0 } = context;
  const fragmentsBefore = context.trackEnds ? 0 : (context.sequence ?? 0);
  const moof = parseMoof(bytes, init, limits);

  const trackEnds: Record<number, number> = { ...context.trackEnds };
  for (const traf of moof.trafs) {
    const { id, timescale } = traf.track;
    const shift = Math.round((shiftMs * timescale) / 1000);
    const ticks = ticksOf(traf);
    if (traf.decodeTime === undefined) traf.decodeTime = trackEnds[id] ?? fragmentsBefore * ticks;
    else traf.decodeTime += shift;
    trackEnds[id] = traf.decodeTime + ticks;
  }
  const media = moof.suitsBrowsers && shiftMs === 0 ? bytes : rewriteMoof(bytes, moof);

  const video = init.tracks.find((track) => track.type === 'video');
  const filled = moof.trafs.filter((traf) => samplesOf(traf) > 0);
  const first = filled.find((traf) => traf.track === video) ?? filled[0];
  if (!first) return { media, decodeMs: endMs(init, trackEnds), duration: 0, samples: 0, isJoin: !video, trackEnds };

  const { track, decodeTime = 0, runs } = first;
  const own = filled.filter((traf) => traf.track === track);
  const startsWithKeyframe = runs.find((run) => run.samples.length > 0)?.samples[0]?.isKeyframe === true;
  return {
    media,
    decodeMs: (decodeTime * 1000) / track.timescale,
    duration: (sum(own, ticksOf) * 1000) / track.timescale,
    samples: sum(own, samplesOf),
    isJoin: !video || (track === video && startsWithKeyframe),
    trackEnds,
  };
}

/** Returns where the longest track ends on the media timeline. */
export function endMs(init: Init, trackEnds: TrackEnds): number {
  return Math.max(...init.tracks.map((track) => ((trackEnds[track.id] ?? 0) * 1000) / track.timescale));
}

function ticksOf(traf: TrackFragment): number {
  return sum(traf.runs, (run) => sum(run.samples, (sample) => sample.duration));
}

function samplesOf(traf: TrackFragment): number {
  return sum(traf.runs, (run) => run.samples.length);
}

function sum<T>(items: readonly T[], amountOf: (item: T) => number): number {
  return items.reduce((total, item) => total + amountOf(item), 0);
}
