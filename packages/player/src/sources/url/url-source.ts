import { type Clock, systemClock } from '@invigil/primitives';
import { type BufferingQuery, unbuffered } from '../../buffering/reports.ts';
import { HttpClient } from '../http/http-client.ts';
import { OPEN, type Source, type SourceHost, type SourceReader } from '../source.ts';
import { sizeOf, UrlReader } from './url-reader.ts';

export interface UrlOptions {
  headers?: Record<string, string>;
  fetch?: typeof fetch;
}

/** Plays any fragmented MP4, as one stream named `media`. Seeking is quick if the server honours `Range`. */
export class UrlSource implements Source {
  readonly id = 'file';
  readonly isLive = false;
  readonly #url: string;
  readonly #options: UrlOptions;
  #position = 0;

  constructor(url: string | URL, options: UrlOptions = {}) {
    if (!(url instanceof URL) && (typeof url !== 'string' || !url)) throw new TypeError('url must be a text or a URL.');
    this.#url = String(url);
    this.#options = options;
  }

  async queryBuffering(): Promise<BufferingQuery> {
    const response = await this.#http(systemClock).get(this.#url, new AbortController().signal, { range: 'bytes=0-0' });
    response.cancel();
    return unbuffered(
      response.status === 206 && sizeOf(response) >= 0 ? { size: sizeOf(response) } : { position: this.#position },
    );
  }

  [OPEN](host: SourceHost): SourceReader {
    const received = (bytes: number): void => {
      this.#position += bytes;
      host.received(bytes);
    };
    return new UrlReader(this.#url, this.#http(host.settings.clock), { ...host, received });
  }

  #http(clock: Clock): HttpClient {
    return new HttpClient({ clock, fetch: this.#options.fetch, headers: async () => this.#options.headers ?? {} });
  }
}
