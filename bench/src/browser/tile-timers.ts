/** Both times count from the start of the navigation. */
export interface Opening {
  filledMs: number;
  liveMs: number;
}

export interface Observation {
  agesMs: number[];
  paints: number;
}

export interface TileTimers {
  opening(): Promise<Opening>;
  observe(ms: number): Promise<Observation>;
}

/**
 * Runs in the wall's page, so it can use nothing else of this module. A decoded frame's timestamp is the time of its
 * capture, so the age of a tile is known from the last frame that was drawn on it.
 */
export function createTileTimers(tileCount: number): TileTimers {
  // This period shares no factor with the frame interval or the wall's painting, so every phase of those is sampled.
  const SAMPLE_MS = 73;
  const LIVE_MS = 1500;
  const capturedAt = new Map<HTMLCanvasElement, number>();
  let paints = 0;
  const filled = new Promise<number>((resolve) => {
    const { drawImage } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.drawImage = function (source: CanvasImageSource, ...place: number[]) {
      Reflect.apply(drawImage, this, [source, ...place]);
      if (!(source instanceof VideoFrame)) return;
      paints++;
      const isNew = !capturedAt.has(this.canvas);
      capturedAt.set(this.canvas, source.timestamp / 1000);
      if (!isNew || capturedAt.size !== tileCount) return;
      // The second animation frame begins when the first, which has this picture, has been handed to the compositor.
      requestAnimationFrame(() => requestAnimationFrame(() => resolve(performance.now())));
    };
  });
  const agesNow = (): number[] => [...capturedAt.values()].map((time) => Date.now() - time);
  const wait = (ms: number): Promise<void> => new Promise((done) => setTimeout(done, ms));

  return {
    async opening() {
      const filledMs = await filled;
      while (Math.max(...agesNow()) > LIVE_MS) await wait(SAMPLE_MS);
      return { filledMs, liveMs: performance.now() };
    },
    async observe(ms) {
      const agesMs: number[] = [];
      paints = 0;
      const timer = setInterval(() => agesMs.push(...agesNow()), SAMPLE_MS);
      await wait(ms);
      clearInterval(timer);
      return { agesMs, paints };
    },
  };
}
