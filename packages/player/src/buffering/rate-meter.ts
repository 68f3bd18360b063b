/** Older seconds count less and less. This is long enough to smooth over a keyframe. */
const MEMORY_MS = 10_000;
const MIN_MEASURED_MS = 200;

/** Bytes a second, over the time that something was flowing. */
export class RateMeter {
  #bytes = 0;
  #ms = 0;

  /** -1 until it is known. */
  get rate(): number {
    return this.#ms < MIN_MEASURED_MS || this.#bytes === 0 ? -1 : Math.round((this.#bytes * 1000) / this.#ms);
  }

  count(bytes: number): void {
    this.#bytes += bytes;
  }

  flowed(ms: number): void {
    const kept = Math.exp(-ms / MEMORY_MS);
    this.#bytes *= kept;
    this.#ms = (this.#ms + ms) * kept;
  }

  /** Milliseconds for this many bytes, or -1. */
  timeFor(bytes: number): number {
    return bytes <= 0 ? 0 : this.rate > 0 ? Math.round((bytes * 1000) / this.rate) : -1;
  }
}
