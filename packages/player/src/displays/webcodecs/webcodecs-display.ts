import { type Track, withLowDelay } from '@invigil/mp4';
import type { SampleQueue } from '../../media/sample-queue.ts';
import { type Cue, Feeder } from '../decode-cursor.ts';
import { type Display, type DisplayEvents, type Playhead, type ShownWidth, undecodable } from '../display.ts';
import { Decoder, timestampOf } from './decoder.ts';
import { Painter } from './painter.ts';

export interface WebCodecsEvents extends DisplayEvents {
  /** WebCodecs cannot decode this track. */
  lacks(track: Track): void;
}

/** Nothing is fed while this many frames wait for their time: a hardware decoder has few to lend. */
const MAX_EARLY_FRAMES = 2;
/** A decoder may need this many later frames before it gives up a reordered one. */
const REORDER_FRAMES = 16;

/** Decodes one video track and draws it on a canvas. */
export class WebCodecsDisplay implements Display {
  readonly element: HTMLCanvasElement;
  readonly #painter: Painter;
  readonly #events: WebCodecsEvents;
  readonly #feeder = new Feeder();
  readonly #decoder = new Decoder({
    frame: (frame) => this.#receive(frame),
    ready: () => this.#feed(),
    failed: (error) => this.#fail(error),
  });
  /** Decoded before their time, in the order of showing. */
  readonly #early: VideoFrame[] = [];
  #latest: { queue: SampleQueue; cue: Cue } | undefined;
  /** The timestamp that is drawn next. Frames before it are only decoded. It stays put while the decoder catches up. */
  #awaited: number | undefined;
  /** The timestamp that the painter was given last, if that was since the last jump. */
  #drawn: number | undefined;

  constructor(shownWidth: ShownWidth, events: WebCodecsEvents) {
    this.#events = events;
    this.#painter = new Painter(shownWidth, (time) => events.shown(time));
    this.element = this.#painter.canvas;
  }

  update(queue: SampleQueue, { position, rate, isLive }: Playhead): void {
    // A flushed decoder cannot go on in the middle, which it would have to if more came after the end.
    if (this.#decoder.needsKeyframe && this.#feeder.peek()?.isKeyframe === false) this.#feeder.restart();
    const cue = this.#feeder.follow(queue, position);
    const isOutrun = rate > 1 && this.#drawn === undefined && this.#latest?.queue === queue;
    this.#latest = cue && { queue, cue };
    if (!cue || cue.isJump) this.#discard();
    if (!cue) return;

    const due = timestampOf(cue.sample);
    // A decoder that is too slow for the speed would never reach the frame that is due, so it shows keyframes.
    if (cue.isJump && isOutrun) this.#awaited = timestampOf(this.#feeder.peek() ?? cue.sample);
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
      const { queue, cue } = this.#latest;
      const sample = this.#feeder.peek();
      // Another track waits until it is due, since it may replace the decoder.
      const isOtherTrack = sample && sample.track !== cue.sample.track && this.#feeder.next > cue.number;
      if (sample ? isOtherTrack : queue.isEnded) this.#decoder.flush();
      if (!sample || isOtherTrack || (this.#decoder.needsKeyframe && !sample.isKeyframe)) return;
      if (this.#feeder.next > cue.number + (queue.reorders ? REORDER_FRAMES : MAX_EARLY_FRAMES)) return;
      this.#feeder.advance();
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
    const { queue, cue } = this.#latest;
    const due = timestampOf(cue.sample);
    const ripe = this.#early.splice(0, this.#early.findLastIndex((frame) => frame.timestamp <= due) + 1);
    const newest = ripe.pop();
    for (const frame of ripe) frame.close();
    if (!newest || newest.timestamp < (this.#awaited ?? due)) {
      newest?.close();
      return;
    }

    const drawn = newest.timestamp;
    this.#drawn = drawn;
    this.#awaited = drawn === due ? undefined : due;
    const sample = drawn === due ? cue.sample : queue.at(queue.shownAt((drawn + 1) / 1000) ?? -1);
    this.#painter.show(newest, sample?.time ?? drawn / 1000);
  }

  #discard(): void {
    this.#decoder.discard();
    for (const frame of this.#early.splice(0)) frame.close();
    this.#awaited = this.#drawn = undefined;
  }

  #fail(error: unknown): void {
    const track = this.#latest?.cue.sample.track;
    const name = error instanceof Error ? error.name : '';
    this.#latest = undefined;
    this.#discard();
    // This is how a browser takes back a decoder that was idle. The next update makes a new one.
    if (name === 'QuotaExceededError') this.#feeder.restart();
    else {
      this.#feeder.fail();
      if (name === 'NotSupportedError' && track) this.#events.lacks(track);
      else this.#events.failed(undecodable(error));
    }
  }
}
