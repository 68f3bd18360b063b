import { randomInt } from 'node:crypto';

/** No two of these characters look alike on a projector, and without vowels they spell no words. */
const ALPHABET = '34679CDFGHJKMNPQRTVWXY';

/** Makes one of 22^8 codes, which is about 5 × 10^10. */
export function newCode(): string {
  const four = (): string => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  return `${four()}-${four()}`;
}

/** Writes a typed code as `newCode` does, whatever its letter case, spaces and hyphens. */
export function normalizeCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, '')
    .replace(/^.{4}/, '$&-');
}
