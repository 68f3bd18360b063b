import type { ShownWidth } from '../display.ts';
import { fillContainer } from '../picture.ts';
import { paintInNextBatch } from './paint-batch.ts';

/**
 * A picture narrower than this many CSS pixels counts as small: its text is unreadable, and a page fits dozens of them.
 */
const SMALL_WIDTH = 240;

/**
 * Draws frames on a canvas that is no larger than it is shown. Small pictures are painted in batches, newest frame
 * only.
 */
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

  /** Takes ownership of the frame, and closes it once it is painted or superseded. */
  show(frame: VideoFrame, time: number): void {
    this.#next?.frame.close();
    this.#next = { frame, time };
    if (this.#shownWidth() < SMALL_WIDTH * devicePixelRatio) paintInNextBatch(this.#paint);
    else this.#paint();
  }

  close(): void {
    this.#next?.frame.close();
    this.#next = undefined;
    this.canvas.remove();
    // A width of 0 frees the canvas's pixels without waiting for the garbage collector.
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
      // The default quality skips pixels when it shrinks by more than half, which turns text into noise.
      context.imageSmoothingQuality = 'medium';
      context.drawImage(frame, 0, 0, width, height);
    }
    frame.close();
    this.#painted(time);
  };
}
