export const KIB = 1024;
export const MIB = 1024 * KIB;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function concat(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** A view keeps its whole buffer alive, so bytes that are to be kept are copied out of a much larger one. */
export function compact(bytes: Uint8Array): Uint8Array {
  return bytes.buffer.byteLength > bytes.length * 1.125 + 64 ? new Uint8Array(bytes) : bytes;
}

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
}

/** Returns whether two arrays hold the same values. */
export function isSame<Values extends Uint8Array | Uint32Array>(one: Values, other: Values | undefined): boolean {
  return one.length === other?.length && one.every((value, index) => value === other[index]);
}
