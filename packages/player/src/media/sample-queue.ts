import { Deque } from '@invigil/primitives';
import { MAX_FRAME_GAP_MS, MIN_GAP_MS } from '@invigil/protocol';
import { partitionPoint } from './binary-search.ts';
import type { Range, Sample } from './sample.ts';

/** An H.264 decoder may need this many later frames before it outputs a reordered one. */
export const REORDER_FRAMES = 16;

interface QueuedSample {
  sample: Sample;
  /** These total the media before this sample, since the queue began. Gaps do not count. */
  bytesBefore: number;
  msBefore: number;
  /** The number of the keyframe at or before this sample. */
  keyframe: number;
  followsGap: boolean;
}

/**
 * Holds one track's samples in decode order, across sessions, and always begins with a keyframe. Each sample has a
 * number, which stays the same when older samples are trimmed.
 */
export class SampleQueue {
  /** True when no more samples will come, so that a decoder can output those that it holds back. */
  isEnded = false;
  readonly #entries = new Deque<QueuedSample>();
  #first = 0;
  #end = Number.NEGATIVE_INFINITY;
  #reorders = false;

  /** The number of the oldest sample. */
  get first(): number {
    return this.#first;
  }

  /** The number that the next sample will have. */
  get next(): number {
    return this.#first + this.#entries.length;
  }

  get length(): number {
    return this.#entries.length;
  }

  /** The time at which the last sample ends. */
  get end(): number {
    return this.#end;
  }

  /** True if some frames are decoded in another order than they are shown. */
  get reorders(): boolean {
    return this.#reorders;
  }

  get bytes(): number {
    return this.#bytesFrom(this.#first);
  }

  at(number: number): Sample | undefined {
    return this.#entry(number)?.sample;
  }

  /** Returns the number of the keyframe at which decoding must start to reach this sample. */
  keyframeOf(number: number): number {
    return this.#entry(number)?.keyframe ?? this.#first;
  }

  /** Returns the number of the last sample that is decoded at or before a time, or `first - 1` if there is none. */
  decodedBy(time: number): number {
    return partitionPoint(this.#first, this.next, (number) => (this.at(number)?.decodeTime ?? 0) <= time) - 1;
  }

  /** Returns the number of the sample that is on screen at a time, if any has begun. */
  shownAt(time: number): number | undefined {
    return this.#nearest(time, (each, best) => each <= time && each >= best, Number.NEGATIVE_INFINITY);
  }

  /** Returns the number of the first sample that is shown after a time. */
  shownAfter(time: number): number | undefined {
    return this.#nearest(time, (each, best) => each > time && each < best, Number.POSITIVE_INFINITY);
  }

  /** Returns the gap in which a time lies. A gap before the first sample or after the last has an infinite bound. */
  gapAt(time: number): Range | undefined {
    const number = this.decodedBy(time);
    const [before, after] = [this.at(number), this.#entry(number + 1)];
    const start = before ? before.decodeTime + before.duration : Number.NEGATIVE_INFINITY;
    if (!after) return time >= this.#end ? { start, end: Number.POSITIVE_INFINITY } : undefined;
    return !before || (after.followsGap && time >= start) ? { start, end: after.sample.decodeTime } : undefined;
  }

  /** Measures the media that is still to be played at a time. */
  ahead(time: number): { ms: number; bytes: number; samples: number } {
    const number = this.decodedBy(time);
    const [current, next, last] = [this.#entry(number), this.#entry(number + 1), this.#entry(this.next - 1)];
    if (!last || !next) return { ms: time < this.#end ? this.#end - time : 0, bytes: 0, samples: 0 };
    const played = current
      ? Math.min(next.msBefore, current.msBefore + time - current.sample.decodeTime)
      : next.msBefore;
    const ms = last.msBefore + this.#end - last.sample.decodeTime - played;
    return { ms, bytes: this.#bytesFrom(number + 1), samples: this.next - number - 1 };
  }

  /**
   * Appends a sample. A session's samples before its first keyframe are dropped, and a sample that would go back in
   * time is moved to follow the last.
   */
  push(given: Sample): void {
    const last = this.#entry(this.next - 1);
    if (!given.isKeyframe && last?.sample.track !== given.track) return;
    const shift = Math.max(0, (last?.sample.decodeTime ?? Number.NEGATIVE_INFINITY) + 1 - given.decodeTime);
    const sample = shift > 0 ? { ...given, time: given.time + shift, decodeTime: given.decodeTime + shift } : given;
    const followsGap = last !== undefined && isGap(last.sample, sample);
    const lastMs = !last ? 0 : followsGap ? last.sample.duration : sample.decodeTime - last.sample.decodeTime;
    this.#entries.push({
      sample,
      bytesBefore: last ? last.bytesBefore + last.sample.data.length : 0,
      msBefore: (last?.msBefore ?? 0) + lastMs,
      keyframe: sample.isKeyframe || !last ? this.next : last.keyframe,
      followsGap,
    });
    this.#reorders ||= sample.time !== sample.decodeTime;
    this.#end = Math.max(this.#end, sample.time + Math.max(1, sample.duration));
  }

  /**
   * Drops the oldest samples while more than `maxBytes` lie before a time, but keeps those needed to show that time.
   */
  trim(time: number, maxBytes: number): void {
    const needed = this.keyframeOf(this.shownAt(time) ?? this.#first);
    const ahead = this.#bytesFrom(this.decodedBy(time) + 1);
    while (this.#first < needed && (this.bytes - ahead > maxBytes || !this.at(this.#first)?.isKeyframe)) {
      this.#entries.shift();
      this.#first++;
    }
  }

  #entry(number: number): QueuedSample | undefined {
    return this.#entries.at(number - this.#first);
  }

  #bytesFrom(number: number): number {
    const [from, last] = [this.#entry(number), this.#entry(this.next - 1)];
    return from && last ? last.bytesBefore + last.sample.data.length - from.bytesBefore : 0;
  }

  #nearest(time: number, isBetter: (time: number, best: number) => boolean, worst: number): number | undefined {
    const around = this.decodedBy(time);
    const reach = this.#reorders ? REORDER_FRAMES : 1;
    let [found, best]: [number | undefined, number] = [undefined, worst];
    for (let number = around - reach; number <= around + reach; number++) {
      const sample = this.at(number);
      if (sample && isBetter(sample.time, best)) [found, best] = [number, sample.time];
    }
    return found;
  }
}

function isGap(before: Sample, after: Sample): boolean {
  const mayBeStill = before.track === after.track && before.track.type === 'video';
  return after.decodeTime - before.decodeTime - before.duration > (mayBeStill ? MAX_FRAME_GAP_MS : MIN_GAP_MS);
}
