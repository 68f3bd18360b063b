import type { Readable } from 'node:stream';
import { sleep, systemClock } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import type { InvigilError, Sentinel } from '@invigil/sentinel';
import { MAX_FRAME_GAP_SECONDS, OUTPUTS } from './ffmpeg-arguments.ts';
import { OutputSender } from './output-sender.ts';
import { firstErrorLine, type Screen } from './screen.ts';

const SIZE_POLL_MS = 10_000;
const STALL_MS = 30_000;
/** The previous capture runs this long beside a new one, so that their recordings overlap even on a still screen. */
const OVERLAP_MS = MAX_FRAME_GAP_SECONDS * 1000;
const QUIT_MS = 5000;
const MAX_STDERR_LENGTH = 2000;

/** Says why a capture has ended, or should be restarted. */
export interface EndCause {
  reason: string;
  isFailure: boolean;
}

/** One run of ffmpeg. It sends the screen as one session, and a thumbnail of it as another. */
export class Capture {
  /** Resolves when a new capture should replace this one. This one runs on until then, so no time goes unrecorded. */
  readonly restartRequested: Promise<EndCause>;
  readonly #screen: Screen;
  readonly #ending = new AbortController();
  readonly #full: OutputSender;
  readonly #thumb: OutputSender;
  #aliveAt = performance.now();
  #firstPictureAt: number | undefined;
  #predecessor: Capture | undefined;
  #resolveRestart: (cause: EndCause) => void = () => {};

  constructor(screen: Screen, sentinel: Sentinel, onRefused: (error: InvigilError) => void, predecessor?: Capture) {
    this.restartRequested = new Promise((resolve) => {
      this.#resolveRestart = resolve;
    });
    this.#predecessor = predecessor;
    this.#screen = screen;
    const onAlive = (): void => {
      this.#aliveAt = performance.now();
      this.#firstPictureAt ??= this.#aliveAt;
      if (this.#aliveAt - this.#firstPictureAt > OVERLAP_MS) this.#endPredecessor();
    };
    const owner = { sentinel, signal: this.#ending.signal, onAlive, onRefused };
    this.#full = new OutputSender({ stream: 'screen' }, owner);
    this.#thumb = new OutputSender({ stream: 'screen-thumb', alternateOf: 'screen' }, owner);
  }

  /** Resolves when ffmpeg has exited. */
  async run(): Promise<EndCause> {
    try {
      const size = await this.#screen.size();
      if (!this.#ending.signal.aborted) await this.#runFfmpeg(size);
    } catch (error) {
      this.#fail(error);
    }
    this.#endPredecessor();
    return this.#ending.signal.reason;
  }

  requestRestart(reason: string): void {
    this.#resolveRestart({ reason, isFailure: false });
  }

  /** Stops ffmpeg. If this is called more than once, `run` reports the first cause. */
  end(cause: EndCause): void {
    this.#ending.abort(cause);
  }

  /** Resolves when the screen's session is stored. The thumbnail is never recorded, so its failure is ignored. */
  async close(): Promise<void> {
    const [full] = await Promise.allSettled([this.#full.close(), this.#thumb.close()]);
    if (full.status === 'rejected') throw full.reason;
  }

  async #runFfmpeg(size: string): Promise<void> {
    const ffmpeg = this.#screen.capture();
    const fail = (error: unknown): void => this.#fail(error);
    let stderr = '';
    ffmpeg.stderr?.on('data', (text) => {
      stderr = (stderr + text).slice(0, MAX_STDERR_LENGTH);
    });
    ffmpeg.on('error', fail).stdin?.on('error', fail);
    const exited = new Promise((resolve) => ffmpeg.on('close', resolve));

    let cancelKill = (): void => {};
    const quit = (): void => {
      // The key q, unlike a signal, lets ffmpeg write its last frame on Windows too.
      ffmpeg.stdin?.end('q');
      cancelKill = systemClock.after(QUIT_MS, () => ffmpeg.kill('SIGKILL'));
    };
    this.#ending.signal.addEventListener('abort', quit);
    this.#watch(size).catch(fail);
    await Promise.all([
      this.#full.send(ffmpeg.stdio[OUTPUTS.screen] as Readable).catch(fail),
      this.#thumb.send(ffmpeg.stdio[OUTPUTS.thumb] as Readable).catch(fail),
      exited,
    ]);
    this.#ending.signal.removeEventListener('abort', quit);
    cancelKill();
    this.#fail(`ffmpeg has stopped: ${firstErrorLine(stderr || (ffmpeg.signalCode ?? ''))}`);
  }

  async #watch(size: string): Promise<void> {
    const { signal } = this.#ending;
    while (true) {
      await sleep(systemClock, SIZE_POLL_MS, signal);
      if (signal.aborted) return;
      if (performance.now() - this.#aliveAt > STALL_MS) throw new Error('ffmpeg sends no pictures.');
      const now = await this.#screen.size();
      if (now !== size) this.requestRestart(`The screen is now ${now}.`);
    }
  }

  #endPredecessor(): void {
    this.#predecessor?.end({ reason: 'Another capture has taken over.', isFailure: false });
    this.#predecessor = undefined;
  }

  #fail(error: unknown): void {
    this.end({ reason: messageOf(error), isFailure: true });
  }
}
