import type { Track } from '@invigil/mp4';
import type { Sample } from '../../media/sample.ts';

export interface DecoderEvents {
  /** The receiver closes it. */
  frame(frame: VideoFrame): void;
  /** It has room for more. */
  ready(): void;
  /** The decoder is gone. The next keyframe makes a new one. */
  failed(error: unknown): void;
}

/** Enough to keep a decoder busy, and little to throw away at a jump. */
const MAX_QUEUED = 8;

/** What a sample's frame is known by when it comes out. */
export function timestampOf(sample: Sample): number {
  return Math.round(sample.time * 1000);
}

/** A `VideoDecoder` that is kept across tracks of one kind of codec, and replaced for another. */
export class Decoder {
  readonly #events: DecoderEvents;
  #decoder: VideoDecoder | undefined;
  #family = '';
  #track: Track | undefined;
  /** Samples that went in and have not come out. */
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

  /** Asks for the frames that are held back. */
  flush(): void {
    const decoder = this.#decoder;
    if (this.#needsKeyframe || this.#pending === 0 || decoder?.state !== 'configured') return;
    this.#needsKeyframe = true;
    decoder.flush().catch((error: Error) => {
      if (error.name !== 'AbortError' && decoder === this.#decoder) this.#fail(error);
    });
  }

  /** Drops what is on its way through. */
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
