import type { IndexEntry } from '@invigil/shared';

interface Segment {
  first: number;
  last: number;
  /** The segment's end, counted from the start of the first segment. */
  endMs: number;
}

/** HLS forbids changing the target duration, so it starts above the longest segment of a healthy session. */
const MIN_TARGET_SECONDS = 8;

/**
 * Writes a recording's HLS playlist. A segment ends with each synced group and before each join fragment, so the
 * playlist of a running session lists all that is stored, and never changes a segment that it has listed.
 */
export async function playlist(
  entries: AsyncIterable<IndexEntry[]>,
  { query, isComplete }: { query: string; isComplete: boolean },
): Promise<string> {
  const segments: Segment[] = [];
  let first: IndexEntry | undefined;
  let previous: IndexEntry | undefined;
  let endMs = 0;
  for await (const chunk of entries) {
    for (const entry of chunk) {
      first ??= entry;
      // At a variable frame rate, a frame stays on screen for longer than its duration says.
      endMs = Math.max(endMs, entry.startTime - first.startTime) + entry.duration;
      const open = segments.at(-1);
      if (open && previous && continues(previous, entry)) Object.assign(open, { last: entry.sequence, endMs });
      else segments.push({ first: entry.sequence, last: entry.sequence, endMs });
      previous = entry;
    }
  }

  const seconds = (index: number): number => ((segments[index]?.endMs ?? 0) - (segments[index - 1]?.endMs ?? 0)) / 1000;
  const target = segments.reduce((longest, _, index) => Math.max(longest, seconds(index)), MIN_TARGET_SECONDS);
  return [
    '#EXTM3U',
    '#EXT-X-VERSION:6',
    `#EXT-X-TARGETDURATION:${Math.ceil(target)}`,
    '#EXT-X-PLAYLIST-TYPE:EVENT',
    `#EXT-X-MAP:URI="init.mp4${query}"`,
    ...(first ? [`#EXT-X-PROGRAM-DATE-TIME:${new Date(first.startTime).toISOString()}`] : []),
    ...segments.map((segment, index) => `#EXTINF:${seconds(index).toFixed(3)},\n${fileName(segment)}${query}`),
    ...(isComplete ? ['#EXT-X-ENDLIST'] : []),
    '',
  ].join('\n');
}

function continues(previous: IndexEntry, entry: IndexEntry): boolean {
  return !previous.endsGroup && entry.sequence === previous.sequence + 1 && (!entry.isJoin || previous.isJoin);
}

function fileName({ first, last }: Segment): string {
  const padded = (sequence: number): string => String(sequence).padStart(6, '0');
  return first === last ? `${padded(first)}.m4s` : `${padded(first)}-${padded(last)}.m4s`;
}
