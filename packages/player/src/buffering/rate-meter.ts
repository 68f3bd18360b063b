/** Older measurements fade with this time constant, which is long enough to smooth over a keyframe. */
const DECAY_MS = 10_000;
const MIN_MEASURED_MS = 200;

/** Measures bytes a second, counting only the time during which data was flowing. */
export class RateMeter {
  #bytes = 0;
  #ms = 0;

  /** The rate is -1 until enough has been measured. */
  get rate(): number {
    return this.#ms < MIN_MEASURED_MS || this.#bytes === 0 ? -1 : Math.round((this.#bytes * 1000) / this.#ms);
  }

  count(bytes: number): void {
    this.#bytes += bytes;
  }

  addTime(ms: number): void {
    const kept = Math.exp(-ms / DECAY_MS);
    this.#bytes *= kept;
    this.#ms = (this.#ms + ms) * kept;
  }

  /** Returns the milliseconds that this many bytes will take, or -1 if the rate is not known. */
  timeFor(bytes: number): number {
    return bytes <= 0 ? 0 : this.rate > 0 ? Math.round((bytes * 1000) / this.rate) : -1;
  }
}
