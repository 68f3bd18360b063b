// Decides which certificates a command accepts from a server.
import type { ConnectionOptions } from 'node:tls';
import { readCertificates } from '../server/tls/pem.ts';

export type Trust = Pick<ConnectionOptions, 'ca' | 'allowPartialTrustChain' | 'checkServerIdentity'>;

/** Trusts the certificates in the file that `--ca` names, or Node's usual authorities if there is no file. */
export async function readTrust(path: string | undefined): Promise<Trust> {
  if (!path) return {};
  return { ca: (await readCertificates('--ca', path)).map(String), allowPartialTrustChain: true };
}

/** Trusts one certificate at any address. The demo needs this, because it connects to its own server on loopback. */
export function trustOnly(certificate: string): Trust {
  return { ca: certificate, allowPartialTrustChain: true, checkServerIdentity: () => undefined };
}

/** Says in one line why a server cannot be reached, and what to do if TLS is the cause. */
export function describeUnreachable(url: string, reason: string): string {
  if (/wrong version number|packet length too long/.test(reason)) {
    return `Cannot reach ${url}: it does not speak TLS. Use http:// in --url.`;
  }
  const advice = /self.signed|unable to (verify|get)/.test(reason)
    ? " Give its certificate with --ca: tls/certificate.pem in the server's data folder."
    : /Unexpected server response: 307/.test(reason)
      ? ' If it speaks TLS, use https:// in --url.'
      : '';
  return `Cannot reach ${url}: ${reason.trim().replace(/[.:]$/, '')}.${advice}`;
}
