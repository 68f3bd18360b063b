import { initSegment, mediaSegment, mimeTypeOf, type TimedSample, type Track } from '@invigil/mp4';
import { concat } from '@invigil/primitives';

export interface WriterEvents {
  /** The writer is ready for the next call. */
  idle(): void;
  failed(error: unknown): void;
}

/** An iPhone has only `ManagedMediaSource`. */
function sourceClass(): typeof MediaSource | undefined {
  const scope: { MediaSource?: typeof MediaSource; ManagedMediaSource?: typeof MediaSource } = globalThis;
  return scope.MediaSource ?? scope.ManagedMediaSource;
}

const appendable = new WeakMap<Track, boolean>();

export function canAppend(track: Track): boolean {
  const answer = appendable.get(track) ?? sourceClass()?.isTypeSupported(mimeTypeOf([track])) ?? false;
  appendable.set(track, answer);
  return answer;
}

/** Attaches a Media Source to an element, and makes every call on its `SourceBuffer`. Callers wait while `isBusy`. */
export class SourceBufferWriter {
  readonly #element: HTMLMediaElement;
  readonly #events: WriterEvents;
  readonly #source = new (sourceClass() ?? MediaSource)();
  readonly #url = URL.createObjectURL(this.#source);
  readonly #closed = new AbortController();
  #buffer: SourceBuffer | undefined;
  #track: Track | undefined;
  #isBusy = false;

  constructor(element: HTMLMediaElement, events: WriterEvents) {
    this.#element = element;
    this.#events = events;
    element.addEventListener('error', () => events.failed(new Error(element.error?.message)), this.#untilClosed);
    // A `ManagedMediaSource` opens only if remote playback is disabled.
    element.disableRemotePlayback = true;
    element.src = this.#url;
  }

  get isBusy(): boolean {
    return this.#isBusy;
  }

  append(track: Track, samples: readonly TimedSample[]): void {
    const write = (): void =>
      this.#begin(() => {
        const media = mediaSegment(samples);
        const bytes = track === this.#track ? media : concat([initSegment(track), media]);
        this.#bufferFor(track).appendBuffer(bytes);
      });
    this.#isBusy = true;
    if (this.#buffer) write();
    else this.#source.addEventListener('sourceopen', write, { ...this.#untilClosed, once: true });
  }

  /**
   * A browser extends a removal up to the next keyframe, so the removal stops just short of the keyframe that must
   * stay.
   */
  removeBefore(keyframeMs: number): void {
    this.#begin(() => this.#buffer?.remove(0, (keyframeMs - 0.5) / 1000));
  }

  /** Makes the decoder output the frames that it holds back. A later append is still accepted. */
  end(): void {
    if (this.#source.readyState === 'open') this.#source.endOfStream();
  }

  /** Frees the element's decoder, and blanks it. */
  close(): void {
    this.#closed.abort();
    this.#element.removeAttribute('src');
    this.#element.load();
    URL.revokeObjectURL(this.#url);
  }

  get #untilClosed(): AddEventListenerOptions {
    return { signal: this.#closed.signal };
  }

  #bufferFor(track: Track): SourceBuffer {
    if (!this.#buffer) {
      this.#buffer = this.#source.addSourceBuffer(mimeTypeOf([track]));
      let hasFailed = false;
      const finish = (event: Event): void => {
        // After a refused append the writer stays busy, until the element reports the reason.
        hasFailed ||= event.type === 'error';
        this.#isBusy = hasFailed;
        if (!hasFailed) this.#events.idle();
      };
      for (const type of ['error', 'updateend']) this.#buffer.addEventListener(type, finish, this.#untilClosed);
    } else if (track.codec !== this.#track?.codec) this.#buffer.changeType(mimeTypeOf([track]));
    this.#track = track;
    return this.#buffer;
  }

  #begin(operation: () => void): void {
    this.#isBusy = true;
    try {
      operation();
    } catch (error) {
      this.#events.failed(this.#element.error ? new Error(this.#element.error.message) : error);
    }
  }
}
