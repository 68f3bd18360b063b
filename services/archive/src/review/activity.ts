// How much a screen changed, told from the sizes of its fragments.
import type { IndexEntry } from '@invigil/shared';
import type { Span } from '../store/reader.ts';

type Frame = Pick<IndexEntry, 'startTime' | 'bytes' | 'isJoin'>;

/** As shares of a keyframe's size: how much two of one picture differ, and a frame that brings another picture. */
const WOBBLE = 0.15;
const NEW_PICTURE = 0.35;
/** A keyframe is on schedule unless it is earlier than this. */
const EARLY_MS = 500;
/** Rate control makes a keyframe coarse, and sharpens it for this long with frames of up to this share of its size. */
const SHARPENING_MS = 2000;
const SHARPENING = 0.2;

/** Collects the activity of one session from its index entries, in order. */
export class SessionActivity {
  readonly #range: Span;
  /** For each step, the bytes of its largest change. A sum would let a minute of typing outweigh a new window. */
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

  /** 1 is a change as large as a whole picture. The root keeps typing visible beside it. */
  values(): number[] {
    const sizes = this.#keyframes.map(({ bytes }) => bytes).sort((a, b) => a - b);
    const pictureBytes = sizes[sizes.length >> 1] ?? Math.max(1, ...this.#peaks);
    return Array.from(this.#peaks, (peak) => Math.round(Math.sqrt(Math.min(1, peak / pictureBytes)) * 100) / 100);
  }

  /**
   * Some encoders answer a new window with a keyframe. That one comes early, and has another size than the keyframe
   * before it although no frame between them has brought another picture. Any other is routine, and no change.
   */
  #addKeyframe(frame: Frame): number {
    const { startTime, bytes } = frame;
    const before = this.#keyframes.at(-1) ?? frame;
    const intervalMs = startTime - before.startTime;
    const isNews =
      intervalMs < this.#longestIntervalMs - EARLY_MS &&
      Math.abs(bytes - before.bytes) > WOBBLE * Math.max(bytes, before.bytes) &&
      this.#largestSinceKeyframe < NEW_PICTURE * before.bytes;
    this.#keyframes.push(frame);
    this.#longestIntervalMs = Math.max(this.#longestIntervalMs, intervalMs);
    this.#largestSinceKeyframe = 0;
    return isNews ? bytes : 0;
  }

  #addChange({ startTime, bytes }: Frame): number {
    const keyframe = this.#keyframes.at(-1);
    const sharpens = keyframe && startTime - keyframe.startTime < SHARPENING_MS && bytes < SHARPENING * keyframe.bytes;
    this.#largestSinceKeyframe = Math.max(this.#largestSinceKeyframe, bytes);
    this.#lastChange = sharpens ? Math.min(bytes, this.#lastChange) : bytes;
    return this.#lastChange;
  }
}
