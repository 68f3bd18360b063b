import { MIB } from '@invigil/primitives';
import type { Track } from '../read/init.ts';

/** All common frame rates divide this number. */
const VIDEO_TIMESCALE = 90_000;
const MAX_CHUNK_BYTES = MIB;

/** Times are in milliseconds from the start of the file. */
export interface PlacedSample {
  decodeMs: number;
  compositionOffsetMs: number;
  size: number;
  isKeyframe: boolean;
}

/** Collects the samples of one track of a progressive file, in one array for each field. Times are in ticks. */
export class SampleTable {
  readonly track: Track;
  readonly timescale: number;
  readonly decodeTimes: number[] = [];
  readonly compositionOffsets: number[] = [];
  readonly sizes: number[] = [];
  /** The numbers of the samples that are keyframes, counted from 1. */
  readonly keyframes: number[] = [];
  /** A chunk is a run of adjacent samples. Its offset counts from the start of the media data. */
  readonly chunks: Array<{ offset: number; bytes: number; samples: number }> = [];
  /** How long the last sample lasts. Every other sample lasts until the next one. */
  lastDurationMs = 0;

  constructor(track: Track) {
    this.track = track;
    this.timescale = track.type === 'video' ? VIDEO_TIMESCALE : track.timescale;
  }

  ticks(ms: number): number {
    return Math.round((ms * this.timescale) / 1000);
  }

  add({ decodeMs, compositionOffsetMs, size, isKeyframe }: PlacedSample, offset: number): void {
    const earliest = (this.decodeTimes.at(-1) ?? Number.NEGATIVE_INFINITY) + 1;
    this.decodeTimes.push(Math.max(earliest, this.ticks(decodeMs)));
    this.compositionOffsets.push(this.ticks(compositionOffsetMs));
    this.sizes.push(size);
    if (isKeyframe || this.track.type !== 'video') this.keyframes.push(this.sizes.length);

    const chunk = this.chunks.at(-1);
    if (chunk && chunk.offset + chunk.bytes === offset && chunk.bytes < MAX_CHUNK_BYTES) {
      chunk.bytes += size;
      chunk.samples++;
    } else this.chunks.push({ offset, bytes: size, samples: 1 });
  }

  /** When the first sample is shown. */
  get startMs(): number {
    return (((this.decodeTimes[0] ?? 0) + (this.compositionOffsets[0] ?? 0)) * 1000) / this.timescale;
  }

  /** When the sample that is shown last ends. */
  get endMs(): number {
    const shown = this.decodeTimes.reduce(
      (latest, time, index) => Math.max(latest, time + (this.compositionOffsets[index] ?? 0)),
      Number.NEGATIVE_INFINITY,
    );
    return (shown * 1000) / this.timescale + this.lastDurationMs;
  }
}
