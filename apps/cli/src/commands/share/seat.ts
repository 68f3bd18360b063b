import { join } from 'node:path';
import type { SentinelOptions } from '@invigil/sentinel';
import { digest } from '@invigil/shared';
import envPaths from 'env-paths';
import { decodeJwt } from 'jose';
import { z } from 'zod';
import { type ApiServer, requestJson } from '../../client/api.ts';
import { readOrCreateSecret } from '../../files/secrets.ts';

export type Credentials = { token: string } | { code: string; name: string };

const TIMEOUT_MS = 15_000;
const RENEW_BEFORE_MS = 60_000;

const seat = z.object({ token: z.string() });

/** Returns the given token. For a join code it takes a seat, and returns a function that renews the seat's token. */
export async function obtainToken(
  server: Omit<ApiServer, 'timeoutMs'>,
  credentials: Credentials,
): Promise<SentinelOptions['token']> {
  if ('token' in credentials) return credentials.token;
  const { code, name } = credentials;
  const key = await readOrCreateSecret(keyPath(code, name));
  // Ctrl+C must not abort these requests, because delivering the last fragments may need a new token.
  const api = { ...server, timeoutMs: TIMEOUT_MS, signal: undefined };
  const claim = async (): Promise<string> =>
    (await requestJson(api, `/v1/join/${encodeURIComponent(code)}`, seat, { name, key })).token;

  let token = await claim();
  return async () => {
    if ((decodeJwt(token).exp ?? 0) * 1000 - Date.now() < RENEW_BEFORE_MS) token = await claim();
    return token;
  };
}

/** Returns the file of the key that reclaims a seat. Case and spacing in the code and the name do not change it. */
function keyPath(code: string, name: string): string {
  const normalised = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
  return join(
    envPaths('invigil', { suffix: '' }).data,
    'seats',
    digest(normalised(code).replace(/[ -]/g, ''), normalised(name)),
  );
}
