import { type FileHandle, mkdir, open } from 'node:fs/promises';
import { tryLock } from 'fs-native-extensions';
import type { Layout } from './layout.ts';

export class FolderInUse extends Error {}

/** Keeps other processes out of a data folder until the handle is closed, or this process ends in any way. */
export async function lockFolder(layout: Layout): Promise<FileHandle> {
  await mkdir(layout.root, { recursive: true, mode: 0o700 });
  const file = await open(layout.lock, 'a', 0o600);
  if (tryLock(file.fd)) return file;
  await file.close();
  throw new FolderInUse('another Invigil is using it. Stop that one, or pick another folder with --data.');
}
