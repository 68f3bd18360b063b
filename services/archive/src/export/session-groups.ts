// Decides which of a Sentinel's sessions go into which exported file.

import { type Init, NO_LIMITS, parseInit, type Track } from '@invigil/mp4';
import { digest } from '@invigil/shared';
import type { Reader, Span, Times } from '../store/reader.ts';

/** A gap becomes one long frame, and players agree on only 31 bits of a duration. At 90 kHz that is 6.6 hours. */
const MAX_GAP_MS = 6 * 3_600_000;

export interface Source {
  reader: Reader;
  init: Init;
}

/** The sessions of one exported file. They share a stream and an encoding, and each ends after the one before it. */
export interface SessionGroup {
  id: string;
  sentinel: string;
  name: string;
  stream: string;
  /** The video track comes first, if there is one. */
  tracks: Track[];
  /** Groups of the same stream and resolution are numbered from 1. */
  number: number;
  sources: Source[];
}

/** The part of one session that goes into an exported file. */
export interface Excerpt extends Source {
  positions: Span;
  /** The time at which the next session takes over. */
  until: number;
}

export function playableTracks({ tracks }: Init): Track[] {
  return [...tracks.filter(({ type }) => type === 'video'), ...tracks.filter(({ type }) => type === 'audio')];
}

/** Groups one Sentinel's recordings, which must be given oldest first. */
export async function groupSessions(readers: readonly Reader[]): Promise<SessionGroup[]> {
  const groups: Array<SessionGroup & { encoding: string }> = [];
  for (const reader of readers) {
    const { initBytes } = reader.summary;
    const source = { reader, init: parseInit(await reader.readAhead(initBytes).read(0, initBytes), NO_LIMITS) };
    const tracks = playableTracks(source.init);
    const [main] = tracks;
    if (!main) continue;

    const { session, sentinel, name, stream, startTime } = reader.summary;
    const encoding = encodingOf(tracks);
    const alike = groups.filter(
      (group) =>
        group.stream === stream && group.tracks[0]?.width === main.width && group.tracks[0]?.height === main.height,
    );
    const group = alike.find((each) => each.encoding === encoding && continues(each, reader));
    const id = digest(session, String(startTime), encoding).slice(0, 16);
    if (group) group.sources.push(source);
    else groups.push({ id, sentinel, name, stream, tracks, encoding, number: alike.length + 1, sources: [source] });
  }
  return groups;
}

/**
 * Returns what a group has from `from` to `to`. Where sessions overlap the later one is used, because it begins with a
 * keyframe.
 */
export async function excerptsOf({ sources }: SessionGroup, times: Times): Promise<Excerpt[]> {
  const { from = Number.NEGATIVE_INFINITY, to = Number.POSITIVE_INFINITY } = times;
  const excerpts: Excerpt[] = [];
  for (const [index, source] of sources.entries()) {
    const { startTime, endTime } = source.reader.summary;
    const until = sources[index + 1]?.reader.summary.startTime ?? Number.POSITIVE_INFINITY;
    if (startTime > to || Math.min(endTime, until) <= from) continue;
    const last = Math.min(to, until - 1);
    const positions = await source.reader.playing({ from: times.from, to: Number.isFinite(last) ? last : undefined });
    if (positions.end > positions.start) excerpts.push({ ...source, positions, until });
  }
  return excerpts;
}

/** Many players read only a track's first sample entry, so a session with other codec parameters needs its own file. */
function encodingOf(tracks: readonly Track[]): string {
  return digest(
    ...tracks.flatMap(({ codec, width, height, sampleRate, channels, configuration, entry }) => [
      JSON.stringify([codec, width, height, sampleRate, channels]),
      configuration ?? entry,
    ]),
  );
}

/** A session that lies wholly inside another cannot take over from it without losing the rest of that one. */
function continues({ sources }: SessionGroup, { summary }: Reader): boolean {
  const before = sources.at(-1)?.reader.summary;
  if (!before) return true;
  const follows = summary.startTime > before.startTime && summary.endTime >= before.endTime;
  return follows && summary.startTime - before.endTime <= MAX_GAP_MS;
}
