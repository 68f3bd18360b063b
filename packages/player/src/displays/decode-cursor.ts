import { MIN_GAP_MS } from '@invigil/protocol';
import type { Sample } from '../media/sample.ts';
import type { SampleQueue } from '../media/sample-queue.ts';

/** The sample that should be shown or heard now. */
export interface DueSample {
  number: number;
  sample: Sample;
  /** True when decoding has to restart at a keyframe, so that whatever the decoder already has is useless. */
  isJump: boolean;
}

/** Decides which sample of a queue a decoder gets next. */
export class DecodeCursor {
  #queue: SampleQueue | undefined;
  #reorders = false;
  #due: DueSample | undefined;
  #next = 0;
  /** Marks what could not be decoded: the samples from `time` on that depend on `keyframe` or an earlier one. */
  #damage: { time: number; keyframe: number } | undefined;

  /** The number of the sample to feed next. */
  get next(): number {
    return this.#next;
  }

  /** Moves to a position, and returns the sample that is due there, or `undefined` if none can be decoded. */
  follow(queue: SampleQueue, position: number): DueSample | undefined {
    // Decoding restarts for a new queue, and when a track turns out to reorder, since the decoder was told that it does
    // not.
    if (queue !== this.#queue || queue.reorders !== this.#reorders) {
      [this.#queue, this.#reorders] = [queue, queue.reorders];
      this.#due = this.#damage = undefined;
    }
    const number = queue.shownAt(position) ?? openingPicture(queue, position);
    const sample = number === undefined ? undefined : queue.at(number);
    if (number === undefined || !sample) {
      this.restart();
      return undefined;
    }
    const keyframe = queue.keyframeOf(number);
    if (this.#damage && sample.time >= this.#damage.time && keyframe <= this.#damage.keyframe) {
      this.restart();
      return undefined;
    }

    // If the next sample was trimmed, the queue now begins with a later keyframe, so the last test covers that case.
    const isJump = !this.#due || sample.time < this.#due.sample.time || keyframe > this.#next;
    if (isJump) this.#next = keyframe;
    this.#due = { number, sample, isJump };
    return this.#due;
  }

  peek(): Sample | undefined {
    return this.#due && this.#queue?.at(this.#next);
  }

  advance(): void {
    this.#next++;
  }

  /** Restarts decoding at a keyframe, after the decoder has lost its state for a reason other than bad media. */
  restart(): void {
    this.#due = undefined;
  }

  /** Skips to the next keyframe, after the decoder has refused a sample. */
  fail(): void {
    if (this.#due && this.#queue) {
      const { number, sample } = this.#due;
      // Every audio sample is a keyframe, so all the audio that was fed is skipped. Otherwise the same fault would
      // recur.
      const suspect = sample.track.type === 'audio' ? Math.max(number, this.#next - 1) : number;
      this.#damage = { time: sample.time, keyframe: this.#queue.keyframeOf(suspect) };
    }
    this.restart();
  }
}

/**
 * Returns the first frame if it is nearly due. Video often begins a moment after its file does, and a player that is
 * paused at the start should not be blank.
 */
function openingPicture(queue: SampleQueue, position: number): number | undefined {
  const first = queue.at(queue.first);
  return first?.track.type === 'video' && first.time - position < MIN_GAP_MS ? queue.first : undefined;
}
