import { type Clock, concat, within } from '@invigil/primitives';
import { type ErrorCode, HTTP_STATUS, InvigilError, messageOf } from '@invigil/protocol';

/** A request that receives nothing for this long is treated as failed. */
const SILENCE_MS = 15_000;
const MAX_DOCUMENT_BYTES = 32 * 1024 * 1024;

export interface HttpOptions {
  clock: Clock;
  fetch?: typeof fetch;
  headers?(): Promise<Record<string, string>>;
}

export interface HttpResponse {
  status: number;
  headers: Headers;
  /** Leaving the loop early ends the request. */
  body: AsyncGenerator<Uint8Array>;
  cancel(): void;
}

/**
 * Makes GET requests in which every wait has a time limit. A failure that is worth a retry has the code `unavailable`.
 */
export class HttpClient {
  readonly #options: HttpOptions;

  constructor(options: HttpOptions) {
    this.#options = options;
  }

  async get(url: string, signal: AbortSignal, headers: Record<string, string> = {}): Promise<HttpResponse> {
    signal.throwIfAborted();
    const { clock, fetch: request = fetch } = this.#options;
    const ended = new AbortController();
    const cancel = (): void => ended.abort();
    signal.addEventListener('abort', cancel, { signal: ended.signal });
    const wait = <T>(work: Promise<T>): Promise<T> =>
      within(clock, SILENCE_MS, work, () => new Error('nothing came for 15 s')).catch((cause: unknown) => {
        cancel();
        throw new InvigilError('unavailable', `The server cannot be reached (${messageOf(cause)}). Trying again.`, {
          cause,
        });
      });
    const all = { ...(await wait(Promise.resolve(this.#options.headers?.()))), ...headers };
    const response = await wait(request(url, { headers: all, signal: ended.signal, cache: 'no-store' }));
    const reader = response.body?.getReader();
    async function* body(): AsyncGenerator<Uint8Array> {
      try {
        for (let read = reader && (await wait(reader.read())); reader && read?.value; read = await wait(reader.read()))
          yield read.value;
      } finally {
        cancel();
      }
    }
    const answer = { status: response.status, headers: response.headers, body: body(), cancel };
    if (!response.ok) throw refusalOf(response.status, new TextDecoder().decode(await collect(answer.body)));
    return answer;
  }

  async bytes(url: string, signal: AbortSignal): Promise<Uint8Array> {
    return collect((await this.get(url, signal)).body);
  }

  async json<T>(url: string, signal: AbortSignal): Promise<T> {
    return JSON.parse(new TextDecoder().decode(await this.bytes(url, signal)));
  }
}

async function collect(body: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const part of body) {
    length += part.length;
    if (length > MAX_DOCUMENT_BYTES) throw new InvigilError('too_large', 'The answer has no end. Check the address.');
    parts.push(part);
  }
  return concat(parts);
}

/**
 * Turns a refused request into an error. Invigil's own error bodies are used as they are, since they say more than a
 * status.
 */
function refusalOf(status: number, text: string): InvigilError {
  const [, code = '', message = '""'] = /^\{"code":"(\w+)","message":(".*")\}$/.exec(text) ?? [];
  if (Object.hasOwn(HTTP_STATUS, code)) return new InvigilError(code as ErrorCode, JSON.parse(message));
  if (status >= 500 || status === 429 || status === 408)
    return new InvigilError('unavailable', `The server answered ${status}. Trying again.`);
  const kind = status === 401 ? 'unauthorized' : status === 403 ? 'forbidden' : 'not_found';
  return new InvigilError(kind, `The server answered ${status}. Check the address, and that you may read it.`);
}
