// Which of a Sentinel's sessions go into which file.

import { type Init, parseInit, type Track } from '@invigil/mp4';
import { DEFAULT_LIMITS, type MediaLimits } from '@invigil/protocol';
import { digest } from '@invigil/shared';
import type { Reader, Span, Times } from '../store/reader.ts';

/** What ingest has admitted is read, whatever the limits are now. */
export const ADMITTED: MediaLimits = {
  ...DEFAULT_LIMITS,
  maxFragmentBytes: Number.POSITIVE_INFINITY,
  maxInitBytes: Number.POSITIVE_INFINITY,
  maxSamples: Number.POSITIVE_INFINITY,
  maxBoxDepth: Number.POSITIVE_INFINITY,
};

/** A sample's duration has 31 bits that all players agree on, which at 90 kHz is 6.6 hours. */
const MAX_GAP_MS = 6 * 3_600_000;

export interface Source {
  reader: Reader;
  init: Init;
}

/** Sessions of one stream and one encoding, each of which ends after the one before it. */
export interface Reel {
  id: string;
  sentinel: string;
  name: string;
  stream: string;
  /** The video first, if there is any. */
  tracks: Track[];
  /** Counts the reels of one stream and resolution, from 1. */
  number: number;
  sources: Source[];
}

/** What a file takes from one session. */
export interface Cut extends Source {
  positions: Span;
  /** When the next session takes over. */
  until: number;
}

export function playableTracks({ tracks }: Init): Track[] {
  return [...tracks.filter(({ type }) => type === 'video'), ...tracks.filter(({ type }) => type === 'audio')];
}

/** Sorts one Sentinel's recordings, which are given oldest first. */
export async function readReels(readers: readonly Reader[]): Promise<Reel[]> {
  const reels: Array<Reel & { encoding: string }> = [];
  for (const reader of readers) {
    const parts: Uint8Array[] = [];
    for await (const part of reader.read([reader.init])) parts.push(part);
    const source = { reader, init: parseInit(Buffer.concat(parts), ADMITTED) };
    const tracks = playableTracks(source.init);
    const [main] = tracks;
    if (!main) continue;

    const { session, sentinel, name, stream, startTime } = reader.summary;
    const encoding = encodingOf(tracks);
    const alike = reels.filter(
      (reel) =>
        reel.stream === stream && reel.tracks[0]?.width === main.width && reel.tracks[0]?.height === main.height,
    );
    const reel = alike.find((each) => each.encoding === encoding && continues(each, reader));
    const id = digest(session, String(startTime), encoding).slice(0, 16);
    if (reel) reel.sources.push(source);
    else reels.push({ id, sentinel, name, stream, tracks, encoding, number: alike.length + 1, sources: [source] });
  }
  return reels;
}

/** What a reel has from `from` to `to`. Where sessions overlap, the later one is shown: it begins with a keyframe. */
export async function cutReel({ sources }: Reel, times: Times): Promise<Cut[]> {
  const { from = Number.NEGATIVE_INFINITY, to = Number.POSITIVE_INFINITY } = times;
  const cuts: Cut[] = [];
  for (const [index, source] of sources.entries()) {
    const { startTime, endTime } = source.reader.summary;
    const until = sources[index + 1]?.reader.summary.startTime ?? Number.POSITIVE_INFINITY;
    if (startTime > to || Math.min(endTime, until) <= from) continue;
    const last = Math.min(to, until - 1);
    const positions = await source.reader.playing({ from: times.from, to: Number.isFinite(last) ? last : undefined });
    if (positions.end > positions.start) cuts.push({ ...source, positions, until });
  }
  return cuts;
}

/** Many players read only a track's first sample entry, so other parameter sets need another file. */
function encodingOf(tracks: readonly Track[]): string {
  return digest(
    ...tracks.flatMap(({ codec, width, height, sampleRate, channels, configuration, entry }) => [
      JSON.stringify([codec, width, height, sampleRate, channels]),
      configuration ?? entry,
    ]),
  );
}

/** A session that lies wholly inside another cannot take over from it without losing the rest of that one. */
function continues({ sources }: Reel, { summary }: Reader): boolean {
  const before = sources.at(-1)?.reader.summary;
  if (!before) return true;
  const follows = summary.startTime > before.startTime && summary.endTime >= before.endTime;
  return follows && summary.startTime - before.endTime <= MAX_GAP_MS;
}
