import type { Target } from '@invigil/protocol';
import { type BufferingQuery, unbuffered } from '../../buffering/reports.ts';
import { OPEN, requireTexts, type Source, type SourceHost, type SourceReader } from '../source.ts';
import { LiveClient } from './live-client.ts';
import { LiveReader } from './live-reader.ts';

/** Plays a Sentinel live, and its past from the archive. A client can give a Sentinel to only one player at a time. */
export class LiveSource implements Source {
  readonly id: string;
  readonly isLive = true;
  readonly #client: LiveClient;
  readonly #target: Target;
  #position = 0;

  constructor(client: LiveClient, target: Target) {
    if (!(client instanceof LiveClient)) throw new TypeError('client must be a LiveClient.');
    requireTexts(target, 'room', 'sentinel');
    this.id = target.sentinel;
    this.#client = client;
    this.#target = { room: target.room, sentinel: target.sentinel };
  }

  async queryBuffering(): Promise<BufferingQuery> {
    return unbuffered({ position: this.#position });
  }

  [OPEN](host: SourceHost): SourceReader {
    const received = (bytes: number): void => {
      this.#position += bytes;
      host.received(bytes);
    };
    return new LiveReader(this.#client, this.#target, { ...host, received });
  }
}
