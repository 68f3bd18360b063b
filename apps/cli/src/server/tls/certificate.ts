import type { KeyObject, X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import type { TlsCredentials } from '@invigil/shared';
import { readCertificates, readKey } from './pem.ts';

/** A server's certificate with its key. */
export interface Certificate {
  path: string;
  leaf: X509Certificate;
  credentials: TlsCredentials;
  /** True for a certificate that Invigil signed itself, which browsers warn about. */
  isOwn: boolean;
}

export function covers(leaf: X509Certificate, host: string): boolean {
  return (isIP(host) ? leaf.checkIP(host) : leaf.checkHost(host)) !== undefined;
}

/** Finds the key's certificate in a chain of any order, and puts it first. Returns undefined if none matches. */
export function pairWithKey(
  chain: X509Certificate[],
  key: KeyObject,
): Pick<Certificate, 'leaf' | 'credentials'> | undefined {
  const leaf = chain.find((each) => each.checkPrivateKey(key));
  if (!leaf) return undefined;
  const cert = [leaf, ...chain.filter((each) => each !== leaf)].join('');
  return { leaf, credentials: { cert, key: key.export({ type: 'pkcs8', format: 'pem' }).toString() } };
}

export async function configuredCertificate(certPath: string, keyPath: string, now: number): Promise<Certificate> {
  const paired = pairWithKey(await readCertificates('--cert', certPath), await readKey('--key', keyPath));
  if (!paired) throw new Error(`--key: ${keyPath} is not the key of the certificate in ${certPath}.`);
  const { validTo } = paired.leaf;
  if (Date.parse(validTo) < now) throw new Error(`--cert: ${certPath} expired on ${validTo}. Renew it.`);
  return { ...paired, path: certPath, isOwn: false };
}

/**
 * Returns the hosts that students should type. Those that the certificate covers are preferred, because a browser warns
 * about any other.
 */
export function hostsFor({ leaf }: Certificate, addresses: readonly string[]): string[] {
  const covered = addresses.filter((address) => covers(leaf, address));
  if (covered.length > 0) return covered;
  const names = (leaf.subjectAltName ?? '').split(', ').flatMap((entry) => /^DNS:([\w.-]+)$/.exec(entry)?.[1] ?? []);
  const named = names.filter((name) => name !== 'localhost');
  return named.length > 0 && addresses.length > 0 ? named : [...addresses];
}
