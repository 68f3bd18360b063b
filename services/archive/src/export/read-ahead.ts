import { CHUNK_BYTES, type Reader } from '../store/reader.ts';

/** Reads many small pieces of a recording that lie close together with few requests to its shard. */
export class ReadAhead {
  readonly #reader: Reader;
  #offset = 0;
  #bytes: Uint8Array = new Uint8Array();

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    if (offset < this.#offset || offset + length > this.#offset + this.#bytes.length) {
      const end = Math.min(this.#reader.summary.bytes, offset + Math.max(length, CHUNK_BYTES));
      const parts: Uint8Array[] = [];
      for await (const part of this.#reader.read([{ start: offset, end }])) parts.push(part);
      this.#bytes = parts.length === 1 && parts[0] ? parts[0] : Buffer.concat(parts);
      this.#offset = offset;
      if (this.#bytes.length < length) throw new Error(`Session ${this.#reader.summary.session} is cut short on disk.`);
    }
    return this.#bytes.subarray(offset - this.#offset, offset - this.#offset + length);
  }
}
