import { messageOf } from '@invigil/protocol';

const ANSWER_MS = 20_000;
/** The `Date` header is in whole seconds, so a smaller difference says nothing about this computer's clock. */
const MIN_SKEW_MS = 2000;

/** The server, as one signed-in person may use it. */
export class Api {
  readonly token: string;
  readonly signOut: (why?: string) => void;
  #skewMs = 0;

  constructor(token: string, signOut: (why?: string) => void) {
    this.token = token;
    this.signOut = signOut;
  }

  /** Only for what to show. The server checks the token. */
  get isAdmin(): boolean {
    try {
      return (
        JSON.parse(atob(this.token.split('.')[1]?.replaceAll('-', '+').replaceAll('_', '/') ?? '')).role === 'admin'
      );
    } catch {
      return false;
    }
  }

  /** On the server's clock. */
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

  /** A file or a text goes as it is, and anything else as JSON. */
  async send<T>(method: string, path: string, body?: object | string): Promise<T> {
    const isRaw = typeof body === 'string' || body instanceof Blob;
    const headers = { 'content-type': isRaw ? 'text/csv' : 'application/json' };
    const response = await this.fetch(
      path,
      body === undefined ? { method } : { method, headers, body: isRaw ? body : JSON.stringify(body) },
    );
    return response.status === 204 ? (undefined as T) : response.json();
  }
}

/** A template whose values are percent-encoded. */
export function path(parts: TemplateStringsArray, ...values: Array<string | number>): string {
  return String.raw({ raw: parts }, ...values.map(encodeURIComponent));
}
