import { avcInit, mediaSegment, sampleOf } from '@invigil/mp4';
import { type Cancel, within } from '@invigil/primitives';
import type { Outlet, StreamOptions } from '../../delivery/stream-writer.ts';
import { type CaptureHost, STALL_MS } from '../capture.ts';
import { Setbacks } from '../encoder-backoff.ts';
import { FRAME_MS, Pacer } from './frame-scheduler.ts';
import { fit, type Size } from './picture.ts';

export interface RenditionOptions {
  stream: StreamOptions;
  limit: Size;
  bitrate: number;
  contentHint: 'text' | 'motion';
}

/** One encoder's life. */
interface Run {
  encoder: VideoEncoder;
  size: Size;
  beganAt: number;
  init?: Uint8Array;
  /** Since when it has held frames and given none. */
  busySince?: number;
}

/** Constrained Baseline, level 4.0: up to 1080p, with no reordered frames. */
export const H264 = 'avc1.42e028';
const MAX_QUEUED_FRAMES = 2;
/** While a window is dragged to another size, its frames are scaled rather than each given a session. */
const MIN_RUN_MS = 2000;
/** An encoder that is to be replaced gets this long for the frame that it holds. */
const DRAIN_MS = 1000;

/** Encodes the newest picture as one stream, whenever its pacer says so. */
export class Rendition {
  readonly #host: CaptureHost;
  readonly #options: RenditionOptions;
  readonly #picture: () => VideoFrame | OffscreenCanvas | undefined;
  readonly #outlet: Outlet;
  readonly #pacer = new Pacer();
  readonly #setbacks: Setbacks;
  #run: Run | undefined;
  #cancelTimer: Cancel | undefined;
  #isStopping = false;

  constructor(host: CaptureHost, options: RenditionOptions, picture: () => VideoFrame | OffscreenCanvas | undefined) {
    this.#host = host;
    this.#options = options;
    this.#picture = picture;
    this.#setbacks = new Setbacks(host.clock);
    this.#outlet = host.outlet(options.stream);
    this.#outlet.on('keyframe', () => {
      this.#pacer.wantKeyframe();
      this.#advance();
    });
  }

  get fault(): string | undefined {
    return this.#setbacks.fault;
  }

  noteChange(): void {
    this.#pacer.noteChange();
    this.#advance();
  }

  tick(): void {
    const now = this.#host.clock.now();
    if (now - (this.#run?.busySince ?? now) > STALL_MS) this.#fail(new Error('The video encoder does not answer.'));
    this.#outlet.tick();
    this.#advance();
  }

  /** Ends with one more frame, so that a still screen's recording reaches to this moment. */
  async finish(): Promise<void> {
    const { clock } = this.#host;
    this.#pacer.noteChange();
    if (clock.now() >= this.#pacer.dueAt(1000 / FRAME_MS)) this.#encode(clock.now());
    this.#isStopping = true;
    const flushed = this.#run?.encoder.flush() ?? Promise.resolve();
    await within(clock, STALL_MS, flushed, () => new Error('The video encoder does not answer.')).catch((error) =>
      this.#fail(error),
    );
    this.stop();
  }

  stop(): void {
    this.#isStopping = true;
    this.#cancelTimer?.();
    this.#endRun();
    this.#outlet.close();
  }

  #advance(): void {
    const { clock, fps } = this.#host;
    const dueAt = (): number => Math.max(this.#pacer.dueAt(fps()), this.#setbacks.retryAt);
    this.#cancelTimer?.();
    if (this.#isStopping) return;
    if (clock.now() >= dueAt()) this.#encode(clock.now());
    const waitMs = dueAt() - clock.now();
    this.#cancelTimer = clock.after(waitMs > 0 ? waitMs : FRAME_MS, () => this.#advance());
  }

  #encode(now: number): void {
    const picture = this.#picture();
    if (!picture || !this.#outlet.isTaking) return;
    let frame: VideoFrame | undefined;
    try {
      frame = new VideoFrame(picture, { timestamp: (now - this.#host.origin) * 1000, duration: FRAME_MS * 1000 });
      const size = fit({ width: frame.displayWidth, height: frame.displayHeight }, this.#options.limit);
      const last = this.#run;
      const isResized = last !== undefined && isOutgrown(last, size, now);
      if (isResized && last.busySince !== undefined && now - last.busySince < DRAIN_MS) return;
      // Without one more frame, the seconds since a still screen's last would lie between two sessions.
      const isLast = last !== undefined && (isResized || this.#outlet.isOutdated) && this.#pacer.needsLast(now);
      const run = last && (isLast || !isResized) ? last : this.#beginRun(size, now);
      if (run.encoder.encodeQueueSize >= MAX_QUEUED_FRAMES) return;
      run.encoder.encode(frame, isLast ? this.#pacer.takeLast(now) : this.#pacer.take(now));
      run.busySince ??= now;
    } catch (error) {
      this.#fail(error);
    } finally {
      frame?.close();
    }
  }

  #beginRun(size: Size, now: number): Run {
    const { bitrate, contentHint } = this.#options;
    this.#endRun();
    const encoder = new VideoEncoder({
      output: (chunk, metadata) => this.#output(run, chunk, metadata?.decoderConfig),
      error: (error) => this.#run === run && this.#fail(error),
    });
    const run: Run = { encoder, size, beganAt: now };
    this.#run = run;
    encoder.configure({
      ...{ codec: H264, ...size, bitrate, contentHint, framerate: 1000 / FRAME_MS, latencyMode: 'realtime' },
      // If the hardware's encoder keeps failing, the browser's own may work.
      hardwareAcceleration: this.#setbacks.count % 3 === 2 ? 'prefer-software' : 'no-preference',
    });
    this.#pacer.wantKeyframe();
    return run;
  }

  #output(run: Run, chunk: EncodedVideoChunk, config: VideoDecoderConfig | undefined): void {
    const { clock, origin } = this.#host;
    try {
      if (config) run.init = avcInit(config, run.size);
      if (!run.init) throw new Error('The encoder did not describe its H.264 stream.');
      const media = mediaSegment([sampleOf(chunk, chunk.timestamp, FRAME_MS * 1000)]);
      const ageMs = clock.now() - origin - chunk.timestamp / 1000;
      run.busySince = undefined;
      this.#setbacks.clear();
      this.#outlet.write({ init: run.init, media, isJoin: chunk.type === 'key', ageMs });
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.#setbacks.add(error);
    this.#endRun();
    this.#outlet.endSession();
    this.#pacer.wantKeyframe();
  }

  #endRun(): void {
    if (this.#run && this.#run.encoder.state !== 'closed') this.#run.encoder.close();
    this.#run = undefined;
  }
}

function isOutgrown({ size, beganAt }: Run, { width, height }: Size, now: number): boolean {
  return (size.width !== width || size.height !== height) && now - beganAt >= MIN_RUN_MS;
}
