import { MAX_FRAME_GAP_MS } from '@invigil/protocol';
import type { TrackBuffer } from '../buffering/loader.ts';
import type { SampleQueue } from '../media/sample-queue.ts';
import type { Settings } from '../options.ts';
import { type Pace, paceLive } from './live-pace.ts';

/**
 * A track that is selected at the live edge is shown once it is this close to the position, or has loaded for this
 * long.
 */
const SWITCH_WITHIN_MS = 1000;

/**
 * Decides, at the live edge, which tracks can be shown, where the position belongs, and whether playback has stalled.
 */
export class LiveEdge {
  readonly #settings: Settings;
  readonly #firstSampleAt = new WeakMap<SampleQueue, number>();
  #limit: number | undefined;
  #movedAt = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Marks the tracks that have caught up with the position as shown. */
  admit(tracks: readonly TrackBuffer[], position: number): void {
    const now = this.#settings.clock.now();
    for (const track of tracks) {
      const since = this.#firstSampleAt.get(track.queue) ?? now;
      this.#firstSampleAt.set(track.queue, since);
      // The wait is limited, because a still screen's newest frame can be seconds old with no later one to come.
      track.isSwitchingIn &&= track.queue.end < position - SWITCH_WITHIN_MS && now - since <= SWITCH_WITHIN_MS;
      track.isShown = !track.isSwitchingIn;
    }
  }

  pace(tracks: readonly TrackBuffer[], position: number, speed: number): Required<Pace> {
    const now = this.#settings.clock.now();
    const arrived = tracks.map(({ type, newest, queue }) => ({ type, newest, end: queue.end }));
    const pace = paceLive(position, speed, arrived, this.#settings.jitterMs);
    if (pace.position < pace.limit || pace.limit !== this.#limit) this.#movedAt = now;
    this.#limit = pace.limit;
    // A still screen sends few frames, so video without audio counts as stalled only when its next frame is overdue.
    return { ...pace, level: pace.level ?? (now - this.#movedAt < MAX_FRAME_GAP_MS ? 1 : 0) };
  }
}
