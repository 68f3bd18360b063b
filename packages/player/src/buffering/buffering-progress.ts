import { sumBy } from 'es-toolkit/math';
import type { SourceReader } from '../sources/source.ts';
import type { BufferLevel, MediaBuffer } from './media-buffer.ts';
import { RateMeter } from './rate-meter.ts';
import type { BufferingEvent, BufferingFormat, BufferingMode, BufferingQuery, StoredRanges } from './reports.ts';

/** Tracks how near the buffer is to its high watermark, and builds the buffering events and query results. */
export class BufferingProgress {
  readonly incoming = new RateMeter();
  readonly outgoing = new RateMeter();
  readonly #mode: BufferingMode;
  readonly #reader: SourceReader;
  readonly #buffer: MediaBuffer;
  #percent = 0;
  #missingBytes = -1;
  #isFirst = true;

  constructor(mode: BufferingMode, reader: SourceReader, buffer: MediaBuffer) {
    this.#mode = mode;
    this.#reader = reader;
    this.#buffer = buffer;
  }

  get percent(): number {
    return this.#percent;
  }

  get event(): BufferingEvent {
    const missing = this.#percent === 100 ? 0 : this.#missingBytes;
    return {
      percent: this.#percent,
      mode: this.#mode,
      avgInRate: this.incoming.rate,
      avgOutRate: this.outgoing.rate,
      bufferingLeft: missing < 0 ? -1 : this.incoming.timeFor(missing),
    };
  }

  /** Starts the next buffering at 0 %. */
  reset(): void {
    this.#percent = 0;
  }

  /**
   * Sets the progress directly, from 0 to 1. The live edge needs this, because it has no watermarks to measure against.
   */
  setShare(share: number): void {
    this.#percent = Math.floor(share * 100);
    this.#missingBytes = -1;
    this.#isFirst = false;
  }

  /** Updates the progress from the buffer's level. Once at 100 %, the progress stays there until `reset`. */
  measure(level: BufferLevel): void {
    if (this.#percent === 100) return;
    const { by, amount } = this.#buffer.limits.needed(this.#isFirst);
    const isEnough = level.isComplete || level.isFull || level[by] >= amount;
    if (this.#buffer.isEnded || (level.ms > 0 && isEnough)) this.setShare(1);
    else {
      const bytesPerUnit = by === 'bytes' ? 1 : this.#buffer.density();
      this.#percent = Math.min(99, Math.floor((100 * level[by]) / (amount || 1)));
      this.#missingBytes = bytesPerUnit < 0 ? -1 : Math.max(1, (amount - level[by]) * bytesPerUnit);
    }
  }

  query(format: BufferingFormat, position: number): BufferingQuery {
    const [lead] = this.#buffer.tracks;
    const { ranges, filling } = (lead && this.#reader.stored?.(lead.stream, format)) ?? this.#inMemory(format);
    const missing = this.#reader.missingBytes?.(position, this.#buffer.tracks) ?? -1;
    return {
      ...this.event,
      busy: this.#percent < 100,
      start: filling?.start ?? -1,
      stop: filling?.end ?? -1,
      estimatedTotal: missing < 0 ? -1 : this.incoming.timeFor(missing),
      ranges,
    };
  }

  #inMemory(format: BufferingFormat): StoredRanges {
    const [lead] = this.#buffer.tracks;
    const [oldest, last] = [lead?.queue.at(lead.queue.first), lead?.loader.last];
    if (!lead || !oldest || !last) return { ranges: [], filling: undefined };
    const end = last.offset + last.size;
    const bytes = sumBy(lead.loader.tracks, ({ queue }) => queue.bytes);
    const filling =
      format === 'time' ? { start: oldest.time, end: lead.queue.end } : { start: Math.max(0, end - bytes), end };
    return { ranges: [filling], filling };
  }
}
