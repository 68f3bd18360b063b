// Makes a self-signed certificate for a server whose operator has supplied none.
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { messageOf } from '@invigil/protocol';
import type { Context } from '@invigil/shared';
import { writeAtomically } from '../../files/atomic-write.ts';
import { type Certificate, covers, pairWithKey } from './certificate.ts';
import { readCertificates, readKey } from './pem.ts';

export const DAY_MS = 86_400_000;
/** Apple's systems refuse a certificate that lasts over 398 days. */
const LIFETIME_MS = 390 * DAY_MS;
const RENEW_BEFORE_MS = 30 * DAY_MS;
const LOOPBACK = ['localhost', '127.0.0.1', '::1'];
const ALT_NAME = { dns: 2, ip: 7 } as const;

type Paths = { folder: string; cert: string; key: string };

/**
 * Returns the certificate in the data folder. It is replaced first if it expires soon or lacks one of the addresses.
 */
export async function ownCertificate(
  data: string,
  addresses: readonly string[],
  { clock, log }: Pick<Context, 'clock' | 'log'>,
): Promise<Certificate> {
  const folder = resolve(data, 'tls');
  const paths = { folder, cert: resolve(folder, 'certificate.pem'), key: resolve(folder, 'key.pem') };
  if (existsSync(paths.cert)) {
    const stored = await load(paths).catch(messageOf);
    const reason = typeof stored === 'string' ? stored : reasonToReplace(stored, addresses, clock.now());
    if (typeof stored !== 'string' && !reason) return stored;
    log.warn(`Making a new certificate, which browsers will warn of again. ${reason}`);
  }
  await make(paths, addresses, clock.now());
  return load(paths);
}

function reasonToReplace({ leaf }: Certificate, addresses: readonly string[], now: number): string | undefined {
  if (Date.parse(leaf.validTo) - now < RENEW_BEFORE_MS) return `The old one lasts only until ${leaf.validTo}.`;
  if (Date.parse(leaf.validFrom) > now) return `The old one is valid only from ${leaf.validFrom}.`;
  const lacking = addresses.find((address) => !covers(leaf, address));
  return lacking && `The old one is not for ${lacking}.`;
}

async function load({ cert, key }: Paths): Promise<Certificate> {
  const paired = pairWithKey(await readCertificates('The old one', cert), await readKey('Its key', key));
  if (!paired) throw new Error(`${key} is not the key of ${cert}.`);
  return { ...paired, path: cert, isOwn: true };
}

async function make(paths: Paths, addresses: readonly string[], now: number): Promise<void> {
  const { generate } = await import('selfsigned');
  const altNames = [...new Set([...addresses, ...LOOPBACK])].map((host) =>
    isIP(host) ? { type: ALT_NAME.ip, ip: host } : { type: ALT_NAME.dns, value: host },
  );
  const made = await generate([{ name: 'commonName', value: `Invigil ${randomUUID().slice(0, 8)}` }], {
    keyType: 'ec',
    curve: 'P-256',
    algorithm: 'sha256',
    // The certificate is valid from yesterday, because a student's clock can be behind.
    notBeforeDate: new Date(now - DAY_MS),
    notAfterDate: new Date(now + LIFETIME_MS),
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'extKeyUsage', serverAuth: true },
      { name: 'subjectAltName', altNames },
    ],
  });
  await mkdir(paths.folder, { recursive: true, mode: 0o700 });
  await writeAtomically(paths.key, `${made.private.trim()}\n`, { overwrite: true });
  await writeAtomically(paths.cert, `${made.cert.trim()}\n`, { overwrite: true, mode: 0o644 });
}
