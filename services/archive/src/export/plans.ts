import { buildHeader, parseMoof } from '@invigil/mp4';
import { InvigilError } from '@invigil/protocol';
import { digest } from '@invigil/shared';
import pLimit from 'p-limit';
import type { Reader, Span } from '../store/reader.ts';
import type { MediaMap } from './media-map.ts';
import { ReadAhead } from './read-ahead.ts';
import { ADMITTED, type Cut, playableTracks, type Reel } from './session-groups.ts';
import { Splicer } from './timeline.ts';

/** A plan takes about 30 bytes a frame. */
const KEPT_PLANS = 16;
const PLANS_AT_ONCE = 2;
const MAX_WAITING = 64;
/** How closely a manifest can say where a file was changed. Five hours then take 250 KB. */
const MARK_DISTANCE_MS = 10_000;

/** An exported file without its samples. */
export interface Plan {
  /** Differs between two files that differ. */
  key: string;
  header: Uint8Array;
  media: MediaMap;
  /** Places in the media and their times, from its first byte on. */
  marks: Array<{ offset: number; startTime: number }>;
  bytes: number;
  startTime: number;
  endTime: number;
}

/** Planning reads a recording through, so the latest plans are kept for the download and the seeks that follow. */
export class Plans {
  readonly #kept = new Map<string, Promise<Plan | undefined>>();
  readonly #planning = pLimit(PLANS_AT_ONCE);

  /** Nothing if the cuts hold no frame that can be decoded. */
  async of(room: string, reel: Reel, cuts: readonly Cut[], to = Number.POSITIVE_INFINITY): Promise<Plan | undefined> {
    const last = cuts.at(-1);
    if (!last) return undefined;
    const endTime = Math.min(to, last.until, last.reader.summary.endTime);
    const taken = cuts.map(({ reader, positions, until }) => [reader.summary.session, positions, until]);
    const key = digest(room, reel.sentinel, reel.id, JSON.stringify([taken, endTime]));

    const plan = this.#kept.get(key) ?? this.#queue(() => makePlan(key, reel, cuts, endTime));
    this.#kept.delete(key);
    this.#kept.set(key, plan);
    for (const oldest of [...this.#kept.keys()].slice(0, -KEPT_PLANS)) this.#kept.delete(oldest);
    return plan.catch((error: unknown) => {
      this.#kept.delete(key);
      throw error;
    });
  }

  #queue<T>(work: () => Promise<T>): Promise<T> {
    if (this.#planning.pendingCount < MAX_WAITING) return this.#planning(work);
    throw new InvigilError('unavailable', 'Too many exports are being prepared. Try again in a minute.');
  }
}

/** `readers` are those of the cuts that the plan was made from. */
export async function* readPlanned(plan: Plan, readers: readonly Reader[], part: Span): AsyncGenerator<Uint8Array> {
  const { header, media } = plan;
  if (part.start < header.length) yield header.subarray(part.start, part.end);
  yield* media.read(readers, { start: Math.max(0, part.start - header.length), end: part.end - header.length });
}

async function makePlan(key: string, reel: Reel, cuts: readonly Cut[], endTime: number): Promise<Plan | undefined> {
  const splicer = new Splicer(reel.tracks);
  const marks: Plan['marks'] = [];
  for (const { reader, init, positions, until } of cuts) {
    const file = new ReadAhead(reader);
    splicer.begin(playableTracks(init), until);
    for await (const entries of reader.entries(positions)) {
      for (const entry of entries) {
        const offset = splicer.media.size;
        splicer.add(entry, parseMoof(await file.read(entry.offset, entry.bytes), init, ADMITTED));
        const isDue = entry.startTime - (marks.at(-1)?.startTime ?? Number.NEGATIVE_INFINITY) >= MARK_DISTANCE_MS;
        if (isDue && splicer.media.size > offset) marks.push({ offset, startTime: entry.startTime });
      }
    }
  }
  const { startTime, media } = splicer;
  if (startTime === undefined || media.size === 0) return undefined;
  splicer.holdUntil(endTime);
  const tables = splicer.tables.filter(({ sizes }) => sizes.length > 0);
  const { header, durationMs } = buildHeader({ tables, mediaBytes: media.size, startTime });
  return { key, header, media, marks, bytes: header.length + media.size, startTime, endTime: startTime + durationMs };
}
