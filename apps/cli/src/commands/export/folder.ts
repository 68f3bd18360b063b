import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FileExistsError, writeAtomically } from '../../files/atomic-write.ts';

export interface Folder {
  path: string;
  overwrites: boolean;
}

/**
 * Saves a download under the name that the server chose, which must not lead out of the folder. The download is not
 * started if its file exists and may not be replaced.
 */
export async function save(folder: Folder, name: string, download: () => AsyncIterable<Uint8Array>): Promise<void> {
  if (!/^[^.\\/:\p{Cc}][^\\/:\p{Cc}]*$/u.test(name)) throw new Error('it is not a plain file name.');
  const path = join(folder.path, name);
  if (!folder.overwrites && existsSync(path)) throw new FileExistsError();
  await writeAtomically(path, download(), { overwrite: folder.overwrites });
}
