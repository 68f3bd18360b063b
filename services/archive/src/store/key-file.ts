import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { MIN_SECRET_BYTES } from '@invigil/shared';
import { type SigningKey, signingKeyFrom } from '../signing/keys.ts';
import { writeAtomically } from './files.ts';
import type { Layout } from './layout.ts';

/** Reads the key from the file `given` by the operator, or else from the data folder, which may have none. */
export async function findSigningKey(layout: Layout, given: string | undefined): Promise<SigningKey | undefined> {
  const path = given ?? layout.signingKey;
  const text = await readFile(path, 'utf8').catch((cause: NodeJS.ErrnoException) => {
    if (cause.code === 'ENOENT') return undefined;
    throw new Error(`the signing key ${path} cannot be read: ${cause.message}`, { cause });
  });
  if (text === undefined) {
    if (given === undefined) return undefined;
    throw new Error(`INVIGIL_SIGNING_KEY_FILE names ${given}, which is not there. Make it with "invigil secret".`);
  }
  const secret = text.trim();
  if (Buffer.byteLength(secret) >= MIN_SECRET_BYTES && !/[\0\uFFFD]/.test(secret)) return signingKeyFrom(secret);
  throw new Error(
    `the signing key ${path} is not ${MIN_SECRET_BYTES} or more bytes of UTF-8 text. Restore it, or make one with "invigil secret".`,
  );
}

/** Reads the key, or makes one if there is none. The caller must hold the data folder's lock. */
export async function ensureSigningKey(layout: Layout, given: string | undefined): Promise<SigningKey> {
  const found = await findSigningKey(layout, given);
  if (found) return found;
  const secret = randomBytes(MIN_SECRET_BYTES).toString('hex');
  await writeAtomically(layout.signingKey, `${secret}\n`);
  return signingKeyFrom(secret);
}
