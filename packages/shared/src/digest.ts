import { createHash } from 'node:crypto';

/**
 * Returns 32 hex digits that stand for users' text in subjects, keys and paths, where the text itself would be unsafe.
 */
export function digest(...parts: Array<string | Uint8Array>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${Buffer.byteLength(part)}:`).update(part);
  return hash.digest('hex').slice(0, 32);
}
