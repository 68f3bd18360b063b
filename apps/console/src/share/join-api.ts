import { type ErrorCode, InvigilError, type Terms } from '@invigil/protocol';
import { path } from '../api/api.ts';

export interface Seat {
  name: string;
  token: string;
}

const TIMEOUT_MS = 10_000;

export function termsOfCode(code: string): Promise<Terms> {
  return ask(path`/v1/join/${code}`);
}

export function termsOfToken(token: string): Promise<Terms> {
  return ask('/v1/join', { headers: { authorization: `Bearer ${token}` } });
}

export function takeSeat(code: string, name: string, key: string): Promise<Seat> {
  const headers = { 'content-type': 'application/json' };
  return ask(path`/v1/join/${code}`, { method: 'POST', headers, body: JSON.stringify({ name, key }) });
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): boolean {
  return error instanceof InvigilError && codes.includes(error.code);
}

async function ask<Answer>(url: string, request: RequestInit = {}): Promise<Answer> {
  let response: Response;
  let body: Answer & { code?: ErrorCode; message?: string };
  try {
    response = await fetch(url, { ...request, signal: AbortSignal.timeout(TIMEOUT_MS) });
    body = await response.json();
  } catch (cause) {
    throw new InvigilError('unavailable', 'The server cannot be reached. Check your network, then try again.', {
      cause,
    });
  }
  if (response.ok) return body;
  throw new InvigilError(body.code ?? 'unavailable', body.message ?? `The server answered ${response.status}.`);
}
