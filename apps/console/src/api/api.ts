import { messageOf } from '@invigil/protocol';
import { decodeJwt } from 'jose/jwt/decode';

const ANSWER_MS = 20_000;
/** The `Date` header is in whole seconds, so a smaller difference says nothing about this computer's clock. */
const MIN_SKEW_MS = 2000;

/** Calls the HTTP API with the token of one signed-in person. */
export class Api {
  readonly token: string;
  readonly signOut: (why?: string) => void;
  #skewMs = 0;

  constructor(token: string, signOut: (why?: string) => void) {
    this.token = token;
    this.signOut = signOut;
  }

  /** This only decides which controls are shown. The server checks the token itself. */
  get isAdmin(): boolean {
    try {
      return decodeJwt(this.token).role === 'admin';
    } catch {
      return false;
    }
  }

  /** Returns the current time on the server's clock. */
  now(): number {
    return Date.now() + this.#skewMs;
  }

  async fetch(path: string, init: RequestInit = {}): Promise<Response> {
    const headers = { authorization: `Bearer ${encodeURI(this.token)}`, ...init.headers };
    const response = await fetch(path, { signal: AbortSignal.timeout(ANSWER_MS), ...init, headers }).catch(
      (error: unknown) => {
        throw new Error(`The server does not answer (${messageOf(error)}).`);
      },
    );
    const skewMs = Date.parse(response.headers.get('date') ?? '') - Date.now();
    this.#skewMs = Math.abs(skewMs) > MIN_SKEW_MS ? skewMs : 0;
    if (response.ok) return response;
    const fallback = { code: 'unavailable', message: `The server answered ${response.status}. Try again.` };
    const { code, message } = await response.json().catch(() => fallback);
    if (code === 'unauthorized') this.signOut(message);
    throw new Error(message);
  }

  async get<T>(path: string): Promise<T> {
    return (await this.fetch(path)).json();
  }

  /** Sends a file or a string as CSV, and any other body as JSON. */
  async send<T>(method: string, path: string, body?: object | string): Promise<T> {
    const isRaw = typeof body === 'string' || body instanceof Blob;
    const headers = { 'content-type': isRaw ? 'text/csv' : 'application/json' };
    const content = body === undefined ? {} : { headers, body: isRaw ? body : JSON.stringify(body) };
    const response = await this.fetch(path, { method, ...content });
    return response.status === 204 ? (undefined as T) : response.json();
  }
}

/** Builds a path from a template, and percent-encodes each value in it. */
export function path(parts: TemplateStringsArray, ...values: Array<string | number>): string {
  return String.raw({ raw: parts }, ...values.map(encodeURIComponent));
}
