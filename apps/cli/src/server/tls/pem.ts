// Reads the certificates and keys that operators supply.
import { createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { decodeText } from '../../files/decode-text.ts';

const BLOCK = /-----BEGIN ([A-Z0-9 ]+)-----([^-]*)-----END \1-----/g;
/** A certificate in DER begins with this byte, the tag of an ASN.1 sequence. */
const DER_SEQUENCE = 0x30;

/** Reads the certificates in a PEM or DER file. Errors begin with `flag`, the option that named the file. */
export async function readCertificates(flag: string, path: string): Promise<X509Certificate[]> {
  const bytes = await read(flag, path);
  const found = blocksOf(bytes).filter(({ label }) => label === 'CERTIFICATE');
  if (found.length === 0 && bytes[0] !== DER_SEQUENCE) {
    throw new Error(`${flag}: ${path} holds no certificate. Give a PEM file, which has the line BEGIN CERTIFICATE.`);
  }
  try {
    return found.length > 0 ? found.map(({ der }) => new X509Certificate(der)) : [new X509Certificate(bytes)];
  } catch (cause) {
    const advice = 'Give a PEM file; "openssl pkcs12 -nodes" makes one from a .pfx file.';
    throw new Error(`${flag}: ${path} is damaged, or is no certificate. ${advice}`, { cause });
  }
}

export async function readKey(flag: string, path: string): Promise<KeyObject> {
  const bytes = await read(flag, path);
  if (/BEGIN ENCRYPTED|Proc-Type: 4,ENCRYPTED/.test(decodeText(bytes))) {
    throw new Error(`${flag}: ${path} has a passphrase. Make a copy without one, with "openssl pkey".`);
  }
  const block = blocksOf(bytes).find(({ label }) => label.endsWith('PRIVATE KEY'));
  const type = block?.label === 'RSA PRIVATE KEY' ? 'pkcs1' : block?.label === 'EC PRIVATE KEY' ? 'sec1' : 'pkcs8';
  try {
    return createPrivateKey({ key: block?.der ?? bytes, format: 'der', type });
  } catch (cause) {
    const advice = 'Give a PEM file, which has the line BEGIN PRIVATE KEY.';
    throw new Error(`${flag}: ${path} is damaged, or holds no private key. ${advice}`, { cause });
  }
}

/** Decodes the PEM blocks here, because OpenSSL rejects the indents and line ends that copying and pasting leave. */
function blocksOf(bytes: Buffer): Array<{ label: string; der: Buffer }> {
  return [...decodeText(bytes).matchAll(BLOCK)].map(([, label = '', base64 = '']) => ({
    label,
    der: Buffer.from(base64.replace(/\s/g, ''), 'base64'),
  }));
}

function read(flag: string, path: string): Promise<Buffer> {
  return readFile(path).catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === 'ENOENT' ? 'there is no such file' : cause.message;
    throw new Error(`${flag}: ${path} cannot be read: ${reason}.`, { cause });
  });
}
