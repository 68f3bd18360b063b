import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, rename, rm, writeFile } from 'node:fs/promises';

export class FileExistsError extends Error {}

/**
 * Writes a temporary file and then gives it its name, so that no reader ever sees a part of it. Unless `overwrite` is
 * set, it throws a FileExistsError if the name is taken by then. By default only the owner can read the file.
 */
export async function writeAtomically(
  path: string,
  content: string | AsyncIterable<Uint8Array>,
  { overwrite, mode = 0o600 }: { overwrite: boolean; mode?: number },
): Promise<void> {
  const temporary = `${path}.${randomBytes(4).toString('hex')}.part`;
  try {
    await writeFile(temporary, content, { flag: 'wx', mode, flush: true });
    await (overwrite ? rename(temporary, path) : linkUnlessTaken(temporary, path));
  } finally {
    await rm(temporary, { force: true });
  }
}

/** A hard link, unlike a rename, fails if the name is taken. FAT has no hard links, so there the file is renamed. */
async function linkUnlessTaken(temporary: string, path: string): Promise<void> {
  await link(temporary, path).catch(() => {
    if (existsSync(path)) throw new FileExistsError();
    return rename(temporary, path);
  });
}
