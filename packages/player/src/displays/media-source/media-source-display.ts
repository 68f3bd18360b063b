import { type TimedSample, type Track, withLowDelay } from '@invigil/mp4';
import { REORDER_FRAMES, type SampleQueue } from '../../media/sample-queue.ts';
import { DecodeCursor } from '../decode-cursor.ts';
import { type Display, type DisplayEvents, type Playhead, undecodable } from '../display.ts';
import { fillContainer } from '../picture.ts';
import { ElementTimeline, type Placement } from './element-timeline.ts';
import { PlayheadSync } from './playhead-sync.ts';
import { watchFrames } from './presented-frames.ts';
import { canAppend, SourceBufferWriter } from './source-buffer-writer.ts';

/** How far ahead of the playhead the element is fed, in real time. */
const AHEAD_MS = 1000;
const MAX_APPEND_BYTES = 8 * 1024 * 1024;
/** The position is extrapolated for at most this long, since updates come more often while the playhead moves. */
const MAX_EXTRAPOLATION_MS = 200;

/** Plays one track on a video or audio element. */
export class MediaSourceDisplay implements Display {
  readonly element: HTMLMediaElement;
  readonly #events: DisplayEvents;
  readonly #cursor = new DecodeCursor();
  readonly #sync: PlayheadSync;
  readonly #closed = new AbortController();
  #timeline = new ElementTimeline();
  #writer: SourceBufferWriter | undefined;
  #latest: { queue: SampleQueue; playhead: Playhead; at: number } | undefined;
  #presented: Placement | undefined;

  constructor(type: 'video' | 'audio', events: DisplayEvents) {
    const { signal } = this.#closed;
    this.element = document.createElement(type);
    this.#events = events;
    this.#sync = new PlayheadSync(this.element, (error) => events.failed(error));
    this.element.addEventListener('seeked', () => this.#work(), { signal });
    if (this.element instanceof HTMLVideoElement) {
      Object.assign(this.element, { muted: true, playsInline: true });
      fillContainer(this.element);
      watchFrames(this.element, (elementTime) => this.#present(elementTime), signal);
    }
  }

  update(queue: SampleQueue, playhead: Playhead): void {
    this.#latest = { queue, playhead: { ...playhead }, at: performance.now() };
    this.#work();
  }

  close(): void {
    this.#latest = undefined;
    this.#closed.abort();
    this.#sync.close();
    this.#writer?.close();
    this.element.remove();
  }

  /**
   * Feeds the element and syncs it to the playhead. This waits while an append is under way, so of many quick jumps
   * only the last costs anything.
   */
  #work(): void {
    if (!this.#latest || this.#writer?.isBusy) return;
    const { queue, playhead, at } = this.#latest;
    const current = this.#cursor.follow(queue, playhead.position);
    if (!current) {
      this.element.pause();
      return;
    }
    if (current.isJump) {
      this.#timeline.jump();
      this.#sync.jump();
    }
    this.#feed(queue, { ...playhead, position: Math.max(playhead.position, current.sample.time) }, current.number);

    const due = this.#timeline.of(current.number);
    if (!due || !this.#writer || this.#writer.isBusy) return;
    const position = playhead.position + playhead.rate * Math.min(performance.now() - at, MAX_EXTRAPOLATION_MS);
    const { end } = this.#timeline;
    this.#sync.follow({ due, playhead: { ...playhead, position }, end, presented: this.#presented });

    const keyframe = this.#timeline.trim(Math.min(this.element.currentTime * 1000, due.end));
    if (keyframe !== undefined) this.#writer.removeBefore(keyframe);
    else if (queue.isEnded && this.#cursor.next === queue.next) this.#writer.end();
  }

  /** Appends the next samples of one track. */
  #feed(queue: SampleQueue, { position, rate }: Playhead, due: number): void {
    const aheadMs = AHEAD_MS * Math.max(1, rate);
    const needed = due + (queue.reorders ? REORDER_FRAMES : 0);
    const isWanted = (ms: number): boolean =>
      this.#cursor.next <= needed || (this.#cursor.peek()?.decodeTime ?? Number.POSITIVE_INFINITY) <= position + ms;
    const first = this.#cursor.peek();
    // Appending waits until half of the lead is used up, which makes for fewer and larger appends.
    if (!first || !isWanted(aheadMs / 2) || !canAppend(first.track)) return;

    const samples: TimedSample[] = [];
    let [track, bytes]: [Track, number] = [first.track, 0];
    for (let sample = this.#cursor.peek(); sample?.track === first.track; sample = this.#cursor.peek()) {
      const placed =
        bytes < MAX_APPEND_BYTES && isWanted(aheadMs) && this.#timeline.place(queue, this.#cursor.next, position);
      if (!placed) break;
      const prepared = queue.reorders ? sample : withLowDelay(sample);
      samples.push({ ...placed, data: prepared.data });
      track = prepared.track;
      bytes += sample.data.length;
      this.#cursor.advance();
    }
    if (samples.length === 0) return;
    this.#writer ??= new SourceBufferWriter(this.element, {
      idle: () => this.#work(),
      failed: (error) => this.#fail(error),
    });
    this.#writer.append(track, samples);
  }

  #present(elementTime: number): void {
    const frame = this.#timeline.at(elementTime);
    if (!frame || frame === this.#presented) return;
    this.#presented = frame;
    this.#events.shown(frame.time);
    if (this.element.paused) this.#work();
  }

  /** An element that has failed accepts no more media, so it gets a new Media Source at the next keyframe. */
  #fail(error: unknown): void {
    this.#cursor.fail();
    this.#events.interrupted();
    this.#writer?.close();
    this.#writer = undefined;
    this.#timeline = new ElementTimeline();
    this.#events.failed(undecodable(error));
  }
}
