import { endMs, type Init, parseFragment, parseInit, Splitter, type TrackEnds } from '@invigil/mp4';
import { type Clock, sleep } from '@invigil/primitives';
import { InvigilError, type Sentinel, type Session } from '@invigil/sentinel';

export interface Mp4SenderOptions {
  /** Opens the input. A loop calls it again for each pass. */
  open(): AsyncIterable<Uint8Array>;
  stream: string;
  loop: boolean;
  clock: Clock;
  signal: AbortSignal;
}

/** The session that is being sent, and where its media timeline lies on the clock. */
interface OpenSession {
  session: Session;
  init: Init;
  initBytes: Uint8Array;
  /** The clock's time at which the media timeline is zero. */
  origin?: number;
  firstDecodeMs?: number;
  /** The total length of the earlier passes of a loop, which is added to each fragment's decode time. */
  shiftMs: number;
  trackEnds?: TrackEnds;
}

const BUFFER_POLL_MS = 250;

/** Sends fragmented MP4 in real time. A looped file stays one session, whose timeline continues from pass to pass. */
export class Mp4Sender {
  readonly #sentinel: Sentinel;
  readonly #options: Mp4SenderOptions;
  readonly #closing = new Set<Promise<void>>();
  #current: OpenSession | undefined;
  #failure: unknown;

  constructor(sentinel: Sentinel, options: Mp4SenderOptions) {
    this.#sentinel = sentinel;
    this.#options = options;
  }

  /** Resolves at the end of the input, or when the signal is aborted. */
  async send(): Promise<void> {
    const { open, loop, signal } = this.#options;
    do {
      const splitter = new Splitter();
      let segments = 0;
      for await (const chunk of open()) {
        for (const { kind, bytes } of splitter.push(chunk)) {
          if (signal.aborted) return;
          if (kind === 'init') this.#onInit(bytes, segments === 0);
          else if (this.#current) await this.#sendFragment(this.#current, bytes);
          segments++;
        }
      }
      splitter.end();
      if (loop && !this.#hasAdvanced()) throw new InvigilError('bad_media', 'This file has no duration to loop.');
    } while (loop);
  }

  /** Closes the session, and resolves when the server has stored every fragment. */
  async close(): Promise<void> {
    this.#closeSession();
    await Promise.all(this.#closing);
    if (this.#failure) throw this.#failure;
  }

  /** Tells whether the last pass moved the timeline on. A loop over a file of no length would never wait. */
  #hasAdvanced(): boolean {
    const current = this.#current;
    return (
      current?.trackEnds !== undefined &&
      endMs(current.init, current.trackEnds) > (current.firstDecodeMs ?? 0) + current.shiftMs
    );
  }

  /** Opens a session for an init segment, unless that segment only starts the next pass of a loop. */
  #onInit(initBytes: Uint8Array, startsPass: boolean): void {
    const current = this.#current;
    if (startsPass && current?.trackEnds && Buffer.compare(current.initBytes, initBytes) === 0) {
      current.shiftMs = endMs(current.init, current.trackEnds) - (current.firstDecodeMs ?? 0);
      return;
    }
    const init = parseInit(initBytes);
    const session = this.#sentinel.open({ stream: this.#options.stream, init: initBytes, canKeyframe: false });
    this.#closeSession();
    this.#current = { session, init, initBytes, shiftMs: 0 };
    session.on('error', (error) => {
      this.#failure ??= error;
    });
  }

  async #sendFragment(current: OpenSession, bytes: Uint8Array): Promise<void> {
    const { clock, signal } = this.#options;
    const { media, decodeMs, duration, trackEnds } = parseFragment(bytes, current);
    current.trackEnds = trackEnds;
    current.firstDecodeMs ??= decodeMs;
    current.origin ??= clock.now() - decodeMs - duration;
    const beganAt = current.origin + decodeMs;
    if (beganAt + duration > clock.now()) await sleep(clock, beganAt + duration - clock.now(), signal);
    while (!this.#sentinel.hasRoomFor(media.length) && !signal.aborted) await sleep(clock, BUFFER_POLL_MS, signal);
    if (this.#failure) throw this.#failure;
    if (signal.aborted) return;
    current.session.send(media, clock.now() - beganAt);
  }

  #closeSession(): void {
    const closing = this.#current?.session
      .close()
      .catch((error: unknown) => {
        this.#failure ??= error;
      })
      .finally(() => closing && this.#closing.delete(closing));
    if (closing) this.#closing.add(closing);
    this.#current = undefined;
  }
}
