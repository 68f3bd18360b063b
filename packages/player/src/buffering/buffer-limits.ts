import { AHEAD_SHARE, type Settings } from '../options.ts';

/** What is still to be played. */
export interface Amount {
  ms: number;
  bytes: number;
}

/** Beyond this the limits on memory have long taken over. */
const MAX_SCALE = 1024;

/** How much the memory buffer needs before playback goes on, and when it stops and starts filling. */
export class Limits {
  rebufferingMs: number;
  readonly #settings: Settings;
  #scale = 1;
  #pause: { by: keyof Amount; at: number } | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.rebufferingMs = settings.rebufferingMs;
  }

  get aheadBytes(): number {
    return this.#settings.prefetchBytes * AHEAD_SHARE;
  }

  get behindBytes(): number {
    return this.#settings.prefetchBytes - this.aheadBytes;
  }

  get max(): Amount {
    const { maxBufferMs, maxBufferPercent } = this.#settings;
    const ms = Math.max(maxBufferMs, 2 * this.rebufferingMs * this.#scale);
    return { ms, bytes: (this.aheadBytes * maxBufferPercent) / 100 };
  }

  get isFillingPaused(): boolean {
    return this.#pause !== undefined;
  }

  enlarge(factor: number): void {
    if (!(factor > 0)) throw new TypeError('factor must be a number above 0.');
    this.#scale = Math.min(MAX_SCALE, this.#scale * factor);
  }

  /** The high watermark, and what it is measured in. */
  needed(isFirst: boolean): { by: keyof Amount; amount: number } {
    const { highWatermarkBytes, initialBufferingMs } = this.#settings;
    if (highWatermarkBytes !== undefined) return { by: 'bytes', amount: highWatermarkBytes * this.#scale };
    return { by: 'ms', amount: isFirst ? initialBufferingMs : this.rebufferingMs * this.#scale };
  }

  isLow({ ms, bytes }: Amount): boolean {
    return ms <= 0 || bytes <= (this.#settings.lowWatermarkBytes || -1);
  }

  /** Decides whether filling is paused. */
  update(ahead: Amount, isHttp: boolean): void {
    const { max } = this;
    const pause = this.#pause;
    if (pause && ahead[pause.by] >= (isHttp ? pause.at * 0.9 : this.#min(pause.by)) && ahead.ms > 0) return;
    const by = ahead.bytes >= max.bytes ? 'bytes' : ahead.ms >= max.ms ? 'ms' : undefined;
    this.#pause = by && { by, at: ahead[by] };
  }

  /** A default minimum can lie above a maximum that was set. */
  #min(by: keyof Amount): number {
    const { minBufferMs, minBufferPercent } = this.#settings;
    const min = by === 'ms' ? minBufferMs : (this.aheadBytes * minBufferPercent) / 100;
    return min < this.max[by] ? min : this.max[by] / 2;
  }
}
