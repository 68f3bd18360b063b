import { randomBytes } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { MIN_SECRET_BYTES } from '@invigil/shared/node';

/** The secret that `serve` keeps in its data folder, if it has made one. */
export async function readKeptSecret(data: string): Promise<string | undefined> {
  const path = join(data, 'secret');
  const secret = await readFile(path, 'utf8').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  if (secret === undefined) return undefined;
  if (Buffer.byteLength(secret.trim()) >= MIN_SECRET_BYTES) return secret.trim();
  throw new Error(`${path} has fewer than ${MIN_SECRET_BYTES} bytes. Delete it to get a new one.`);
}

export async function keepSecret(data: string): Promise<string> {
  const kept = await readKeptSecret(data);
  if (kept) return kept;
  const secret = randomBytes(MIN_SECRET_BYTES).toString('hex');
  await mkdir(data, { recursive: true, mode: 0o700 });
  await writeFile(join(data, 'secret.new'), `${secret}\n`, { mode: 0o600, flush: true });
  await rename(join(data, 'secret.new'), join(data, 'secret'));
  return secret;
}
