import { randomBytes } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { MIN_SECRET_BYTES } from '@invigil/shared';
import type { Settings } from '../settings/settings.ts';
import { FileExistsError, writeAtomically } from './atomic-write.ts';
import { decodeText } from './decode-text.ts';

type SecretSettings = Pick<Settings, 'secret' | 'secretFile' | 'data'>;

/** Returns the secret that the operator has supplied, if there is one. */
export function configuredSecret({ secret, secretFile }: SecretSettings): Promise<string | undefined> {
  return textOrFile('INVIGIL_SECRET', secret, secretFile);
}

/** Returns the secret whose tokens are also accepted during a rotation, if there is one. */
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

/** Returns the secret that the operator has supplied, or else the one that `serve` made in the data folder. */
export async function existingSecret(settings: SecretSettings): Promise<string> {
  const secret = (await configuredSecret(settings)) ?? (await readSecret(defaultSecretPath(settings.data)));
  if (secret) return secret;
  throw new Error(`There is no secret in ${settings.data}. Set INVIGIL_SECRET, or give the server's --data folder.`);
}

export function defaultSecretPath(data: string): string {
  return join(data, 'secret');
}

/**
 * Reads the secret in a file, which it creates if need be. Two processes that create it at once get the same secret.
 */
export async function readOrCreateSecret(path: string): Promise<string> {
  const existing = await readSecret(path);
  if (existing) return existing;
  const secret = randomBytes(MIN_SECRET_BYTES).toString('hex');
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await writeAtomically(path, `${secret}\n`, { overwrite: false }).catch((error: unknown) => {
    if (!(error instanceof FileExistsError)) throw error;
  });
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
