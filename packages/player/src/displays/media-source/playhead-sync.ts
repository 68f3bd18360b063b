import type { InvigilError } from '@invigil/protocol';
import type { Playhead } from '../display.ts';
import { Autoplay } from './autoplay.ts';
import { steerAudio, steerVideo } from './drift-correction.ts';
import type { Placement } from './element-timeline.ts';

/** What the element should be playing. */
export interface Target {
  due: Placement;
  playhead: Playhead;
  /** Where the element's media ends, on its own timeline. */
  end: number;
  /** The last frame that it has put on screen. */
  presented: Placement | undefined;
}

/** A seek aims this far into a frame, so that rounding cannot make it the one before. */
const INSIDE_MS = 0.5;
/** Chromium starts sound only with 200 ms in hand, and wants twice as much each time that it runs dry. */
const AUDIO_RESERVE_MS = 220;

/** On a busy machine Chromium can drop even the newest frame as late, and no other may come for seconds. */
const OVERDUE_MS = 400;

/** Plays, pauses and seeks a media element so that it follows the playhead. */
export class Follower {
  readonly #element: HTMLMediaElement;
  readonly #autoplay: Autoplay;
  #hasJumped = false;
  /** The frame that it has sought since it last played. */
  #sought: Placement | undefined;
  /** The newest frame, and when it will be sought if it is still not on screen. */
  #awaited: { frame: Placement; until: number } | undefined;

  constructor(element: HTMLMediaElement, failed: (error: InvigilError) => void) {
    this.#element = element;
    this.#autoplay = new Autoplay(element, failed);
  }

  /** The next target is in another run. */
  jump(): void {
    this.#hasJumped = true;
  }

  follow(target: Target): void {
    if (this.#element instanceof HTMLAudioElement) this.#followSound(target);
    else this.#followPicture(target);
  }

  close(): void {
    this.#autoplay.close();
  }

  get #now(): number {
    return this.#element.currentTime * 1000;
  }

  #followPicture({ due, playhead: { position, rate, isLive }, end, presented }: Target): void {
    const isNewest = due.end >= end;
    const start = due.start + INSIDE_MS;
    if (rate === 0 && !(isLive && (isNewest || this.#now < due.start))) {
      this.#autoplay.pause();
      const isRight = (isLive || presented === due) && this.#now >= due.start && this.#now < due.end;
      if (this.#hasJumped || (!isRight && this.#sought !== due && !this.#element.seeking)) this.#seek(start, due);
      return;
    }
    // The newest frame is all that there is to reach, and running dry after it costs nothing.
    const wanted = isNewest ? start : Math.max(start, Math.min(due.start + position - due.time, end - INSIDE_MS));
    const behind = isNewest ? Math.max(0, wanted - this.#now) : wanted - this.#now;
    const correction = isNewest && presented !== due && this.#isOverdue(due) ? 'seek' : steerVideo(behind, rate || 1);
    if (this.#hasJumped || (correction === 'seek' && !this.#element.seeking)) {
      this.#seek(Math.min(wanted, due.end - INSIDE_MS));
      this.#play(steerVideo(0, rate || 1));
    } else this.#play(correction);
  }

  #followSound({ due, playhead: { position, rate, isLive }, end }: Target): void {
    const exact = Math.min(due.start + position - due.time, end);
    // A live playhead that waits for more does not cut off sound that has yet to reach it.
    const speed = rate || (isLive && this.#now < exact ? 1 : 0);
    const isDry = exact >= end - INSIDE_MS;
    // Sound that is a little late is better than sound that keeps running dry.
    const wanted = isLive && !this.#hasJumped ? Math.min(exact, Math.max(this.#now, end - AUDIO_RESERVE_MS)) : exact;
    const correction = steerAudio(wanted - this.#now, speed || 1, this.#element.playbackRate);
    if (this.#hasJumped || (correction === 'seek' && !isDry && !this.#element.seeking)) {
      this.#seek(Math.min(wanted, end - INSIDE_MS));
    }
    if (speed === 0) this.#autoplay.pause();
    else this.#play(correction === 'seek' ? steerAudio(0, speed, speed) : correction);
  }

  /** True once for a frame, so that an element which presents nothing does not seek for ever. */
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
