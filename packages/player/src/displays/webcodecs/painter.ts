import type { ShownWidth } from '../display.ts';
import { fillContainer } from '../picture.ts';
import { onNextBeat } from './paint-batch.ts';

/** In CSS pixels. No text can be read in a narrower picture, and a page has room for dozens of them. */
const SMALL_WIDTH = 240;

/** Puts frames on a canvas that is no larger than it is shown. A small one gets only the newest frame of each beat. */
export class Painter {
  readonly canvas: HTMLCanvasElement = Object.assign(document.createElement('canvas'), { width: 0, height: 0 });
  readonly #shownWidth: ShownWidth;
  readonly #painted: (time: number) => void;
  #next: { frame: VideoFrame; time: number } | undefined;

  constructor(shownWidth: ShownWidth, painted: (time: number) => void) {
    this.#shownWidth = shownWidth;
    this.#painted = painted;
    fillContainer(this.canvas);
  }

  /** It closes the frame. */
  show(frame: VideoFrame, time: number): void {
    this.#next?.frame.close();
    this.#next = { frame, time };
    if (this.#shownWidth() < SMALL_WIDTH * devicePixelRatio) onNextBeat(this.#paint);
    else this.#paint();
  }

  close(): void {
    this.#next?.frame.close();
    this.#next = undefined;
    this.canvas.remove();
    // This frees its pixels without waiting for the garbage collector.
    this.canvas.width = 0;
  }

  readonly #paint = (): void => {
    if (!this.#next) return;
    const { frame, time } = this.#next;
    this.#next = undefined;
    const scale = Math.min(1, this.#shownWidth() / frame.displayWidth);
    const [width, height] = [Math.ceil(frame.displayWidth * scale), Math.ceil(frame.displayHeight * scale)];
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
    const context = this.canvas.getContext('2d', { alpha: false });
    if (context) {
      // The default skips pixels when it shrinks by more than half, which turns text into noise.
      context.imageSmoothingQuality = 'medium';
      context.drawImage(frame, 0, 0, width, height);
    }
    frame.close();
    this.#painted(time);
  };
}
