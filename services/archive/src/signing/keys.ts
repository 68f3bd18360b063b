import { createPrivateKey, createPublicKey, hash, type KeyObject, randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { MIN_SECRET_BYTES } from '@invigil/shared';
import { writeAtomically } from '../store/files.ts';
import type { Layout } from '../store/layout.ts';

/** What comes before the 32 bytes of an Ed25519 key in DER (RFC 8410). */
const PKCS8_PREFIX = '302e020100300506032b657004220420';
const SPKI_PREFIX = '302a300506032b6570032100';
const PUBLIC_KEY = /^ed25519:([0-9a-f]{64})$/;

export interface PublicKey {
  /** `ed25519:` and 64 hex digits. */
  text: string;
  object: KeyObject;
}

export interface SigningKey {
  privateKey: KeyObject;
  publicKey: PublicKey;
}

export function signingKeyFrom(secret: string): SigningKey {
  const seed = hash('sha256', `invigil signing key\n${secret}`);
  const privateKey = createPrivateKey({ key: Buffer.from(PKCS8_PREFIX + seed, 'hex'), format: 'der', type: 'pkcs8' });
  const object = createPublicKey(privateKey);
  const digits = object.export({ format: 'der', type: 'spki' }).toString('hex').slice(SPKI_PREFIX.length);
  return { privateKey, publicKey: { text: `ed25519:${digits}`, object } };
}

/** Nothing if the text is no public key. */
export function parsePublicKey(given: string): PublicKey | undefined {
  const [text, digits] = PUBLIC_KEY.exec(given.replace(/\s/g, '').toLowerCase()) ?? [];
  if (!text) return undefined;
  const key = Buffer.from(SPKI_PREFIX + digits, 'hex');
  return { text, object: createPublicKey({ key, format: 'der', type: 'spki' }) };
}

/** The key in the file that the operator has named, or else the one in the data folder, if that has one. */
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

/** Makes a key if there is none. The caller holds the data folder's lock. */
export async function keepSigningKey(layout: Layout, given: string | undefined): Promise<SigningKey> {
  const found = await findSigningKey(layout, given);
  if (found) return found;
  const secret = randomBytes(MIN_SECRET_BYTES).toString('hex');
  await writeAtomically(layout.signingKey, `${secret}\n`);
  return signingKeyFrom(secret);
}
