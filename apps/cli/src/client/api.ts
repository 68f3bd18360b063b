// A client of the HTTP API. It uses node:http because Node's fetch cannot be given a certificate to trust.
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { MIB } from '@invigil/primitives';
import { type ErrorCode, HTTP_STATUS, InvigilError, messageOf } from '@invigil/protocol';
import { withoutCredentials } from '@invigil/shared';
import { z } from 'zod';
import { describeUnreachable, type Trust } from './trust.ts';

const MAX_ANSWER_BYTES = 64 * MIB;

const errorBody = z.object({ code: z.enum(Object.keys(HTTP_STATUS) as ErrorCode[]), message: z.string() });

export interface ApiServer {
  url: string;
  trust: Trust;
  token?: string;
  /** A request fails when the server has been silent for this long. */
  timeoutMs: number;
  signal?: AbortSignal;
}

/** Sends a GET, or a POST if there is a body. Throws unless the status is 200 or 201. */
export async function request(server: ApiServer, path: string, body?: object): Promise<IncomingMessage> {
  const response = await send(server, path, body);
  const { statusCode, headers } = response;
  if (statusCode === 200 || statusCode === 201) return response;
  const { data } = errorBody.safeParse(await jsonOf(response));
  if (data) throw new InvigilError(data.code, data.message);
  const advice = headers.location?.startsWith('https:') ? 'Use https:// in --url.' : 'Check --url.';
  throw new Error(`${withoutCredentials(server.url)} answered with status ${statusCode}. ${advice}`);
}

export async function requestJson<T>(server: ApiServer, path: string, schema: z.ZodType<T>, body?: object): Promise<T> {
  const { data, success } = schema.safeParse(await jsonOf(await request(server, path, body)));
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

/** Returns undefined for a response that is not JSON, so that the caller's schema rejects it. */
async function jsonOf(response: IncomingMessage): Promise<unknown> {
  const body = await bodyOf(response);
  return response.headers['content-type']?.includes('json') ? JSON.parse(body.toString()) : undefined;
}

function send(
  { url, trust, token, timeoutMs, signal }: ApiServer,
  path: string,
  body?: object,
): Promise<IncomingMessage> {
  const target = new URL(url.replace(/^ws/, 'http') + path);
  const headers = {
    ...(token && { authorization: `Bearer ${token}` }),
    ...(body && { 'content-type': 'application/json' }),
  };
  // Each request opens its own connection, because the server could close an idle one just as it is reused.
  const options = { ...trust, method: body ? 'POST' : 'GET', headers, signal, timeout: timeoutMs, agent: false };
  return new Promise((resolve, reject) => {
    const outgoing = (target.protocol === 'https:' ? httpsRequest : httpRequest)(target, options, resolve);
    outgoing.on('timeout', () => outgoing.destroy(new Error('it does not answer')));
    outgoing.on('error', (cause) =>
      reject(new Error(describeUnreachable(withoutCredentials(url), messageOf(cause)), { cause })),
    );
    outgoing.end(body && JSON.stringify(body));
  });
}
