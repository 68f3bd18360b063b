import { type Init, parseFragment, parseInit, Splitter } from '@invigil/mp4';
import { sleep, systemClock } from '@invigil/primitives';
import type { InvigilError, Sentinel, Session, SessionOptions } from '@invigil/sentinel';

const ROOM_POLL_MS = 250;
/** A fragment that comes this much later than its timeline says shows that the timeline has stood still. */
const MAX_LAG_MS = 5000;

export interface RenditionHost {
  sentinel: Sentinel;
  /** Aborted when the capture is to end. */
  signal: AbortSignal;
  /** The capture has produced something, or is being kept waiting. */
  isAlive(): void;
  refused(error: InvigilError): void;
}

/** One output of a running ffmpeg, sent as one session. */
export class Rendition {
  readonly #options: Pick<SessionOptions, 'stream' | 'alternateOf'>;
  readonly #host: RenditionHost;
  #open: { session: Session; init: Init } | undefined;
  #takesMore = true;
  #origin = Number.POSITIVE_INFINITY;

  constructor(options: Pick<SessionOptions, 'stream' | 'alternateOf'>, host: RenditionHost) {
    this.#options = options;
    this.#host = host;
  }

  /** Reads to the end. The half fragment that a killed ffmpeg leaves is dropped. */
  async send(output: AsyncIterable<Uint8Array>): Promise<void> {
    const splitter = new Splitter();
    for await (const chunk of output) {
      for (const { kind, bytes } of splitter.push(chunk)) {
        if (kind === 'init') this.#begin(bytes);
        else await this.#sendFragment(bytes);
      }
    }
  }

  /** Resolves when all that was sent is stored. */
  async close(): Promise<void> {
    await this.#open?.session.close();
  }

  #begin(initBytes: Uint8Array): void {
    const init = parseInit(initBytes);
    const session = this.#host.sentinel.open({ ...this.#options, init: initBytes, canKeyframe: false });
    session.on('error', (error) => {
      this.#takesMore = false;
      this.#host.refused(error);
    });
    this.#open = { session, init };
  }

  async #sendFragment(bytes: Uint8Array): Promise<void> {
    if (!this.#open) return;
    const { sentinel, signal, isAlive } = this.#host;
    const { media, decodeMs, duration } = parseFragment(bytes, this.#open);
    // No fragment comes before its end, so the earliest one shows best where the timeline began.
    const origin = systemClock.now() - duration - decodeMs;
    if (origin < this.#origin || origin - this.#origin > MAX_LAG_MS) this.#origin = origin;

    // While its pipe is not read, ffmpeg captures nothing.
    for (isAlive(); this.#takesMore && !sentinel.hasRoomFor(media.length); isAlive()) {
      await sleep(systemClock, ROOM_POLL_MS, signal);
      if (signal.aborted) this.#takesMore = false;
    }
    if (this.#takesMore) this.#open.session.send(media, systemClock.now() - this.#origin - decodeMs);
  }
}
