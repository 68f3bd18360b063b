import { randomBytes } from 'node:crypto';
import { createWriteStream, existsSync } from 'node:fs';
import { link, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

export interface Folder {
  path: string;
  overwrites: boolean;
}

export class AlreadyThere extends Error {}

/** Writes a file that has its name only once it is whole. `open` is not called for one that may not be replaced. */
export async function save(
  { path: folder, overwrites }: Folder,
  name: string,
  open: () => AsyncIterable<Uint8Array>,
): Promise<void> {
  if (!/^[^.\\/:\p{Cc}][^\\/:\p{Cc}]*$/u.test(name)) throw new Error('it is not a plain file name.');
  const path = join(folder, name);
  if (!overwrites && existsSync(path)) throw new AlreadyThere();
  const draft = `${path}.${randomBytes(4).toString('hex')}.part`;
  try {
    await pipeline(open(), createWriteStream(draft, { flags: 'wx', mode: 0o600, flush: true }));
    await (overwrites ? rename(draft, path) : claim(draft, path));
  } finally {
    await rm(draft, { force: true });
  }
}

/** A link fails if the name has been taken meanwhile. FAT, as on a memory stick, has no links. */
async function claim(draft: string, path: string): Promise<void> {
  await link(draft, path).catch(() => {
    if (existsSync(path)) throw new AlreadyThere();
    return rename(draft, path);
  });
}
