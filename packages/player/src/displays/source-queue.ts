import { Deque } from '@invigil/shared';

type Operation = (buffer: SourceBuffer) => void;

/** A browser that has stopped taking media is not given more and more of it. */
const MAX_OPERATIONS = 2000;

/** A Media Source on a video element. Every call on its `SourceBuffer` goes through here, one at a time. */
export class SourceQueue {
  readonly #source = new MediaSource();
  readonly #url = URL.createObjectURL(this.#source);
  readonly #operations = new Deque<Operation>();
  readonly #closed = new AbortController();
  readonly #events: { idle(): void; failed(error: unknown): void };
  #buffer: SourceBuffer | undefined;

  constructor(video: HTMLVideoElement, mimeType: string, events: { idle(): void; failed(error: unknown): void }) {
    const { signal } = this.#closed;
    this.#events = events;
    const open = (): void => {
      this.#buffer = this.#source.addSourceBuffer(mimeType);
      this.#buffer.addEventListener('updateend', () => this.#next(), { signal });
      this.#next();
    };
    this.#source.addEventListener('sourceopen', open, { signal, once: true });
    video.addEventListener('error', () => events.failed(new Error(video.error?.message)), { signal });
    video.src = this.#url;
  }

  add(operation: Operation): void {
    this.#operations.push(operation);
    if (this.#operations.length > MAX_OPERATIONS) this.#events.failed(new Error('the browser takes no more media'));
    else if (this.#operations.length === 1) this.#next();
  }

  close(): void {
    this.#closed.abort();
    URL.revokeObjectURL(this.#url);
  }

  #next(): void {
    try {
      while (this.#buffer && !this.#buffer.updating && !this.#closed.signal.aborted) {
        const operation = this.#operations.shift();
        if (operation) operation(this.#buffer);
        else {
          this.#events.idle();
          return;
        }
      }
    } catch (error) {
      this.#events.failed(error);
    }
  }
}
