import { createHash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { readAt } from '../store/files.ts';
import { CHUNK_BYTES } from '../store/reader.ts';
import type { HashedFile } from './mismatch.ts';

/** It holds one chunk in memory, which serves the many small pieces that lie in it. */
export function hashedFile(size: number, read: (offset: number, length: number) => Promise<Uint8Array>): HashedFile {
  let held: { offset: number; bytes: Uint8Array } = { offset: 0, bytes: new Uint8Array() };
  return {
    size,
    async digestAt(offset, bytes) {
      const hash = createHash('sha256');
      for (let at = offset; at < offset + bytes; ) {
        if (at < held.offset || at >= held.offset + held.bytes.length) {
          held = { offset: at, bytes: await read(at, Math.min(CHUNK_BYTES, size - at)) };
          if (held.bytes.length === 0) throw new Error(`The file ends at byte ${at}, before its size of ${size}.`);
        }
        const part = held.bytes.subarray(at - held.offset, offset + bytes - held.offset);
        hash.update(part);
        at += part.length;
      }
      return hash.digest('hex');
    },
  };
}

export async function hashedOnDisk(file: FileHandle): Promise<HashedFile> {
  return hashedFile((await file.stat()).size, (offset, length) => readAt(file, offset, length));
}
