import { InvigilError, messageOf } from '@invigil/protocol';

const GESTURES = ['click', 'keydown', 'touchend'];

/**
 * Starts a media element. If the browser blocks autoplay, this reports it once and retries at the next user gesture.
 */
export class Autoplay {
  readonly #element: HTMLMediaElement;
  readonly #failed: (error: InvigilError) => void;
  readonly #closed = new AbortController();
  #isWanted = false;
  #isBlocked = false;
  #hasReported = false;

  constructor(element: HTMLMediaElement, failed: (error: InvigilError) => void) {
    this.#element = element;
    this.#failed = failed;
  }

  play(): void {
    this.#isWanted = true;
    if (this.#isBlocked) this.#report();
    // An element that has ended is left alone, because `play` would rewind it.
    else if (this.#element.paused && !this.#element.ended) this.#element.play().catch((error) => this.#refused(error));
  }

  pause(): void {
    this.#isWanted = false;
    this.#element.pause();
  }

  close(): void {
    this.#closed.abort();
  }

  #refused(error: unknown): void {
    const name = error instanceof Error ? error.name : '';
    // A pause interrupts a start, and bad media is reported by the element's own event.
    if (name === 'AbortError' || name === 'NotSupportedError' || this.#closed.signal.aborted) return;
    if (name === 'NotAllowedError') this.#awaitGesture();
    else this.#failed(new InvigilError('bad_media', `playback did not start: ${messageOf(error)}`, { cause: error }));
  }

  #awaitGesture(): void {
    this.#isBlocked = true;
    this.#report();
    for (const type of GESTURES) {
      document.addEventListener(type, this.#retry, { capture: true, signal: this.#closed.signal });
    }
  }

  readonly #retry = (): void => {
    this.#isBlocked = false;
    if (this.#isWanted) this.play();
  };

  #report(): void {
    const isAudio = this.#element instanceof HTMLAudioElement;
    if (this.#hasReported || (isAudio && this.#element.muted)) return;
    this.#hasReported = true;
    const what = isAudio ? 'sound' : 'video';
    this.#failed(new InvigilError('forbidden', `the browser holds ${what} back until you click or press a key`));
  }
}
