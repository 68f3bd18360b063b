// Summarises one Sentinel's screen for review. Only the indexes are read, never the media.
import type { IndexEntry } from '@invigil/shared';
import type { Reader, Span } from '../store/reader.ts';
import { SessionActivity } from './activity.ts';
import { type LateSpan, LateSpans } from './late.ts';
import { joinSpans, SessionSpans } from './spans.ts';

/** Picks from one Sentinel's recordings those of the stream `screen`, or else those of its first video stream. */
export function screenOf(readers: readonly Reader[]): Reader[] {
  const videos = readers.filter(({ summary }) => summary.mimeType.startsWith('video/'));
  const stream = videos.some(({ summary }) => summary.stream === 'screen') ? 'screen' : videos[0]?.summary.stream;
  return videos.filter(({ summary }) => summary.stream === stream);
}

/** Returns the time from the first start to the last end. The recordings must be given oldest first. */
export function extentOf(readers: readonly Reader[]): Span | undefined {
  const start = readers[0]?.summary.startTime;
  if (start === undefined) return undefined;
  return { start, end: readers.reduce((end, { summary }) => Math.max(end, summary.endTime), start) };
}

export async function readSpans(screen: readonly Reader[], range: Span): Promise<Span[]> {
  return (await readActivity(screen, range, 1)).spans;
}

export async function readActivity(
  screen: readonly Reader[],
  range: Span,
  steps: number,
): Promise<{ spans: Span[]; late: LateSpan[]; activity: number[] }> {
  let spans: Span[] = [];
  let late: LateSpan[] = [];
  let activity = new Array<number>(steps).fill(0);
  for (const reader of screen) {
    const { startTime, endTime } = reader.summary;
    if (endTime < range.start || startTime > range.end) continue;
    const [recorded, delays, changes] = [new SessionSpans(), new LateSpans(), new SessionActivity(range, steps)];
    for await (const entries of entriesAround(reader, range)) {
      for (const entry of entries) {
        recorded.add(entry);
        delays.add(entry);
        changes.add(entry);
      }
    }
    spans = spans.concat(recorded.spans);
    late = late.concat(delays.within(range));
    activity = changes.values().map((value, step) => Math.max(value, activity[step] ?? 0));
  }
  return { spans: joinSpans(spans, range), late: late.sort((a, b) => a.start - b.start), activity };
}

/**
 * Yields the entries in the range and a few around it. The keyframe before the range gives the scale for activity, and
 * the frame after it shows that the end of the range is not missing.
 */
async function* entriesAround(reader: Reader, range: Span): AsyncGenerator<IndexEntry[]> {
  const { start, end } = await reader.playing({ from: range.start, to: range.end });
  yield* reader.entries({ start, end: Math.min(end + 1, reader.summary.fragments) });
}
