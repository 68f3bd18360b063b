import { MAX_FRAME_GAP_MS } from '@invigil/protocol';
import type { Lane } from '../buffering/loader.ts';
import type { SampleQueue } from '../media/sample-queue.ts';
import type { Settings } from '../options.ts';
import { type Pace, paceLive } from './live-pace.ts';

/** A stream that is selected at a live edge is shown once it is this close to it. */
const JOINED_WITHIN_MS = 1000;

/** Follows what arrives: which lanes can be shown, where playback belongs, and whether it has stalled. */
export class LiveEdge {
  readonly #settings: Settings;
  readonly #firstSampleAt = new WeakMap<SampleQueue, number>();
  #limit: number | undefined;
  #movedAt = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Shows the lanes that have caught up with the position. */
  admit(lanes: readonly Lane[], position: number): void {
    const now = this.#settings.clock.now();
    for (const lane of lanes) {
      const since = this.#firstSampleAt.get(lane.queue) ?? now;
      this.#firstSampleAt.set(lane.queue, since);
      // A still screen's newest frame can be seconds old, but then nothing else comes either.
      lane.isJoining &&= lane.queue.end < position - JOINED_WITHIN_MS && now - since <= JOINED_WITHIN_MS;
      lane.isShown = !lane.isJoining;
    }
  }

  pace(lanes: readonly Lane[], position: number, speed: number): Required<Pace> {
    const now = this.#settings.clock.now();
    const edges = lanes.map(({ type, newest, queue }) => ({ type, newest, end: queue.end }));
    const pace = paceLive(position, speed, edges, this.#settings.jitterMs);
    if (pace.position < pace.limit || pace.limit !== this.#limit) this.#movedAt = now;
    this.#limit = pace.limit;
    // A still screen sends little, so a picture alone counts as stalled only when its next frame is overdue.
    return { ...pace, level: pace.level ?? (now - this.#movedAt < MAX_FRAME_GAP_MS ? 1 : 0) };
  }
}
