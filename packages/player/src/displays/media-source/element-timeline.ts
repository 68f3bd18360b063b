import type { TimedSample } from '@invigil/mp4';
import { clamp } from 'es-toolkit/math';
import type { Sample } from '../../media/sample.ts';
import type { SampleQueue } from '../../media/sample-queue.ts';

/** Where a sample lies on the element's timeline, in milliseconds. */
export interface Placement {
  /** The sample's time on the player's timeline. */
  time: number;
  start: number;
  end: number;
  isKeyframe: boolean;
}

/**
 * The newest frame's real duration is not known yet. A short one makes the element stall soon, and so show the next
 * frame the moment that it arrives.
 */
const PROVISIONAL_MS = 80;
const MAX_DURATION_MS = 10_000;
/**
 * A sample after a longer hole is appended only when it is due. A shorter hole is closed, and drift correction makes up
 * for it.
 */
const MAX_HOLE_MS = 60;
/** Runs are laid this far apart, so that the element never plays on into the next run or starts the first by itself. */
const JUMP_US = 20_000_000;
/** Played media is removed only this often, because each removal interrupts appending. */
const TRIM_MS = 10_000;

/**
 * Lays samples end to end on the element's timeline, since Chromium drops frames after a gap, and remembers where each
 * one went. A run is the samples that were laid since the last jump.
 */
export class ElementTimeline {
  /** The placements of the current run, by sample number. */
  readonly #placements = new Map<number, Placement>();
  #endUs = 0;
  /** The decode time, on the player's timeline, at which the current run ends. */
  #reach: number | undefined;
  #trimmedTo = 0;

  get end(): number {
    return this.#endUs / 1000;
  }

  jump(): void {
    this.#placements.clear();
    this.#endUs += JUMP_US;
    this.#reach = undefined;
  }

  /** Lays a sample after the last, unless the element would then play it too early or for the wrong time. */
  place(queue: SampleQueue, number: number, position: number): TimedSample | undefined {
    const sample = queue.at(number);
    if (!sample) return undefined;
    const isDue = sample.decodeTime <= position;
    const followsHole = sample.decodeTime - (this.#reach ?? sample.decodeTime) > MAX_HOLE_MS;
    const duration = durationOf(sample, queue.at(number + 1), queue, isDue);
    if (duration === undefined || (followsHole && !isDue)) return undefined;

    const decodeUs = this.#endUs;
    const showUs = decodeUs + Math.round((sample.time - sample.decodeTime) * 1000);
    const durationUs = Math.round(clamp(duration, 1, MAX_DURATION_MS) * 1000);
    const { time, isKeyframe, data } = sample;
    this.#endUs += durationUs;
    this.#reach = sample.decodeTime + durationUs / 1000;
    this.#placements.set(number, { time, start: showUs / 1000, end: (showUs + durationUs) / 1000, isKeyframe });
    return { decodeUs, showUs, durationUs, isKeyframe, data };
  }

  of(number: number): Placement | undefined {
    return this.#placements.get(number);
  }

  /** Returns the sample of the current run that is shown at a time on the element's timeline. */
  at(elementTime: number): Placement | undefined {
    let found: Placement | undefined;
    for (const each of this.#placements.values()) {
      // Browsers round the times that they report.
      if (each.start <= elementTime + 0.1 && (!found || each.start > found.start)) found = each;
    }
    return found;
  }

  /**
   * Forgets the samples before the last keyframe that the element has passed, once enough have gathered. Returns that
   * keyframe's time on the element's timeline.
   */
  trim(elementTime: number): number | undefined {
    if (elementTime - this.#trimmedTo < TRIM_MS) return undefined;
    const passed = [...this.#placements].findLast(([, each]) => each.isKeyframe && each.start < elementTime);
    if (!passed || passed[1].start - this.#trimmedTo < TRIM_MS / 2) return undefined;
    for (const number of this.#placements.keys()) if (number < passed[0]) this.#placements.delete(number);
    this.#trimmedTo = passed[1].start;
    return this.#trimmedTo;
  }
}

function durationOf(sample: Sample, next: Sample | undefined, queue: SampleQueue, isDue: boolean): number | undefined {
  if (sample.track.type === 'audio') return sample.duration;
  if (next) return next.decodeTime - sample.decodeTime;
  if (queue.isEnded) return sample.duration;
  // Reordered frames get no provisional duration, because a wrong guess would shift them against each other.
  return isDue && !queue.reorders ? Math.min(sample.duration || PROVISIONAL_MS, PROVISIONAL_MS) : undefined;
}
