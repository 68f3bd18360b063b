import { systemClock } from '@invigil/primitives';
import { type BufferingQuery, unbuffered } from '../../buffering/reports.ts';
import { Http } from '../http/http-client.ts';
import { OPEN, type Origin, type OriginHost, type Source } from '../source.ts';
import { OpenFile, sizeOf } from './url-reader.ts';

export interface UrlOptions {
  headers?: Record<string, string>;
  fetch?: typeof fetch;
}

/** Any fragmented MP4. Its one stream is `media`. It can be sought in quickly if its server honours `Range`. */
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
    const answer = await this.#http(systemClock).get(this.#url, new AbortController().signal, { range: 'bytes=0-0' });
    answer.cancel();
    return unbuffered(
      answer.status === 206 && sizeOf(answer) >= 0 ? { size: sizeOf(answer) } : { position: this.#position },
    );
  }

  [OPEN](host: OriginHost): Origin {
    const received = (bytes: number): void => {
      this.#position += bytes;
      host.received(bytes);
    };
    return new OpenFile(this.#url, this.#http(host.settings.clock), { ...host, received });
  }

  #http(clock: OriginHost['settings']['clock']): Http {
    return new Http({ clock, fetch: this.#options.fetch, headers: async () => this.#options.headers ?? {} });
  }
}
