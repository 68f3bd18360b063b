// Estimates how much a screen changed from the sizes of its fragments, without decoding them.
import type { IndexEntry } from '@invigil/shared';
import type { Span } from '../store/reader.ts';

type Frame = Pick<IndexEntry, 'startTime' | 'bytes' | 'isJoin'>;

/** Two keyframes of the same picture differ in size by up to this share. */
const SAME_PICTURE_SHARE = 0.15;
/** A frame of at least this share of a keyframe's size brings a new picture. */
const NEW_PICTURE_SHARE = 0.35;
/** A keyframe counts as early if it comes this much sooner than the longest interval so far. */
const EARLY_MS = 500;
/**
 * An encoder makes a keyframe coarse and then sharpens it for this long, with frames of up to `SHARPENING_SHARE` of its
 * size. Those frames are not activity.
 */
const SHARPENING_MS = 2000;
const SHARPENING_SHARE = 0.2;

/** Collects the activity of one session from its index entries, in order. */
export class SessionActivity {
  readonly #range: Span;
  /** Each step keeps the size of its largest change. A sum would let a minute of typing outweigh a new window. */
  readonly #peaks: Float64Array;
  readonly #keyframes: Frame[] = [];
  #longestIntervalMs = 0;
  #largestSinceKeyframe = 0;
  #lastChange = 0;

  constructor(range: Span, steps: number) {
    this.#range = range;
    this.#peaks = new Float64Array(steps);
  }

  add(frame: Frame): void {
    const change = frame.isJoin ? this.#addKeyframe(frame) : this.#addChange(frame);
    const { start, end } = this.#range;
    if (frame.startTime < start || frame.startTime >= end) return;
    const step = Math.floor(((frame.startTime - start) * this.#peaks.length) / (end - start));
    this.#peaks[step] = Math.max(this.#peaks[step] ?? 0, change);
  }

  /**
   * Returns a value for each step, where 1 is a whole new picture. The square root keeps typing visible beside that.
   */
  values(): number[] {
    const sizes = this.#keyframes.map(({ bytes }) => bytes).sort((a, b) => a - b);
    const pictureBytes = sizes[sizes.length >> 1] ?? Math.max(1, ...this.#peaks);
    return Array.from(this.#peaks, (peak) => Math.round(Math.sqrt(Math.min(1, peak / pictureBytes)) * 100) / 100);
  }

  /**
   * Some encoders answer a new window with a keyframe. Such a keyframe comes early, and differs in size from the one
   * before although no frame between them brought a new picture. Every other keyframe is routine, and counts as 0.
   */
  #addKeyframe(frame: Frame): number {
    const { startTime, bytes } = frame;
    const before = this.#keyframes.at(-1) ?? frame;
    const intervalMs = startTime - before.startTime;
    const isNewPicture =
      intervalMs < this.#longestIntervalMs - EARLY_MS &&
      Math.abs(bytes - before.bytes) > SAME_PICTURE_SHARE * Math.max(bytes, before.bytes) &&
      this.#largestSinceKeyframe < NEW_PICTURE_SHARE * before.bytes;
    this.#keyframes.push(frame);
    this.#longestIntervalMs = Math.max(this.#longestIntervalMs, intervalMs);
    this.#largestSinceKeyframe = 0;
    return isNewPicture ? bytes : 0;
  }

  #addChange({ startTime, bytes }: Frame): number {
    const keyframe = this.#keyframes.at(-1);
    const sharpens =
      keyframe && startTime - keyframe.startTime < SHARPENING_MS && bytes < SHARPENING_SHARE * keyframe.bytes;
    this.#largestSinceKeyframe = Math.max(this.#largestSinceKeyframe, bytes);
    this.#lastChange = sharpens ? Math.min(bytes, this.#lastChange) : bytes;
    return this.#lastChange;
  }
}
