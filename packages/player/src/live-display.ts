import { type Init, parseFragment } from '@invigil/shared';
import { SourceQueue } from './displays/source-queue.ts';

/** Beyond this and its newest fragment, the picture jumps ahead. */
const MAX_LAG_SECONDS = 0.6;
const TRIM_SECONDS = 10;

/** Shows the newest picture of one session on a video element. It starts, and recovers, at a join fragment. */
export class LiveDisplay {
  readonly #video: HTMLVideoElement;
  readonly #init: Init;
  readonly #initBytes: Uint8Array<ArrayBuffer>;
  readonly #failed: (error: unknown) => void;
  #queue: SourceQueue | undefined;
  #endMs = 0;
  #lastDurationMs = 0;
  /** Where the join fragments in the buffer start, in seconds. */
  #joins: number[] = [];

  constructor(video: HTMLVideoElement, init: Init, bytes: Uint8Array<ArrayBuffer>, failed: (error: unknown) => void) {
    this.#video = video;
    this.#init = init;
    this.#initBytes = bytes;
    this.#failed = failed;
  }

  add(fragment: Uint8Array, isJoin: boolean): void {
    if (isJoin) this.#queue ??= this.#start();
    if (!this.#queue) return;
    // Chromium drops frames after a gap in the timeline, and a variable rate or a skip leaves one. So there are none.
    const init = this.#init;
    const { decodeMs, duration } = parseFragment(fragment, { init });
    const { media } = parseFragment(fragment, { init, shiftMs: this.#endMs - decodeMs });
    if (isJoin) this.#joins.push(this.#endMs / 1000);
    this.#endMs += duration;
    this.#lastDurationMs = duration;
    this.#queue.add((buffer) => buffer.appendBuffer(media as Uint8Array<ArrayBuffer>));
  }

  /** Leaves the last picture on the element. */
  close(): void {
    this.#queue?.close();
    this.#queue = undefined;
  }

  #start(): SourceQueue {
    this.#endMs = 0;
    this.#joins = [];
    const queue = new SourceQueue(this.#video, this.#init.mimeType, {
      idle: () => this.#followLiveEdge(),
      failed: (error) => {
        this.close();
        this.#failed(error);
      },
    });
    queue.add((buffer) => buffer.appendBuffer(this.#initBytes));
    return queue;
  }

  #followLiveEdge(): void {
    const video = this.#video;
    const newest = (this.#endMs - this.#lastDurationMs) / 1000;
    const start = video.buffered.length > 0 ? video.buffered.start(0) : 0;
    const isBehind = newest - video.currentTime > MAX_LAG_SECONDS + this.#lastDurationMs / 1000;
    if (!video.seeking && (isBehind || video.currentTime < start)) video.currentTime = Math.max(start, newest);
    if (video.paused && !document.hidden) {
      // A new source, and a browser that saves power, interrupt this. The next fragment tries again.
      video.play().catch((error: Error) => error.name === 'AbortError' || this.#failed(error));
    }

    // `remove` takes everything up to the next keyframe, so it has to end at one that has been passed.
    const passed = this.#joins.findLast((join) => join < video.currentTime);
    if (passed === undefined || passed - (this.#joins[0] ?? passed) < TRIM_SECONDS) return;
    this.#joins = this.#joins.filter((join) => join >= passed);
    this.#queue?.add((buffer) => buffer.remove(0, passed - 0.001));
  }
}
