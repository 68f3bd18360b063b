import { type Track, withLowDelay } from '@invigil/mp4';
import { REORDER_FRAMES, type SampleQueue } from '../../media/sample-queue.ts';
import { DecodeCursor, type DueSample } from '../decode-cursor.ts';
import { type Display, type DisplayEvents, type Playhead, type ShownWidth, undecodable } from '../display.ts';
import { Decoder, timestampOf } from './decoder.ts';
import { Painter } from './painter.ts';

export interface WebCodecsEvents extends DisplayEvents {
  /** WebCodecs cannot decode this track. */
  unsupported(track: Track): void;
}

/** Decoding pauses while this many frames wait to be shown, because a hardware decoder has only a few frame buffers. */
const MAX_EARLY_FRAMES = 2;

/** Decodes one video track and draws it on a canvas. */
export class WebCodecsDisplay implements Display {
  readonly element: HTMLCanvasElement;
  readonly #painter: Painter;
  readonly #events: WebCodecsEvents;
  readonly #cursor = new DecodeCursor();
  readonly #decoder = new Decoder({
    frame: (frame) => this.#receive(frame),
    ready: () => this.#feed(),
    failed: (error) => this.#fail(error),
  });
  /** Frames that were decoded before they are due, in presentation order. */
  readonly #early: VideoFrame[] = [];
  #latest: { queue: SampleQueue; current: DueSample } | undefined;
  /**
   * The timestamp of the next frame to draw; earlier frames are decoded and dropped. It stays fixed while the decoder
   * catches up.
   */
  #awaited: number | undefined;
  /** The timestamp of the last frame that the painter was given since the last jump. */
  #drawn: number | undefined;

  constructor(shownWidth: ShownWidth, events: WebCodecsEvents) {
    this.#events = events;
    this.#painter = new Painter(shownWidth, (time) => events.shown(time));
    this.element = this.#painter.canvas;
  }

  update(queue: SampleQueue, { position, rate, isLive }: Playhead): void {
    // If more samples arrive after a flush, decoding restarts, because a flushed decoder needs a keyframe.
    if (this.#decoder.needsKeyframe && this.#cursor.peek()?.isKeyframe === false) this.#cursor.restart();
    const current = this.#cursor.follow(queue, position);
    const isTooSlow = rate > 1 && this.#drawn === undefined && this.#latest?.queue === queue;
    this.#latest = current && { queue, current };
    if (!current || current.isJump) this.#discard();
    if (!current) return;

    const due = timestampOf(current.sample);
    // A decoder that is too slow for the speed would never reach the frame that is due, so it shows keyframes.
    if (current.isJump && isTooSlow) this.#awaited = timestampOf(this.#cursor.peek() ?? current.sample);
    else if (due !== this.#drawn && (this.#awaited === undefined || (rate === 0 && !isLive))) this.#awaited = due;
    this.#drawDue();
    this.#feed();
  }

  close(): void {
    this.#latest = undefined;
    this.#decoder.close();
    this.#discard();
    this.#painter.close();
  }

  #feed(): void {
    while (this.#latest && !this.#decoder.isFull && this.#early.length < MAX_EARLY_FRAMES) {
      const { queue, current } = this.#latest;
      const sample = this.#cursor.peek();
      // Another track waits until it is due, since it may replace the decoder.
      const isOtherTrack = sample && sample.track !== current.sample.track && this.#cursor.next > current.number;
      if (sample ? isOtherTrack : queue.isEnded) this.#decoder.flush();
      if (!sample || isOtherTrack || (this.#decoder.needsKeyframe && !sample.isKeyframe)) return;
      if (this.#cursor.next > current.number + (queue.reorders ? REORDER_FRAMES : MAX_EARLY_FRAMES)) return;
      this.#cursor.advance();
      this.#decoder.decode(queue.reorders ? sample : withLowDelay(sample));
    }
  }

  #receive(frame: VideoFrame): void {
    this.#early.push(frame);
    this.#drawDue();
    this.#feed();
  }

  #drawDue(): void {
    if (!this.#latest) return;
    const { queue, current } = this.#latest;
    const due = timestampOf(current.sample);
    const dueFrames = this.#early.splice(0, this.#early.findLastIndex((frame) => frame.timestamp <= due) + 1);
    const newest = dueFrames.pop();
    for (const frame of dueFrames) frame.close();
    if (!newest || newest.timestamp < (this.#awaited ?? due)) {
      newest?.close();
      return;
    }

    const drawn = newest.timestamp;
    this.#drawn = drawn;
    this.#awaited = drawn === due ? undefined : due;
    const sample = drawn === due ? current.sample : queue.at(queue.shownAt((drawn + 1) / 1000) ?? -1);
    this.#painter.show(newest, sample?.time ?? drawn / 1000);
  }

  #discard(): void {
    this.#decoder.discard();
    for (const frame of this.#early.splice(0)) frame.close();
    this.#awaited = this.#drawn = undefined;
  }

  #fail(error: unknown): void {
    const track = this.#latest?.current.sample.track;
    const name = error instanceof Error ? error.name : '';
    this.#latest = undefined;
    this.#discard();
    // A browser reclaims an idle decoder with this error. The next update creates a new one.
    if (name === 'QuotaExceededError') this.#cursor.restart();
    else {
      this.#cursor.fail();
      if (name === 'NotSupportedError' && track) this.#events.unsupported(track);
      else this.#events.failed(undecodable(error));
    }
  }
}
