import { MIN_GAP_MS } from '@invigil/protocol';
import type { Sample } from '../media/sample.ts';
import type { SampleQueue } from '../media/sample-queue.ts';

/** The sample that belongs on screen, or in the speakers. */
export interface Cue {
  number: number;
  sample: Sample;
  /** What was fed before is of no use, and feeding begins again at a keyframe. */
  isJump: boolean;
}

/** Decides which sample of a queue a decoder gets next. */
export class Feeder {
  #queue: SampleQueue | undefined;
  #reorders = false;
  #due: Cue | undefined;
  #next = 0;
  /** What could not be decoded: from a time, to the end of what depends on a keyframe. */
  #damage: { time: number; keyframe: number } | undefined;

  /** The number of the sample to feed next. */
  get next(): number {
    return this.#next;
  }

  /** Moves to a position. It gives nothing while there is nothing to decode there. */
  follow(queue: SampleQueue, position: number): Cue | undefined {
    // A decoder that was told that no frame is reordered has to be told otherwise.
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

    // A trimmed sample needs no test of its own: a queue begins with a keyframe, which is then a later one.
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

  /** The decoder has lost its state, through no fault of the media. */
  restart(): void {
    this.#due = undefined;
  }

  /** The decoder refused something, so nothing is fed until the next keyframe is due. */
  fail(): void {
    if (this.#due && this.#queue) {
      const { number, sample } = this.#due;
      // Every sample of sound is a keyframe, and the next one would run into the same fault a moment later.
      const suspect = sample.track.type === 'audio' ? Math.max(number, this.#next - 1) : number;
      this.#damage = { time: sample.time, keyframe: this.#queue.keyframeOf(suspect) };
    }
    this.restart();
  }
}

/** Video often begins a moment after its file does, and a player that is paused at the start should not be blank. */
function openingPicture(queue: SampleQueue, position: number): number | undefined {
  const first = queue.at(queue.first);
  return first?.track.type === 'video' && first.time - position < MIN_GAP_MS ? queue.first : undefined;
}
