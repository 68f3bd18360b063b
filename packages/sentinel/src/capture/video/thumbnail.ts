import { isSame } from '@invigil/primitives';
import { isBlack, type Size } from './picture.ts';

export const THUMBNAIL_SIZE: Size = { width: 480, height: 270 };

/** Holds a small copy of the newest frame, which is used to detect changes and is encoded as `screen-thumb`. */
export class Thumbnail {
  readonly canvas: OffscreenCanvas = new OffscreenCanvas(THUMBNAIL_SIZE.width, THUMBNAIL_SIZE.height);
  readonly #context: OffscreenCanvasRenderingContext2D;
  #pixels: Uint32Array | undefined;

  constructor() {
    const context = this.canvas.getContext('2d', { alpha: false, willReadFrequently: true });
    if (!context) throw new Error('The browser gave no canvas to draw on.');
    // This quality averages all pixels. The default samples only some, and would miss a newly typed full stop.
    context.imageSmoothingQuality = 'medium';
    this.#context = context;
  }

  get isBlack(): boolean {
    return this.#pixels !== undefined && isBlack(this.#pixels);
  }

  /** Returns whether the frame differs from the one before. */
  draw(frame: VideoFrame): boolean {
    const { width, height } = THUMBNAIL_SIZE;
    const scale = Math.min(width / frame.displayWidth, height / frame.displayHeight);
    const [drawnWidth, drawnHeight] = [frame.displayWidth * scale, frame.displayHeight * scale];
    this.#context.fillRect(0, 0, width, height);
    this.#context.drawImage(frame, (width - drawnWidth) / 2, (height - drawnHeight) / 2, drawnWidth, drawnHeight);
    const before = this.#pixels;
    this.#pixels = new Uint32Array(this.#context.getImageData(0, 0, width, height).data.buffer);
    return !isSame(this.#pixels, before);
  }
}
