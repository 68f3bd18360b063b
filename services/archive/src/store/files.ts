import { writev } from 'node:fs';
import { constants, type FileHandle, open, rename, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { ReadAhead } from './read-ahead.ts';

/** Pass this to `catch` to turn a missing file into `undefined`. Any other error is thrown again. */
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

/** Makes a new folder survive a power cut, by syncing each folder above it on the same file system. */
export async function syncParents(path: string): Promise<void> {
  const [folder, parent] = [resolve(path), resolve(path, '..')];
  if (parent === folder || (await stat(parent)).dev !== (await stat(folder)).dev) return;
  await syncFolder(parent).catch((error: NodeJS.ErrnoException) => {
    // Invigil can read the folders that it makes, so this one was there before.
    if (error.code !== 'EACCES' && error.code !== 'EPERM') throw error;
  });
  await syncParents(parent);
}

export function writeSynced(path: string, content: string | Uint8Array): Promise<void> {
  return withFile(path, 'w', async (file) => {
    await file.writeFile(content);
    await file.datasync();
  });
}

/** Writes a file so that a crash never leaves a part of it under its name. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  await writeSynced(`${path}.new`, content);
  await rename(`${path}.new`, path);
  await syncFolder(dirname(path));
}

/** On Linux, `O_DSYNC` syncs each write without a second call. On other systems the flag promises less. */
const USES_DSYNC = process.platform === 'linux';

/** Opens a file for `writeDurably`. */
export function openDurable(path: string): Promise<FileHandle> {
  return open(path, constants.O_RDWR | (USES_DSYNC ? constants.O_DSYNC : 0));
}

export async function writeDurably(file: FileHandle, parts: Uint8Array[], offset: number): Promise<void> {
  // The handle's own method allocates several buffers for each call, which costs more than a small write does.
  const bytesWritten = await new Promise<number>((resolve, reject) =>
    writev(file.fd, parts, offset, (error, count) => (error ? reject(error) : resolve(count))),
  );
  // When the disk fills in the middle of a write, the system reports no error but only a lower count.
  if (bytesWritten < parts.reduce((sum, part) => sum + part.length, 0)) throw new Error('the disk is full');
  if (!USES_DSYNC) await file.datasync();
}

export async function readAt(file: FileHandle, offset: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, offset);
  if (bytesRead < length) throw new Error('A file of this recording is shorter than its index says.');
  return buffer;
}

export async function readAhead(file: FileHandle): Promise<ReadAhead> {
  return new ReadAhead((await file.stat()).size, (offset, length) => readAt(file, offset, length));
}
