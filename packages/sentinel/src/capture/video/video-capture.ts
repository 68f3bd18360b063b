import type { Cancel } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import type { Capture, CaptureHost } from '../capture.ts';
import { readFrames } from './read-frames.ts';
import { Rendition, type RenditionOptions } from './rendition.ts';
import { THUMBNAIL_SIZE, Thumbnail } from './thumbnail.ts';

export type VideoSource = 'screen' | 'screen-2' | 'camera';

export const FULL_HD = { width: 1920, height: 1080 } as const;
const SCREEN = { limit: FULL_HD, bitrate: 1_000_000, contentHint: 'text' } as const;

// A keyframe of readable text is large, and the server would ask for four a minute however still the screen is.
// So screens open with `canKeyframe: false`, which makes the server keep their last keyframe. They still obey a
// request.
const RENDITIONS: Record<VideoSource, RenditionOptions> = {
  screen: { ...SCREEN, stream: { stream: 'screen', canKeyframe: false } },
  'screen-2': { ...SCREEN, stream: { stream: 'screen-2', canKeyframe: false } },
  camera: { limit: { width: 640, height: 480 }, bitrate: 150_000, contentHint: 'motion', stream: { stream: 'camera' } },
};
const THUMB: RenditionOptions = {
  stream: { stream: 'screen-thumb', alternateOf: 'screen' },
  limit: THUMBNAIL_SIZE,
  bitrate: 80_000,
  contentHint: 'text',
};

/** A track that gives no frame within this time is reported as faulty. */
const FIRST_FRAME_MS = 10_000;

/** Holds a video track's newest frame, and tells its renditions when that has changed. */
export class VideoCapture implements Capture {
  readonly #host: CaptureHost;
  readonly #thumbnail = new Thumbnail();
  readonly #renditions: Rendition[];
  readonly #stopReading: Cancel;
  readonly #beganAt: number;
  #frame: VideoFrame | undefined;
  #blackSince: number | undefined;
  #readFault: string | undefined;

  constructor(source: VideoSource, track: MediaStreamTrack, host: CaptureHost) {
    this.#host = host;
    this.#beganAt = host.clock.now();
    this.#renditions = [new Rendition(host, RENDITIONS[source], () => this.#frame)];
    if (source === 'screen')
      this.#renditions.push(new Rendition(host, THUMB, () => this.#frame && this.#thumbnail.canvas));
    this.#stopReading = readFrames(track, host.clock, {
      frame: (frame) => this.#take(frame),
      failed: (error) => {
        this.#readFault = messageOf(error);
      },
    });
  }

  get blackMs(): number {
    return this.#blackSince === undefined ? 0 : this.#host.clock.now() - this.#blackSince;
  }

  get fault(): string | undefined {
    const isOverdue = !this.#frame && this.#host.clock.now() - this.#beganAt > FIRST_FRAME_MS;
    return this.#readFault ?? (isOverdue ? 'The browser gives no picture.' : this.#renditions[0]?.fault);
  }

  tick(): void {
    for (const rendition of this.#renditions) rendition.tick();
  }

  async finish(): Promise<void> {
    this.#stopReading();
    await Promise.all(this.#renditions.map((rendition) => rendition.finish()));
    this.stop();
  }

  stop(): void {
    this.#stopReading();
    for (const rendition of this.#renditions) rendition.stop();
    this.#frame?.close();
    this.#frame = undefined;
  }

  #take(frame: VideoFrame): void {
    const isResized = frame.displayWidth !== this.#frame?.displayWidth;
    this.#frame?.close();
    this.#frame = frame;
    this.#readFault = undefined;
    if (!this.#thumbnail.draw(frame) && !isResized) return;
    this.#blackSince = this.#thumbnail.isBlack ? (this.#blackSince ?? this.#host.clock.now()) : undefined;
    for (const rendition of this.#renditions) rendition.noteChange();
  }
}
