import { constants, type FileHandle, open, rename } from 'node:fs/promises';
import { dirname } from 'node:path';

/** For `catch`: a file that is not there becomes `undefined`, and any other failure stays one. */
export function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
  return undefined;
}

export async function withFile<T>(path: string, flags: string, use: (file: FileHandle) => Promise<T>): Promise<T> {
  const file = await open(path, flags, 0o600);
  try {
    return await use(file);
  } finally {
    await file.close();
  }
}

/** Makes a folder's list of files survive a power cut. Windows has no such call. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform !== 'win32') await withFile(path, 'r', (folder) => folder.sync());
}

export function writeSynced(path: string, content: string | Uint8Array): Promise<void> {
  return withFile(path, 'w', async (file) => {
    await file.writeFile(content);
    await file.datasync();
  });
}

/** After a crash the file is whole, or it is not there. */
export async function writeAtomically(path: string, content: string): Promise<void> {
  await writeSynced(`${path}.new`, content);
  await rename(`${path}.new`, path);
  await syncFolder(dirname(path));
}

/** On Linux the flag makes each write end in `fdatasync`, with no second call. Elsewhere it promises less. */
const SYNCS_ITSELF = process.platform === 'linux';

/** Opens a file for `writeDurably`. */
export function openDurable(path: string): Promise<FileHandle> {
  return open(path, constants.O_RDWR | (SYNCS_ITSELF ? constants.O_DSYNC : 0));
}

export async function writeDurably(file: FileHandle, parts: Uint8Array[], offset: number): Promise<void> {
  const { bytesWritten } = await file.writev(parts, offset);
  // The system reports a disk that fills in the middle of a write only by the count.
  if (bytesWritten < parts.reduce((sum, part) => sum + part.length, 0)) throw new Error('the disk is full');
  if (!SYNCS_ITSELF) await file.datasync();
}

export async function readAt(file: FileHandle, offset: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, offset);
  if (bytesRead < length) throw new Error('A file of this recording is shorter than its index says.');
  return buffer;
}
