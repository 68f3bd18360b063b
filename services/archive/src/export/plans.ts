import { NO_LIMITS, parseMoof, progressiveHeader } from '@invigil/mp4';
import { InvigilError } from '@invigil/protocol';
import { digest } from '@invigil/shared';
import pLimit from 'p-limit';
import { LruMap } from 'toad-cache';
import type { Reader, Span } from '../store/reader.ts';
import type { MediaMap } from './media-map.ts';
import { type Excerpt, playableTracks, type SessionGroup } from './session-groups.ts';
import { ExportTimeline } from './timeline.ts';

/** Few plans are cached, because each takes about 30 bytes for every frame. */
const CACHED_PLANS = 16;
const PLANS_AT_ONCE = 2;
const MAX_WAITING = 64;
/**
 * A manifest has one digest for each part of this length, which is how closely it can locate a change. The manifest of
 * five hours then takes 250 KB.
 */
const PART_MS = 10_000;

/** An exported file's header, and where to find its samples. The file itself is never stored. */
export interface Plan {
  /** Two files with different content have different keys. */
  key: string;
  header: Uint8Array;
  media: MediaMap;
  /** Where each part of the manifest starts, as an offset into the media data and as a time. */
  partStarts: Array<{ offset: number; startTime: number }>;
  bytes: number;
  startTime: number;
  endTime: number;
}

/** Making a plan reads the recordings through, so the latest plans are cached for the download and its seeks. */
export class PlanCache {
  readonly #cache = new LruMap<Promise<Plan | undefined>>(CACHED_PLANS);
  readonly #planning = pLimit(PLANS_AT_ONCE);

  /** Returns `undefined` if the excerpts hold no frame that can be decoded. */
  async of(
    room: string,
    group: SessionGroup,
    excerpts: readonly Excerpt[],
    to = Number.POSITIVE_INFINITY,
  ): Promise<Plan | undefined> {
    const last = excerpts.at(-1);
    if (!last) return undefined;
    const endTime = Math.min(to, last.until, last.reader.summary.endTime);
    const taken = excerpts.map(({ reader, positions, until }) => [reader.summary.session, positions, until]);
    const key = digest(room, group.sentinel, group.id, JSON.stringify([taken, endTime]));

    const plan = this.#cache.get(key) ?? this.#queue(() => makePlan(key, group, excerpts, endTime));
    this.#cache.set(key, plan);
    return plan.catch((error: unknown) => {
      this.#cache.delete(key);
      throw error;
    });
  }

  #queue<T>(work: () => Promise<T>): Promise<T> {
    if (this.#planning.pendingCount < MAX_WAITING) return this.#planning(work);
    throw new InvigilError('unavailable', 'Too many exports are being prepared. Try again in a minute.');
  }
}

/** Reads a part of the planned file. `readers` must be those of the excerpts that the plan was made from. */
export async function* readPlanned(plan: Plan, readers: readonly Reader[], part: Span): AsyncGenerator<Uint8Array> {
  const { header, media } = plan;
  if (part.start < header.length) yield header.subarray(part.start, part.end);
  yield* media.read(readers, { start: Math.max(0, part.start - header.length), end: part.end - header.length });
}

async function makePlan(
  key: string,
  group: SessionGroup,
  excerpts: readonly Excerpt[],
  endTime: number,
): Promise<Plan | undefined> {
  const timeline = new ExportTimeline(group.tracks);
  const partStarts: Plan['partStarts'] = [];
  for (const { reader, init, positions, until } of excerpts) {
    const file = reader.readAhead();
    timeline.begin(playableTracks(init), until);
    for await (const entries of reader.entries(positions)) {
      for (const entry of entries) {
        const offset = timeline.media.size;
        timeline.add(entry, parseMoof(await file.read(entry.offset, entry.bytes), init, NO_LIMITS));
        const isDue = entry.startTime - (partStarts.at(-1)?.startTime ?? Number.NEGATIVE_INFINITY) >= PART_MS;
        if (isDue && timeline.media.size > offset) partStarts.push({ offset, startTime: entry.startTime });
      }
    }
  }
  const { startTime, media } = timeline;
  if (startTime === undefined || media.size === 0) return undefined;
  timeline.holdUntil(endTime);
  const tables = timeline.tables.filter(({ sizes }) => sizes.length > 0);
  const { header, durationMs } = progressiveHeader({ tables, mediaBytes: media.size, startTime });
  return {
    key,
    header,
    media,
    partStarts,
    bytes: header.length + media.size,
    startTime,
    endTime: startTime + durationMs,
  };
}
