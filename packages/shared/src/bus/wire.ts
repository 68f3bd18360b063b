// A message crosses a broker as MessagePack, cut into parts that fit the broker's size limit.
// A part is: format (u8), message id (12 bytes), index (u32), count (u32), then its share of the message.
import { randomFillSync } from 'node:crypto';
import { Packr, RESET_BUFFER_MODE } from 'msgpackr';

const FORMAT = 1;
const HEADER_BYTES = 21;

const packr = new Packr({ useRecords: false, variableMapSize: true });

/** Every message is packed into the same buffer, so the result must be copied before the next. */
export function pack(message: unknown): Buffer {
  return packr.pack(message, RESET_BUFFER_MODE);
}

export function unpack<T>(bytes: Uint8Array): T {
  return packr.unpack(bytes);
}

export function toParts(message: unknown, maxPartBytes: number): Uint8Array[] {
  const bytes = pack(message);
  const share = maxPartBytes - HEADER_BYTES;
  const count = Math.ceil(bytes.length / share);
  const header = Buffer.alloc(HEADER_BYTES);
  header[0] = FORMAT;
  if (count > 1) randomFillSync(header, 1, 12);
  header.writeUInt32BE(count, 17);
  return Array.from({ length: count }, (_, index) => {
    header.writeUInt32BE(index, 13);
    return Buffer.concat([header, bytes.subarray(index * share, (index + 1) * share)]);
  });
}

/** Joins parts into messages. The parts of different messages may be interleaved. */
export class Assembler<Origin> {
  readonly #unfinished = new Map<string, { origin: Origin; shares: Uint8Array[] }>();

  /** The `origin` of the first part of the oldest unfinished message. */
  get oldest(): Origin | undefined {
    return this.#unfinished.values().next().value?.origin;
  }

  /** Returns the packed message that this part completes, if any. A message that lacks a part is never returned. */
  add(bytes: Uint8Array, origin: Origin): Uint8Array | undefined {
    const part = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (part[0] !== FORMAT)
      throw new Error(`a message is in format ${part[0]}, which needs another version of Invigil`);
    const [index, count, share] = [part.readUInt32BE(13), part.readUInt32BE(17), part.subarray(HEADER_BYTES)];
    if (count === 1) return share;

    const id = part.toString('hex', 1, 13);
    if (index === 0) this.#unfinished.set(id, { origin, shares: [] });
    const shares = this.#unfinished.get(id)?.shares;
    if (shares?.length !== index || shares.push(share) < count) return undefined;
    this.#unfinished.delete(id);
    return Buffer.concat(shares);
  }

  /** Forgets unfinished messages whose rest will not come. */
  abandon(isHopeless: (origin: Origin) => boolean): void {
    for (const [id, { origin }] of this.#unfinished) if (isHopeless(origin)) this.#unfinished.delete(id);
  }
}
