import { randomBytes } from 'node:crypto';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { MIN_SECRET_BYTES } from '@invigil/shared';
import type { Settings } from '../settings/settings.ts';
import { decodeText } from './decode-text.ts';

type SecretSettings = Pick<Settings, 'secret' | 'secretFile' | 'data'>;

/** The secret that the operator has supplied, if any. */
export function givenSecret({ secret, secretFile }: SecretSettings): Promise<string | undefined> {
  return textOrFile('INVIGIL_SECRET', secret, secretFile);
}

/** The one whose tokens are accepted too, during a rotation. */
export function secondSecret(settings: Settings): Promise<string | undefined> {
  return textOrFile('INVIGIL_SECOND_SECRET', settings.secondSecret, settings.secondSecretFile);
}

async function textOrFile(variable: string, text?: string, file?: string): Promise<string | undefined> {
  if (text && file) throw new Error(`${variable} and ${variable}_FILE are both set. Set one of them.`);
  if (!file) return text;
  const read = await readSecret(file);
  if (!read) throw new Error(`${variable}_FILE names ${file}, which is not there. Make it with "invigil secret".`);
  return read;
}

/** The secret of a server that is already set up: the one supplied, or the one that `serve` has made. */
export async function existingSecret(settings: SecretSettings): Promise<string> {
  const secret = (await givenSecret(settings)) ?? (await readSecret(keptSecretPath(settings.data)));
  if (secret) return secret;
  throw new Error(`There is no secret in ${settings.data}. Set INVIGIL_SECRET, or give the server's --data folder.`);
}

export function keptSecretPath(data: string): string {
  return join(data, 'secret');
}

/** The secret in a file, which is made if there is none. Of two processes that make it at once, one wins. */
export async function keepSecret(path: string): Promise<string> {
  const kept = await readSecret(path);
  if (kept) return kept;
  const secret = randomBytes(MIN_SECRET_BYTES).toString('hex');
  const draft = `${path}.${randomBytes(4).toString('hex')}`;
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await writeFile(draft, `${secret}\n`, { mode: 0o600, flush: true });
  try {
    await link(draft, path);
  } catch (error) {
    // FAT, as on a memory stick, has no links.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST')
      await writeFile(path, `${secret}\n`, { flag: 'wx', mode: 0o600, flush: true });
  } finally {
    await rm(draft);
  }
  return (await readSecret(path)) ?? secret;
}

async function readSecret(path: string): Promise<string | undefined> {
  const bytes = await readFile(path).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== 'ENOENT') throw new Error(`${path} cannot be read: ${cause.message}`, { cause });
  });
  if (!bytes) return undefined;
  const secret = decodeText(bytes).trim();
  if (/[\0\uFFFD]/.test(secret))
    throw new Error(`${path} is not UTF-8 text. Save it as that, or make one with "invigil secret".`);
  if (Buffer.byteLength(secret) >= MIN_SECRET_BYTES) return secret;
  throw new Error(`${path} has fewer than ${MIN_SECRET_BYTES} bytes. Delete it, and make one with "invigil secret".`);
}
