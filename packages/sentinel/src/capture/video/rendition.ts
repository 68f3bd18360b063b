import { avcInit, mediaSegment, sampleOf } from '@invigil/mp4';
import { type Cancel, within } from '@invigil/primitives';
import { MAX_FPS } from '@invigil/protocol';
import type { StreamOptions, StreamWriter } from '../../delivery/stream-writer.ts';
import { type CaptureHost, STALL_MS } from '../capture.ts';
import { EncoderBackoff } from '../encoder-backoff.ts';
import { FRAME_MS, FrameScheduler } from './frame-scheduler.ts';
import { fit, type Size } from './picture.ts';

export interface RenditionOptions {
  stream: StreamOptions;
  limit: Size;
  bitrate: number;
  contentHint: 'text' | 'motion';
}

/** The state of one encoder, from its creation until it is closed. */
interface EncoderRun {
  encoder: VideoEncoder;
  size: Size;
  beganAt: number;
  init?: Uint8Array;
  /** When the encoder was given the first frame since its last output. */
  busySince?: number;
}

/** This is Constrained Baseline at level 4.0, which allows up to 1080p and never reorders frames. */
export const H264 = 'avc1.42e028';
const MAX_QUEUED_FRAMES = 2;
/** An encoder is kept at least this long, so that dragging a window's edge does not begin a session for each frame. */
const MIN_RUN_MS = 2000;
/** Before an encoder is replaced, it gets this long to output the frame that it still holds. */
const DRAIN_MS = 1000;

const stalled = (): Error => new Error('The video encoder does not answer.');

/** Encodes the newest picture as one stream, whenever the scheduler says that a frame is due. */
export class Rendition {
  readonly #host: CaptureHost;
  readonly #options: RenditionOptions;
  readonly #picture: () => VideoFrame | OffscreenCanvas | undefined;
  readonly #writer: StreamWriter;
  readonly #scheduler = new FrameScheduler();
  readonly #backoff: EncoderBackoff;
  #run: EncoderRun | undefined;
  #cancelTimer: Cancel | undefined;
  #isStopping = false;

  constructor(host: CaptureHost, options: RenditionOptions, picture: () => VideoFrame | OffscreenCanvas | undefined) {
    this.#host = host;
    this.#options = options;
    this.#picture = picture;
    this.#backoff = new EncoderBackoff(host.clock);
    this.#writer = host.openStream(options.stream);
    this.#writer.on('keyframe', () => {
      this.#scheduler.wantKeyframe();
      this.#advance();
    });
  }

  get fault(): string | undefined {
    return this.#backoff.fault;
  }

  noteChange(): void {
    this.#scheduler.noteChange();
    this.#advance();
  }

  tick(): void {
    const now = this.#host.clock.now();
    if (now - (this.#run?.busySince ?? now) > STALL_MS) this.#fail(stalled());
    this.#writer.tick();
    this.#advance();
  }

  /** Encodes one more frame before stopping, so that the recording of a still screen reaches this moment. */
  async finish(): Promise<void> {
    const { clock } = this.#host;
    this.#scheduler.noteChange();
    if (clock.now() >= this.#scheduler.dueAt(MAX_FPS)) this.#encode(clock.now());
    this.#isStopping = true;
    const flushed = this.#run?.encoder.flush() ?? Promise.resolve();
    await within(clock, STALL_MS, flushed, stalled).catch((error) => this.#fail(error));
    this.stop();
  }

  stop(): void {
    this.#isStopping = true;
    this.#cancelTimer?.();
    this.#endRun();
    this.#writer.close();
  }

  #advance(): void {
    const { clock, fps } = this.#host;
    const dueAt = (): number => Math.max(this.#scheduler.dueAt(fps()), this.#backoff.retryAt);
    this.#cancelTimer?.();
    if (this.#isStopping) return;
    if (clock.now() >= dueAt()) this.#encode(clock.now());
    const waitMs = dueAt() - clock.now();
    this.#cancelTimer = clock.after(waitMs > 0 ? waitMs : FRAME_MS, () => this.#advance());
  }

  #encode(now: number): void {
    const picture = this.#picture();
    if (!picture || !this.#writer.isAccepting) return;
    let frame: VideoFrame | undefined;
    try {
      frame = new VideoFrame(picture, { timestamp: (now - this.#host.origin) * 1000, duration: FRAME_MS * 1000 });
      const size = fit({ width: frame.displayWidth, height: frame.displayHeight }, this.#options.limit);
      const last = this.#run;
      const isResized = last !== undefined && needsResize(last, size, now);
      if (isResized && last.busySince !== undefined && now - last.busySince < DRAIN_MS) return;
      // A still screen's last frame may be seconds old. The old session gets one more, so that no gap follows it.
      const isLast = last !== undefined && (isResized || this.#writer.isOutdated) && this.#scheduler.needsLast(now);
      const run = last && (isLast || !isResized) ? last : this.#beginRun(size, now);
      if (run.encoder.encodeQueueSize >= MAX_QUEUED_FRAMES) return;
      run.encoder.encode(frame, isLast ? this.#scheduler.takeLast(now) : this.#scheduler.take(now));
      run.busySince ??= now;
    } catch (error) {
      this.#fail(error);
    } finally {
      frame?.close();
    }
  }

  #beginRun(size: Size, now: number): EncoderRun {
    const { bitrate, contentHint } = this.#options;
    this.#endRun();
    const encoder = new VideoEncoder({
      output: (chunk, metadata) => this.#output(run, chunk, metadata?.decoderConfig),
      error: (error) => this.#run === run && this.#fail(error),
    });
    const run: EncoderRun = { encoder, size, beganAt: now };
    this.#run = run;
    encoder.configure({
      ...{ codec: H264, ...size, bitrate, contentHint, framerate: MAX_FPS, latencyMode: 'realtime' },
      // If the hardware's encoder keeps failing, the browser's own may work.
      hardwareAcceleration: this.#backoff.failures % 3 === 2 ? 'prefer-software' : 'no-preference',
    });
    this.#scheduler.wantKeyframe();
    return run;
  }

  #output(run: EncoderRun, chunk: EncodedVideoChunk, config: VideoDecoderConfig | undefined): void {
    const { clock, origin } = this.#host;
    try {
      if (config) run.init = avcInit(config, run.size);
      if (!run.init) throw new Error('The encoder did not describe its H.264 stream.');
      const media = mediaSegment([sampleOf(chunk, chunk.timestamp, FRAME_MS * 1000)]);
      const ageMs = clock.now() - origin - chunk.timestamp / 1000;
      run.busySince = undefined;
      this.#backoff.reset();
      this.#writer.write({ init: run.init, media, isJoin: chunk.type === 'key', ageMs });
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.#backoff.fail(error);
    this.#endRun();
    this.#writer.endSession();
    this.#scheduler.wantKeyframe();
  }

  #endRun(): void {
    if (this.#run && this.#run.encoder.state !== 'closed') this.#run.encoder.close();
    this.#run = undefined;
  }
}

function needsResize({ size, beganAt }: EncoderRun, { width, height }: Size, now: number): boolean {
  return (size.width !== width || size.height !== height) && now - beganAt >= MIN_RUN_MS;
}
