import { type Init, parseFragment, parseInit, Splitter } from '@invigil/mp4';
import { sleep, systemClock } from '@invigil/primitives';
import type { InvigilError, Sentinel, Session, SessionOptions } from '@invigil/sentinel';

const BUFFER_POLL_MS = 250;
/** A fragment this late means that the media timeline has paused, as when the computer sleeps. */
const MAX_LAG_MS = 5000;

export interface OutputSenderOwner {
  sentinel: Sentinel;
  /** The owner aborts this when the capture should end. */
  signal: AbortSignal;
  /** Reports that ffmpeg has produced a fragment, or is only waiting for space in the Sentinel's buffer. */
  onAlive(): void;
  onRefused(error: InvigilError): void;
}

/** Sends one output of a running ffmpeg as one session. */
export class OutputSender {
  readonly #options: Pick<SessionOptions, 'stream' | 'alternateOf'>;
  readonly #owner: OutputSenderOwner;
  #open: { session: Session; init: Init } | undefined;
  #isSending = true;
  /** The clock's time at which the media timeline is zero. */
  #origin = Number.POSITIVE_INFINITY;

  constructor(options: Pick<SessionOptions, 'stream' | 'alternateOf'>, owner: OutputSenderOwner) {
    this.#options = options;
    this.#owner = owner;
  }

  /** Sends the output until it ends. If ffmpeg is killed halfway through a fragment, that fragment is dropped. */
  async send(output: AsyncIterable<Uint8Array>): Promise<void> {
    const splitter = new Splitter();
    for await (const chunk of output) {
      for (const { kind, bytes } of splitter.push(chunk)) {
        if (kind === 'init') this.#onInit(bytes);
        else await this.#sendFragment(bytes);
      }
    }
  }

  /** Closes the session, and resolves when the server has stored every fragment. */
  async close(): Promise<void> {
    await this.#open?.session.close();
  }

  #onInit(initBytes: Uint8Array): void {
    const init = parseInit(initBytes);
    const session = this.#owner.sentinel.open({ ...this.#options, init: initBytes, canKeyframe: false });
    session.on('error', (error) => {
      this.#isSending = false;
      this.#owner.onRefused(error);
    });
    this.#open = { session, init };
  }

  async #sendFragment(bytes: Uint8Array): Promise<void> {
    if (!this.#open) return;
    const { sentinel, signal, onAlive } = this.#owner;
    const { media, decodeMs, duration } = parseFragment(bytes, this.#open);
    // A fragment can arrive late but never early, so the earliest estimate of the origin is the best one.
    const origin = systemClock.now() - duration - decodeMs;
    if (origin < this.#origin || origin - this.#origin > MAX_LAG_MS) this.#origin = origin;

    // Waiting here for space in the Sentinel's buffer also pauses ffmpeg, because its pipe is not read meanwhile.
    for (onAlive(); this.#isSending && !sentinel.hasRoomFor(media.length); onAlive()) {
      await sleep(systemClock, BUFFER_POLL_MS, signal);
      if (signal.aborted) this.#isSending = false;
    }
    if (this.#isSending) this.#open.session.send(media, systemClock.now() - this.#origin - decodeMs);
  }
}
