import { type TimedSample, type Track, withLowDelay } from '@invigil/mp4';
import type { SampleQueue } from '../../media/sample-queue.ts';
import { Feeder } from '../decode-cursor.ts';
import { type Display, type DisplayEvents, type Playhead, undecodable } from '../display.ts';
import { fillContainer } from '../picture.ts';
import { ElementTimeline, type Placement } from './element-timeline.ts';
import { Follower } from './playhead-sync.ts';
import { watchFrames } from './presented-frames.ts';
import { canAppend, SourceBufferWriter } from './source-buffer-writer.ts';

/** How far ahead of the playhead the element is fed, in real time. */
const AHEAD_MS = 1000;
/** A decoder may need this many later frames before it gives up a reordered one. */
const REORDER_FRAMES = 16;
const MAX_APPEND_BYTES = 8 * 1024 * 1024;
/** Updates come more often than this while the playhead moves. */
const MAX_EXTRAPOLATION_MS = 200;

/** Plays one track on a video or audio element. */
export class MediaSourceDisplay implements Display {
  readonly element: HTMLMediaElement;
  readonly #events: DisplayEvents;
  readonly #feeder = new Feeder();
  readonly #follower: Follower;
  readonly #closed = new AbortController();
  #timeline = new ElementTimeline();
  #writer: SourceBufferWriter | undefined;
  #latest: { queue: SampleQueue; playhead: Playhead; at: number } | undefined;
  #presented: Placement | undefined;

  constructor(type: 'video' | 'audio', events: DisplayEvents) {
    const { signal } = this.#closed;
    this.element = document.createElement(type);
    this.#events = events;
    this.#follower = new Follower(this.element, (error) => events.failed(error));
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
    this.#follower.close();
    this.#writer?.close();
    this.element.remove();
  }

  /** Does nothing while the browser is busy with an append, so only the latest of many jumps costs anything. */
  #work(): void {
    if (!this.#latest || this.#writer?.isBusy) return;
    const { queue, playhead, at } = this.#latest;
    const cue = this.#feeder.follow(queue, playhead.position);
    if (!cue) {
      this.element.pause();
      return;
    }
    if (cue.isJump) {
      this.#timeline.jump();
      this.#follower.jump();
    }
    this.#feed(queue, { ...playhead, position: Math.max(playhead.position, cue.sample.time) }, cue.number);

    const due = this.#timeline.of(cue.number);
    if (!due || !this.#writer || this.#writer.isBusy) return;
    const position = playhead.position + playhead.rate * Math.min(performance.now() - at, MAX_EXTRAPOLATION_MS);
    const { end } = this.#timeline;
    this.#follower.follow({ due, playhead: { ...playhead, position }, end, presented: this.#presented });

    const keyframe = this.#timeline.trim(Math.min(this.element.currentTime * 1000, due.end));
    if (keyframe !== undefined) this.#writer.removeBefore(keyframe);
    else if (queue.isEnded && this.#feeder.next === queue.next) this.#writer.end();
  }

  /** Appends the next samples of one track. */
  #feed(queue: SampleQueue, { position, rate }: Playhead, due: number): void {
    const aheadMs = AHEAD_MS * Math.max(1, rate);
    const needed = due + (queue.reorders ? REORDER_FRAMES : 0);
    const isWanted = (ms: number): boolean =>
      this.#feeder.next <= needed || (this.#feeder.peek()?.decodeTime ?? Number.POSITIVE_INFINITY) <= position + ms;
    const first = this.#feeder.peek();
    // Waiting until half is used up makes for fewer and larger appends.
    if (!first || !isWanted(aheadMs / 2) || !canAppend(first.track)) return;

    const samples: TimedSample[] = [];
    let [track, bytes]: [Track, number] = [first.track, 0];
    for (let sample = this.#feeder.peek(); sample?.track === first.track; sample = this.#feeder.peek()) {
      const placed =
        bytes < MAX_APPEND_BYTES && isWanted(aheadMs) && this.#timeline.place(queue, this.#feeder.next, position);
      if (!placed) break;
      const prepared = queue.reorders ? sample : withLowDelay(sample);
      samples.push({ ...placed, data: prepared.data });
      track = prepared.track;
      bytes += sample.data.length;
      this.#feeder.advance();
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

  /** An element that has failed takes nothing more, so it gets a new source at the next keyframe. */
  #fail(error: unknown): void {
    this.#feeder.fail();
    this.#events.interrupted();
    this.#writer?.close();
    this.#writer = undefined;
    this.#timeline = new ElementTimeline();
    this.#events.failed(undecodable(error));
  }
}
