import type { Track } from '@invigil/mp4';
import type { Sample } from '../../media/sample.ts';

export interface DecoderEvents {
  /** A frame has been decoded. The listener must close it. */
  frame(frame: VideoFrame): void;
  /** The decoder has room for more samples. */
  ready(): void;
  /** The decoder has failed and is closed. The next keyframe creates a new one. */
  failed(error: unknown): void;
}

/** This many queued samples keep a decoder busy, and are few to throw away at a jump. */
const MAX_QUEUED = 8;

/** Returns the timestamp by which a sample's frame is recognised when the decoder outputs it. */
export function timestampOf(sample: Sample): number {
  return Math.round(sample.time * 1000);
}

/** Wraps a `VideoDecoder`, which is reused for tracks of the same codec family and replaced for another family. */
export class Decoder {
  readonly #events: DecoderEvents;
  #decoder: VideoDecoder | undefined;
  #family = '';
  #track: Track | undefined;
  /** Counts the samples that the decoder has been given and has not yet output. */
  #pending = 0;
  #needsKeyframe = true;

  constructor(events: DecoderEvents) {
    this.#events = events;
  }

  get isFull(): boolean {
    return (this.#decoder?.decodeQueueSize ?? 0) >= MAX_QUEUED;
  }

  get needsKeyframe(): boolean {
    return this.#needsKeyframe;
  }

  decode(sample: Sample): void {
    const { track, isKeyframe, data } = sample;
    try {
      const chunk = new EncodedVideoChunk({ type: isKeyframe ? 'key' : 'delta', timestamp: timestampOf(sample), data });
      this.#configuredFor(track).decode(chunk);
      this.#pending++;
      this.#needsKeyframe = false;
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Makes the decoder output the frames that it holds back. */
  flush(): void {
    const decoder = this.#decoder;
    if (this.#needsKeyframe || this.#pending === 0 || decoder?.state !== 'configured') return;
    this.#needsKeyframe = true;
    decoder.flush().catch((error: Error) => {
      if (error.name !== 'AbortError' && decoder === this.#decoder) this.#fail(error);
    });
  }

  /** Drops the samples that are still being decoded. */
  discard(): void {
    if (this.#pending === 0 || this.#decoder?.state !== 'configured') return;
    this.#decoder.reset();
    this.#forget();
  }

  close(): void {
    if (this.#decoder?.state !== 'closed') this.#decoder?.close();
    this.#decoder = undefined;
    this.#forget();
  }

  #forget(): void {
    this.#track = undefined;
    this.#pending = 0;
    this.#needsKeyframe = true;
  }

  #configuredFor(track: Track): VideoDecoder {
    const family = track.codec.slice(0, 3);
    if (family !== this.#family) this.close();
    this.#family = family;
    this.#decoder ??= this.#create();
    if (track !== this.#track) {
      const { codec, width: codedWidth, height: codedHeight } = track;
      // VP9 and AV1 carry their configuration in their keyframes.
      const description = /^(avc|hvc|hev)/.test(codec) ? track.configuration : undefined;
      this.#decoder.configure({ codec, codedWidth, codedHeight, description, optimizeForLatency: true });
      this.#track = track;
    }
    return this.#decoder;
  }

  #create(): VideoDecoder {
    const decoder: VideoDecoder = new VideoDecoder({
      output: (frame) => {
        this.#pending--;
        this.#events.frame(frame);
      },
      error: (error) => decoder === this.#decoder && this.#fail(error),
    });
    decoder.addEventListener('dequeue', () => decoder === this.#decoder && this.#events.ready());
    return decoder;
  }

  #fail(error: unknown): void {
    this.close();
    this.#events.failed(error);
  }
}
