import type { Readable } from 'node:stream';
import { sleep, systemClock } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import type { InvigilError, Sentinel } from '@invigil/sentinel';
import { OUTPUTS, STILL_SECONDS } from './ffmpeg-arguments.ts';
import { Rendition } from './output-sender.ts';
import { complaintIn, type Screen } from './screen.ts';

const SIZE_POLL_MS = 10_000;
const STALL_MS = 30_000;
/** On a still screen, a capture needs this long to have a frame after its successor's first. */
const OVERLAP_MS = STILL_SECONDS * 1000;
const QUIT_MS = 5000;
const MAX_COMPLAINT_LENGTH = 2000;

/** Why a capture has ended, or needs a successor. */
export interface Ending {
  reason: string;
  isFailure: boolean;
}

/** One run of ffmpeg, which is one session of the screen and one of its small alternate. */
export class Capture {
  /** Resolves when it should be followed by another. It goes on meanwhile, so that no time is missing. */
  readonly outdated: Promise<Ending>;
  readonly #screen: Screen;
  readonly #ending = new AbortController();
  readonly #full: Rendition;
  readonly #thumb: Rendition;
  #aliveAt = performance.now();
  #firstPictureAt: number | undefined;
  #predecessor: Capture | undefined;
  #outdate: (ending: Ending) => void = () => {};

  constructor(screen: Screen, sentinel: Sentinel, refused: (error: InvigilError) => void, predecessor?: Capture) {
    this.outdated = new Promise((resolve) => {
      this.#outdate = resolve;
    });
    this.#predecessor = predecessor;
    this.#screen = screen;
    const isAlive = (): void => {
      this.#aliveAt = performance.now();
      this.#firstPictureAt ??= this.#aliveAt;
      if (this.#aliveAt - this.#firstPictureAt > OVERLAP_MS) this.#relievePredecessor();
    };
    const host = { sentinel, signal: this.#ending.signal, isAlive, refused };
    this.#full = new Rendition({ stream: 'screen' }, host);
    this.#thumb = new Rendition({ stream: 'screen-thumb', alternateOf: 'screen' }, host);
  }

  /** Resolves when ffmpeg is gone. */
  async run(): Promise<Ending> {
    try {
      const size = await this.#screen.size();
      if (!this.#ending.signal.aborted) await this.#runFfmpeg(size);
    } catch (error) {
      this.#fail(error);
    }
    this.#relievePredecessor();
    return this.#ending.signal.reason;
  }

  outdate(reason: string): void {
    this.#outdate({ reason, isFailure: false });
  }

  /** The first ending counts. */
  end(ending: Ending): void {
    this.#ending.abort(ending);
  }

  /** Resolves when all of the screen is stored. The alternate is never recorded, so its fate does not matter. */
  async close(): Promise<void> {
    const [full] = await Promise.allSettled([this.#full.close(), this.#thumb.close()]);
    if (full.status === 'rejected') throw full.reason;
  }

  async #runFfmpeg(size: string): Promise<void> {
    const ffmpeg = this.#screen.capture();
    const fail = (error: unknown): void => this.#fail(error);
    let complaints = '';
    ffmpeg.stderr?.on('data', (text) => {
      complaints = (complaints + text).slice(0, MAX_COMPLAINT_LENGTH);
    });
    ffmpeg.on('error', fail).stdin?.on('error', fail);
    const exited = new Promise((resolve) => ffmpeg.on('close', resolve));

    let cancelKill = (): void => {};
    const quit = (): void => {
      // Unlike a signal, this lets ffmpeg write its last frame on Windows too.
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
    this.#fail(`ffmpeg has stopped: ${complaintIn(complaints || (ffmpeg.signalCode ?? ''))}`);
  }

  async #watch(size: string): Promise<void> {
    const { signal } = this.#ending;
    for (
      await sleep(systemClock, SIZE_POLL_MS, signal);
      !signal.aborted;
      await sleep(systemClock, SIZE_POLL_MS, signal)
    ) {
      if (performance.now() - this.#aliveAt > STALL_MS) throw new Error('ffmpeg sends no pictures.');
      const now = await this.#screen.size();
      if (now !== size) this.outdate(`The screen is now ${now}.`);
    }
  }

  #relievePredecessor(): void {
    this.#predecessor?.end({ reason: 'Another capture has taken over.', isFailure: false });
    this.#predecessor = undefined;
  }

  #fail(error: unknown): void {
    this.end({ reason: messageOf(error), isFailure: true });
  }
}
