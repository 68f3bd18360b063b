import type { InvigilError } from '@invigil/protocol';
import type { Playhead } from '../display.ts';
import { Autoplay } from './autoplay.ts';
import { correctAudio, correctVideo } from './drift-correction.ts';
import type { Placement } from './element-timeline.ts';

/** What the element should be playing. */
export interface SyncTarget {
  due: Placement;
  playhead: Playhead;
  /** Where the element's media ends, on its own timeline. */
  end: number;
  /** The last frame that the element has put on screen. */
  presented: Placement | undefined;
}

/** A seek aims this far into a frame, so that rounding cannot land it on the previous frame. */
const INSIDE_MS = 0.5;
/** Chromium starts audio only with 200 ms buffered, and wants twice as much each time that it runs dry. */
const AUDIO_RESERVE_MS = 220;

/**
 * The newest frame is sought if it is not shown within this time. On a busy machine Chromium can drop it as late, and
 * the next frame may be seconds away.
 */
const OVERDUE_MS = 400;

/** Plays, pauses and seeks a media element so that it follows the playhead. */
export class PlayheadSync {
  readonly #element: HTMLMediaElement;
  readonly #autoplay: Autoplay;
  #hasJumped = false;
  /** The frame to which the element has been sought since it last played. */
  #sought: Placement | undefined;
  /** The newest frame, and the time at which it will be sought if it is still not on screen. */
  #awaited: { frame: Placement; until: number } | undefined;

  constructor(element: HTMLMediaElement, failed: (error: InvigilError) => void) {
    this.#element = element;
    this.#autoplay = new Autoplay(element, failed);
  }

  /** Makes the next `follow` seek, because its target lies in another run of the element's timeline. */
  jump(): void {
    this.#hasJumped = true;
  }

  follow(target: SyncTarget): void {
    if (this.#element instanceof HTMLAudioElement) this.#followSound(target);
    else this.#followPicture(target);
  }

  close(): void {
    this.#autoplay.close();
  }

  get #now(): number {
    return this.#element.currentTime * 1000;
  }

  #followPicture({ due, playhead: { position, rate, isLive }, end, presented }: SyncTarget): void {
    const isNewest = due.end >= end;
    const start = due.start + INSIDE_MS;
    if (rate === 0 && !(isLive && (isNewest || this.#now < due.start))) {
      this.#autoplay.pause();
      const isRight = (isLive || presented === due) && this.#now >= due.start && this.#now < due.end;
      if (this.#hasJumped || (!isRight && this.#sought !== due && !this.#element.seeking)) this.#seek(start, due);
      return;
    }
    // For the newest frame, the element only has to reach the frame's start. Stalling after that does no harm.
    const wanted = isNewest ? start : Math.max(start, Math.min(due.start + position - due.time, end - INSIDE_MS));
    const behind = isNewest ? Math.max(0, wanted - this.#now) : wanted - this.#now;
    const correction = isNewest && presented !== due && this.#isOverdue(due) ? 'seek' : correctVideo(behind, rate || 1);
    if (this.#hasJumped || (correction === 'seek' && !this.#element.seeking)) {
      this.#seek(Math.min(wanted, due.end - INSIDE_MS));
      this.#play(correctVideo(0, rate || 1));
    } else this.#play(correction);
  }

  #followSound({ due, playhead: { position, rate, isLive }, end }: SyncTarget): void {
    const exact = Math.min(due.start + position - due.time, end);
    // While a live playhead waits for more media, audio that lags behind it plays on, so that it is not cut off.
    const speed = rate || (isLive && this.#now < exact ? 1 : 0);
    const isDry = exact >= end - INSIDE_MS;
    // Live audio keeps a reserve, because being a little late is better than running dry again and again.
    const wanted = isLive && !this.#hasJumped ? Math.min(exact, Math.max(this.#now, end - AUDIO_RESERVE_MS)) : exact;
    const correction = correctAudio(wanted - this.#now, speed || 1, this.#element.playbackRate);
    if (this.#hasJumped || (correction === 'seek' && !isDry && !this.#element.seeking)) {
      this.#seek(Math.min(wanted, end - INSIDE_MS));
    }
    if (speed === 0) this.#autoplay.pause();
    else this.#play(correction === 'seek' ? correctAudio(0, speed, speed) : correction);
  }

  /** Returns true at most once for each frame, so that an element which presents nothing does not seek for ever. */
  #isOverdue(frame: Placement): boolean {
    const now = performance.now();
    if (this.#awaited?.frame !== frame) this.#awaited = { frame, until: now + OVERDUE_MS };
    if (now < this.#awaited.until || this.#element.seeking) return false;
    this.#awaited.until = Number.POSITIVE_INFINITY;
    return true;
  }

  #play(rate: number | 'seek'): void {
    this.#sought = undefined;
    if (rate !== 'seek' && rate !== this.#element.playbackRate) this.#element.playbackRate = rate;
    this.#autoplay.play();
  }

  #seek(elementTime: number, frame?: Placement): void {
    this.#hasJumped = false;
    this.#sought = frame;
    this.#element.currentTime = elementTime / 1000;
  }
}
