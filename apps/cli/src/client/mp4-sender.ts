import { endMs, type Init, parseFragment, parseInit, Splitter, type TrackEnds } from '@invigil/mp4';
import { type Clock, sleep } from '@invigil/primitives';
import { InvigilError, type Sentinel, type Session } from '@invigil/sentinel';

export interface PlayOptions {
  /** Called once for each pass. */
  open(): AsyncIterable<Uint8Array>;
  stream: string;
  loop: boolean;
  /** Begins as if it had been playing for this long. */
  headStartMs?: number;
  clock: Clock;
  signal: AbortSignal;
}

/** A session, and how its media timeline lies on the clock. */
interface Run {
  session: Session;
  init: Init;
  initBytes: Uint8Array;
  origin?: number;
  firstDecodeMs?: number;
  shiftMs: number;
  trackEnds?: TrackEnds;
}

const ROOM_POLL_MS = 250;

/** Sends fragmented MP4 in real time. Looping goes on in the same session, with the timeline moved on. */
export class Playback {
  readonly #sentinel: Sentinel;
  readonly #options: PlayOptions;
  readonly #closing = new Set<Promise<void>>();
  #run: Run | undefined;
  #failure: unknown;
  #sent = 0;

  constructor(sentinel: Sentinel, options: PlayOptions) {
    this.#sentinel = sentinel;
    this.#options = options;
  }

  /** Resolves with the number of fragments at the end of the input, or when the signal is aborted. */
  async play(): Promise<number> {
    const { open, loop, signal } = this.#options;
    do {
      const splitter = new Splitter();
      let segments = 0;
      for await (const chunk of open()) {
        for (const { kind, bytes } of splitter.push(chunk)) {
          if (signal.aborted) return this.#sent;
          if (kind === 'init') this.#begin(bytes, segments === 0);
          else if (this.#run) await this.#send(this.#run, bytes);
          segments++;
        }
      }
      splitter.end();
      if (loop && !this.#hasAdvanced()) throw new InvigilError('bad_media', 'This file has no duration to loop.');
    } while (loop);
    return this.#sent;
  }

  /** Resolves when all that was sent is stored. */
  async close(): Promise<void> {
    this.#closeRun();
    await Promise.all(this.#closing);
    if (this.#failure) throw this.#failure;
  }

  #hasAdvanced(): boolean {
    const run = this.#run;
    return run?.trackEnds !== undefined && endMs(run.init, run.trackEnds) > (run.firstDecodeMs ?? 0) + run.shiftMs;
  }

  #begin(initBytes: Uint8Array, startsPass: boolean): void {
    const run = this.#run;
    if (startsPass && run?.trackEnds && Buffer.compare(run.initBytes, initBytes) === 0) {
      run.shiftMs = endMs(run.init, run.trackEnds) - (run.firstDecodeMs ?? 0);
      return;
    }
    const init = parseInit(initBytes);
    const session = this.#sentinel.open({ stream: this.#options.stream, init: initBytes, canKeyframe: false });
    this.#closeRun();
    this.#run = { session, init, initBytes, shiftMs: 0 };
    session.on('error', (error) => {
      this.#failure ??= error;
    });
  }

  async #send(run: Run, bytes: Uint8Array): Promise<void> {
    const { clock, signal, headStartMs = 0 } = this.#options;
    const { media, decodeMs, duration, trackEnds } = parseFragment(bytes, run);
    run.trackEnds = trackEnds;
    run.firstDecodeMs ??= decodeMs;
    run.origin ??= clock.now() - decodeMs - duration - headStartMs;
    const beganAt = run.origin + decodeMs;
    if (beganAt + duration > clock.now()) await sleep(clock, beganAt + duration - clock.now(), signal);
    while (!this.#sentinel.hasRoomFor(media.length) && !signal.aborted) await sleep(clock, ROOM_POLL_MS, signal);
    if (this.#failure) throw this.#failure;
    if (signal.aborted) return;
    run.session.send(media, clock.now() - beganAt);
    this.#sent++;
  }

  #closeRun(): void {
    const closing = this.#run?.session
      .close()
      .catch((error: unknown) => {
        this.#failure ??= error;
      })
      .finally(() => closing && this.#closing.delete(closing));
    if (closing) this.#closing.add(closing);
    this.#run = undefined;
  }
}
