// The HTTP API. Node's fetch cannot be given a certificate to trust.
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { MIB } from '@invigil/primitives';
import { type ErrorCode, HTTP_STATUS, InvigilError, messageOf } from '@invigil/protocol';
import { withoutCredentials } from '@invigil/shared';
import { z } from 'zod';
import { type Trust, unreachable } from './trust.ts';

const MAX_ANSWER_BYTES = 64 * MIB;

const refusal = z.object({ code: z.enum(Object.keys(HTTP_STATUS) as ErrorCode[]), message: z.string() });

export interface Server {
  url: string;
  trust: Trust;
  token?: string;
  /** How long it may be silent. */
  patienceMs: number;
  signal?: AbortSignal;
}

/** Gets a path, or posts JSON to it. Any answer but 200 or 201 is thrown. */
export async function ask(server: Server, path: string, body?: object): Promise<IncomingMessage> {
  const response = await send(server, path, body);
  const { statusCode, headers } = response;
  if (statusCode === 200 || statusCode === 201) return response;
  const { data } = refusal.safeParse(await jsonOf(response));
  if (data) throw new InvigilError(data.code, data.message);
  const cure = headers.location?.startsWith('https:') ? 'Use https:// in --url.' : 'Check --url.';
  throw new Error(`${withoutCredentials(server.url)} answered with status ${statusCode}. ${cure}`);
}

export async function askJson<T>(server: Server, path: string, schema: z.ZodType<T>, body?: object): Promise<T> {
  const { data, success } = schema.safeParse(await jsonOf(await ask(server, path, body)));
  if (success) return data;
  throw new Error(`${withoutCredentials(server.url)} does not answer as Invigil does. Check --url.`);
}

async function bodyOf(response: IncomingMessage): Promise<Buffer> {
  const parts: Buffer[] = [];
  let bytes = 0;
  for await (const part of response) {
    bytes += part.length;
    if (bytes > MAX_ANSWER_BYTES)
      throw new Error(`The server's answer has over ${MAX_ANSWER_BYTES} bytes. Check --url.`);
    parts.push(part);
  }
  return Buffer.concat(parts);
}

/** Nothing if it is no JSON, which the caller's schema then refuses. */
async function jsonOf(response: IncomingMessage): Promise<unknown> {
  const body = await bodyOf(response);
  return response.headers['content-type']?.includes('json') ? JSON.parse(body.toString()) : undefined;
}

function send(
  { url, trust, token, patienceMs, signal }: Server,
  path: string,
  body?: object,
): Promise<IncomingMessage> {
  const target = new URL(url.replace(/^ws/, 'http') + path);
  const headers = {
    ...(token && { authorization: `Bearer ${token}` }),
    ...(body && { 'content-type': 'application/json' }),
  };
  // With no agent, no connection is kept that the server could close under the next request.
  const options = { ...trust, method: body ? 'POST' : 'GET', headers, signal, timeout: patienceMs, agent: false };
  return new Promise((resolve, reject) => {
    const request = (target.protocol === 'https:' ? httpsRequest : httpRequest)(target, options, resolve);
    request.on('timeout', () => request.destroy(new Error('it does not answer')));
    request.on('error', (cause) =>
      reject(new Error(unreachable(withoutCredentials(url), messageOf(cause)), { cause })),
    );
    request.end(body && JSON.stringify(body));
  });
}
