// Bits of an H.264 NAL unit are handled as a string of 0 and 1. That is fast enough, because a parameter set is short
// and is read once for each keyframe.

/** Returns the bits without the emulation prevention bytes, which keep a NAL unit from looking like a start code. */
export function bitsOf(unit: Uint8Array): string {
  let [bits, zeros] = ['', 0];
  for (const byte of unit) {
    if (zeros < 2 || byte !== 3) bits += byte.toString(2).padStart(8, '0');
    zeros = byte === 0 ? zeros + 1 : 0;
  }
  return bits;
}

/** Turns bits into a NAL unit, adding the stop bit and the emulation prevention bytes. */
export function unitOf(bits: string): Uint8Array {
  const bytes: number[] = [];
  for (const group of `${bits}1`.match(/.{1,8}/g) ?? []) {
    const byte = Number.parseInt(group.padEnd(8, '0'), 2);
    if (byte <= 3 && bytes.at(-1) === 0 && bytes.at(-2) === 0) bytes.push(3);
    bytes.push(byte);
  }
  return Uint8Array.from(bytes);
}

/** Writes a number in the Exp-Golomb code, `ue(v)`. */
export function golomb(value: number): string {
  const digits = (value + 1).toString(2);
  return '0'.repeat(digits.length - 1) + digits;
}

/** Reads fields from bits. Reading past the end throws a `RangeError`, which also bounds every loop that reads. */
export class BitReader {
  readonly #bits: string;
  #position = 0;

  constructor(bits: string) {
    this.#bits = bits;
  }

  /** The bits that have been read so far. */
  get consumed(): string {
    return this.#bits.slice(0, this.#position);
  }

  fixed(count: number): number {
    this.#position += count;
    if (this.#position > this.#bits.length) throw new RangeError('the NAL unit is cut short');
    return Number.parseInt(this.#bits.slice(this.#position - count, this.#position) || '0', 2);
  }

  flag(): boolean {
    return this.fixed(1) === 1;
  }

  unsigned(): number {
    let zeros = 0;
    while (!this.flag()) zeros++;
    return 2 ** zeros - 1 + this.fixed(zeros);
  }

  signed(): number {
    const code = this.unsigned();
    return code % 2 === 1 ? (code + 1) / 2 : -code / 2;
  }

  /** Passes over this many Exp-Golomb numbers, signed or not. */
  skipNumbers(count: number): void {
    for (let index = 0; index < count; index++) this.unsigned();
  }
}
