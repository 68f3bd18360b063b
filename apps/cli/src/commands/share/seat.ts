import { join } from 'node:path';
import type { SentinelOptions } from '@invigil/sentinel';
import { digest } from '@invigil/shared';
import envPaths from 'env-paths';
import { decodeJwt } from 'jose';
import { z } from 'zod';
import { askJson, type Server } from '../../client/api.ts';
import { keepSecret } from '../../files/secrets.ts';

export type Admission = { token: string } | { code: string; name: string };

const PATIENCE_MS = 15_000;
const RENEW_BEFORE_MS = 60_000;

const seat = z.object({ token: z.string() });

/** The token to share with. One that was had for a code is renewed when it runs out. */
export async function takeSeat(
  server: Omit<Server, 'patienceMs'>,
  admission: Admission,
): Promise<SentinelOptions['token']> {
  if ('token' in admission) return admission.token;
  const { code, name } = admission;
  const key = await keepSecret(keyPath(code, name));
  // What is left is still delivered after Ctrl+C, which may need a token.
  const asked = { ...server, patienceMs: PATIENCE_MS, signal: undefined };
  const claim = async (): Promise<string> =>
    (await askJson(asked, `/v1/join/${encodeURIComponent(code)}`, seat, { name, key })).token;

  let token = await claim();
  return async () => {
    if ((decodeJwt(token).exp ?? 0) * 1000 - Date.now() < RENEW_BEFORE_MS) token = await claim();
    return token;
  };
}

/** The key gets the same seat again, however the code and the name are typed the next time. */
function keyPath(code: string, name: string): string {
  const plain = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
  return join(envPaths('invigil', { suffix: '' }).data, 'seats', digest(plain(code).replace(/[ -]/g, ''), plain(name)));
}
