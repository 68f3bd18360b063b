import { AHEAD_SHARE, type Settings } from '../options.ts';

/** An amount of media that is buffered and not yet played. */
export interface Amount {
  ms: number;
  bytes: number;
}

/** A strategy can enlarge the high watermark by at most this factor. The limits on memory apply long before that. */
const MAX_SCALE = 1024;

/** Holds the watermarks at which playback stops and resumes, and decides when filling pauses and resumes. */
export class BufferLimits {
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

  /** Returns the high watermark and its unit. The first buffering has a watermark of its own. */
  needed(isFirst: boolean): { by: keyof Amount; amount: number } {
    const { highWatermarkBytes, initialBufferingMs } = this.#settings;
    if (highWatermarkBytes !== undefined) return { by: 'bytes', amount: highWatermarkBytes * this.#scale };
    return { by: 'ms', amount: isFirst ? initialBufferingMs : this.rebufferingMs * this.#scale };
  }

  isLow({ ms, bytes }: Amount): boolean {
    return ms <= 0 || bytes <= (this.#settings.lowWatermarkBytes || -1);
  }

  /** Pauses filling at a maximum. Filling resumes under the minimum, or over HTTP once a tenth has been played. */
  update(ahead: Amount, isHttp: boolean): void {
    const { max } = this;
    const pause = this.#pause;
    if (pause && ahead[pause.by] >= (isHttp ? pause.at * 0.9 : this.#min(pause.by)) && ahead.ms > 0) return;
    const by = ahead.bytes >= max.bytes ? 'bytes' : ahead.ms >= max.ms ? 'ms' : undefined;
    this.#pause = by && { by, at: ahead[by] };
  }

  /**
   * Returns the level at which filling resumes. A default minimum can exceed a maximum that was set, so it is capped.
   */
  #min(by: keyof Amount): number {
    const { minBufferMs, minBufferPercent } = this.#settings;
    const min = by === 'ms' ? minBufferMs : (this.aheadBytes * minBufferPercent) / 100;
    return min < this.max[by] ? min : this.max[by] / 2;
  }
}
