// Puts the samples of consecutive sessions on the one timeline of an exported file.

import type { Moof, Track } from '@invigil/mp4';
import { type PlacedSample, SampleTable } from '@invigil/mp4';
import { InvigilError, MAX_FPS } from '@invigil/protocol';
import type { IndexEntry } from '@invigil/shared';
import { MediaMap } from './media-map.ts';
import { SessionClock } from './session-clock.ts';

/**
 * This keeps the tables under about 300 MB. Five hours of a screen have 90,000 samples, and of a microphone 900,000.
 */
const MAX_SAMPLES = 4_000_000;
const FRAME_MS = 1000 / MAX_FPS;

/** A sample of a fragment, timed on its session's media timeline. */
interface SessionSample extends PlacedSample {
  /** The index of the sample's track in the exported file. */
  track: number;
  durationMs: number;
  offset: number;
}

interface Session {
  number: number;
  tracks: readonly Track[];
  until: number;
  clock: SessionClock;
  /** The session is delayed by this much, so that the last frame of the session before it can be seen. */
  delayMs?: number;
  /** The sequence that a decoder can continue with. After a gap, fragments are skipped up to a join fragment. */
  next?: number;
  reorders: boolean;
}

export class ExportTimeline {
  readonly tables: SampleTable[];
  readonly media: MediaMap = new MediaMap();
  #session: Session | undefined;
  #startTime: number | undefined;
  #samples = 0;
  /** These two say how far the main track has got, in milliseconds from the start of the file. */
  #decodedUntil = Number.NEGATIVE_INFINITY;
  #shownUntil = Number.NEGATIVE_INFINITY;

  /** The first track is the main one. */
  constructor(tracks: readonly Track[]) {
    this.tables = tracks.map((track) => new SampleTable(track));
  }

  /** The time of the first frame, or `undefined` while there is none. */
  get startTime(): number | undefined {
    return this.#startTime;
  }

  /** Starts the next session, which has these tracks. Its samples are taken up to the time `until`. */
  begin(tracks: readonly Track[], until: number): void {
    const number = (this.#session?.number ?? -1) + 1;
    this.#session = { number, tracks, until, clock: new SessionClock(), reorders: false };
  }

  add(entry: IndexEntry, moof: Moof): void {
    const session = this.#session;
    if (!session) throw new Error('A fragment came before its session.');
    const samples = samplesOf(moof, session.tracks);
    const first = samples.find(({ track }) => track === 0);
    if (entry.sequence !== session.next && !(entry.isJoin && first)) return;
    session.next = entry.sequence + 1;
    const lead = first ?? samples[0];
    if (!lead) return;

    this.#startTime ??= entry.startTime;
    // With B-frames the timeline may jump only at a keyframe, because a jump elsewhere would shuffle the frames.
    session.reorders ||= samples.some(({ compositionOffsetMs }) => compositionOffsetMs !== 0);
    const mayJump = entry.isJoin || !session.reorders;
    const origin = session.clock.originAt(entry.startTime, lead.decodeMs, mayJump) - this.#startTime;
    const startMs = origin + lead.decodeMs;
    session.delayMs ??= Math.max(
      0,
      this.#decodedUntil - startMs,
      this.#shownUntil - startMs - lead.compositionOffsetMs,
    );

    for (const sample of samples) {
      if (entry.startTime + sample.decodeMs - lead.decodeMs >= session.until) continue;
      sample.decodeMs += origin + session.delayMs;
      this.#place(sample, this.media.add(session.number, entry.offset + sample.offset, sample.size));
    }
  }

  /** Keeps the last picture on screen until this time. */
  holdUntil(time: number): void {
    const [main] = this.tables;
    if (main?.track.type !== 'video' || this.#startTime === undefined) return;
    main.lastDurationMs += Math.max(0, time - this.#startTime - (main.endMs - main.startMs));
  }

  #place(sample: SessionSample, offset: number): void {
    if (++this.#samples > MAX_SAMPLES) {
      throw new InvigilError('too_large', 'This is too long for one file. Export it in parts, with "from" and "to".');
    }
    const table = this.tables[sample.track];
    if (!table) throw new Error(`This export has no track ${sample.track}.`);
    table.add(sample, offset);
    table.lastDurationMs = sample.durationMs || FRAME_MS;
    if (sample.track > 0) return;
    this.#decodedUntil = sample.decodeMs + Math.min(table.lastDurationMs, FRAME_MS);
    this.#shownUntil = Math.max(this.#shownUntil, this.#decodedUntil + sample.compositionOffsetMs);
  }
}

/** Lists a fragment's samples. Ingest has made sure that every `traf` has a decode time. */
function samplesOf({ trafs }: Moof, tracks: readonly Track[]): SessionSample[] {
  const found: SessionSample[] = [];
  for (const { track: source, decodeTime = 0, runs } of trafs) {
    const track = tracks.indexOf(source);
    if (track < 0) continue;
    const tickMs = 1000 / source.timescale;
    let time = decodeTime - source.editStart;
    for (const run of runs) {
      let { offset } = run;
      for (const { duration, compositionOffset, size, isKeyframe } of run.samples) {
        if (size > 0) {
          const [decodeMs, durationMs] = [time * tickMs, duration * tickMs];
          const compositionOffsetMs = compositionOffset * tickMs;
          found.push({ track, decodeMs, durationMs, compositionOffsetMs, offset, size, isKeyframe });
        }
        time += duration;
        offset += size;
      }
    }
  }
  return found;
}
