import { KIB } from '@invigil/primitives';

/** Files are read in chunks of this size, which bounds the memory that one response takes. */
export const CHUNK_BYTES = 512 * KIB;

type ReadChunk = (offset: number, length: number) => Promise<Uint8Array>;

/** Reads a file in large chunks, so that many small reads that lie close together need only one request. */
export class ReadAhead {
  readonly size: number;
  readonly #readChunk: ReadChunk;
  #offset = 0;
  #bytes: Uint8Array = new Uint8Array();

  constructor(size: number, readChunk: ReadChunk) {
    this.size = size;
    this.#readChunk = readChunk;
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    if (offset < this.#offset || offset + length > this.#offset + this.#bytes.length) {
      const end = Math.min(this.size, offset + Math.max(length, CHUNK_BYTES));
      const parts: Uint8Array[] = [];
      for (let at = offset; at < end; at += CHUNK_BYTES) {
        parts.push(await this.#readChunk(at, Math.min(CHUNK_BYTES, end - at)));
      }
      this.#bytes = parts.length === 1 && parts[0] ? parts[0] : Buffer.concat(parts);
      this.#offset = offset;
      if (this.#bytes.length < length) throw new Error(`A recording's file ends before byte ${offset + length}.`);
    }
    return this.#bytes.subarray(offset - this.#offset, offset - this.#offset + length);
  }
}
