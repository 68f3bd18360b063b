// Which certificates the commands that connect to a server accept.
import type { ConnectionOptions } from 'node:tls';
import { readCertificates } from '../server/tls/pem.ts';

export type Trust = Pick<ConnectionOptions, 'ca' | 'allowPartialTrustChain' | 'checkServerIdentity'>;

/** The certificates in the file of `--ca`, or else the usual authorities. */
export async function readTrust(path: string | undefined): Promise<Trust> {
  if (!path) return {};
  return { ca: (await readCertificates('--ca', path)).map(String), allowPartialTrustChain: true };
}

/** For a server that connects to itself, at an address that its certificate need not be for. */
export function trustOnly(certificate: string): Trust {
  return { ca: certificate, allowPartialTrustChain: true, checkServerIdentity: () => undefined };
}

/** Why a server cannot be reached, in one line, with the cure where TLS is the cause. */
export function unreachable(url: string, reason: string): string {
  if (/wrong version number|packet length too long/.test(reason)) {
    return `Cannot reach ${url}: it does not speak TLS. Use http:// in --url.`;
  }
  const cure = /self.signed|unable to (verify|get)/.test(reason)
    ? " Give its certificate with --ca: tls/certificate.pem in the server's data folder."
    : /Unexpected server response: 307/.test(reason)
      ? ' If it speaks TLS, use https:// in --url.'
      : '';
  return `Cannot reach ${url}: ${reason.trim().replace(/[.:]$/, '')}.${cure}`;
}
