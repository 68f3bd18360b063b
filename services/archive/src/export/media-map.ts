import { CHUNK_BYTES, type ReadAhead } from '../store/read-ahead.ts';
import type { Reader, Span } from '../store/reader.ts';

/** Maps each byte of an export's media data to its place in a recording. */
export class MediaMap {
  /** For each run of bytes, these arrays hold its start in the export, its recording, and its offset in that. */
  readonly #starts: number[] = [];
  readonly #sources: number[] = [];
  readonly #offsets: number[] = [];
  #size = 0;
  #nextOffset = -1;

  get size(): number {
    return this.#size;
  }

  /** Appends bytes of the recording numbered `source`, and returns where they start in the export. */
  add(source: number, offset: number, bytes: number): number {
    const start = this.#size;
    if (source !== this.#sources.at(-1) || offset !== this.#nextOffset) {
      this.#starts.push(start);
      this.#sources.push(source);
      this.#offsets.push(offset);
    }
    this.#nextOffset = offset + bytes;
    this.#size += bytes;
    return start;
  }

  async *read(readers: readonly Reader[], { start, end }: Span): AsyncGenerator<Uint8Array> {
    let open: { reader: Reader; file: ReadAhead } | undefined;
    let run = this.#starts.findLastIndex((each) => each <= start);
    for (let position = start; position < end; ) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - position));
      for (let filled = 0; filled < chunk.length; ) {
        const reader = readers[this.#sources[run] ?? -1];
        if (!reader) throw new Error(`This export has no byte ${position}.`);
        if (open?.reader !== reader) open = { reader, file: reader.readAhead() };
        const runEnd = this.#starts[run + 1] ?? this.#size;
        const length = Math.min(runEnd - position, chunk.length - filled);
        const offset = (this.#offsets[run] ?? 0) + position - (this.#starts[run] ?? 0);
        chunk.set(await open.file.read(offset, length), filled);
        filled += length;
        position += length;
        if (position === runEnd) run++;
      }
      yield chunk;
    }
  }
}
