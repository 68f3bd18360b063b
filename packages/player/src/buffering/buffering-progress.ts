import type { Held, Origin } from '../sources/source.ts';
import type { Level, MediaBuffer } from './media-buffer.ts';
import { RateMeter } from './rate-meter.ts';
import type { BufferingEvent, BufferingFormat, BufferingMode, BufferingQuery } from './reports.ts';

/** How far buffering has come, between the low watermark and the high one, and the reports on it. */
export class Gauge {
  readonly incoming = new RateMeter();
  readonly outgoing = new RateMeter();
  readonly #mode: BufferingMode;
  readonly #origin: Origin;
  readonly #buffer: MediaBuffer;
  #percent = 0;
  #missingBytes = -1;
  #isFirst = true;

  constructor(mode: BufferingMode, origin: Origin, buffer: MediaBuffer) {
    this.#mode = mode;
    this.#origin = origin;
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

  /** Buffering starts again. */
  drain(): void {
    this.#percent = 0;
  }

  /** At a live edge there are no watermarks. */
  show(share: number): void {
    this.#percent = Math.floor(share * 100);
    this.#missingBytes = -1;
    this.#isFirst = false;
  }

  /** Once it has reached 100 %, it stays there until `drain`. */
  measure(level: Level): void {
    if (this.#percent === 100) return;
    const { by, amount } = this.#buffer.limits.needed(this.#isFirst);
    const isEnough = level.isComplete || level.isFull || level[by] >= amount;
    if (this.#buffer.isEnded || (level.ms > 0 && isEnough)) this.show(1);
    else {
      const bytesPerUnit = by === 'bytes' ? 1 : this.#buffer.density();
      this.#percent = Math.min(99, Math.floor((100 * level[by]) / (amount || 1)));
      this.#missingBytes = bytesPerUnit < 0 ? -1 : Math.max(1, (amount - level[by]) * bytesPerUnit);
    }
  }

  query(format: BufferingFormat, position: number): BufferingQuery {
    const [lead] = this.#buffer.lanes;
    const { ranges, filling } = (lead && this.#origin.stored?.(lead.stream, format)) ?? this.#inMemory(format);
    const missing = this.#origin.missingBytes(position, this.#buffer.lanes);
    return {
      ...this.event,
      busy: this.#percent < 100,
      start: filling?.start ?? -1,
      stop: filling?.end ?? -1,
      estimatedTotal: missing < 0 ? -1 : this.incoming.timeFor(missing),
      ranges,
    };
  }

  #inMemory(format: BufferingFormat): Held {
    const [lead] = this.#buffer.lanes;
    const [oldest, last] = [lead?.queue.at(lead.queue.first), lead?.loader.last];
    if (!lead || !oldest || !last) return { ranges: [], filling: undefined };
    const end = last.offset + last.size;
    const bytes = lead.loader.lanes.reduce((sum, { queue }) => sum + queue.bytes, 0);
    const filling =
      format === 'time' ? { start: oldest.time, end: lead.queue.end } : { start: Math.max(0, end - bytes), end };
    return { ranges: [filling], filling };
  }
}
