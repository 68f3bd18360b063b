import { CHUNK_BYTES, type Reader, type Span } from '../store/reader.ts';
import { ReadAhead } from './read-ahead.ts';

/** Where each byte of an export's media data lies in the recordings. */
export class MediaMap {
  /** For each run of bytes: where it starts in the export, which recording has it, and where. */
  readonly #starts: number[] = [];
  readonly #sources: number[] = [];
  readonly #offsets: number[] = [];
  #size = 0;
  #nextOffset = -1;

  get size(): number {
    return this.#size;
  }

  /** Appends bytes of the recording numbered `source`, and returns where they start. */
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
        if (open?.reader !== reader) open = { reader, file: new ReadAhead(reader) };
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
