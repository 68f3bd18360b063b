import { createPrivateKey, createPublicKey, hash, type KeyObject } from 'node:crypto';

/** In DER, these bytes come before the 32 bytes of an Ed25519 key (RFC 8410). */
const PKCS8_PREFIX = '302e020100300506032b657004220420';
const SPKI_PREFIX = '302a300506032b6570032100';
const PUBLIC_KEY = /^ed25519:([0-9a-f]{64})$/;

export interface PublicKey {
  /** The key as people pass it on: `ed25519:` and 64 hex digits. */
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

/** Returns `undefined` if the text is not a public key. */
export function parsePublicKey(given: string): PublicKey | undefined {
  const [text, digits] = PUBLIC_KEY.exec(given.replace(/\s/g, '').toLowerCase()) ?? [];
  if (!text) return undefined;
  const key = Buffer.from(SPKI_PREFIX + digits, 'hex');
  return { text, object: createPublicKey({ key, format: 'der', type: 'spki' }) };
}
