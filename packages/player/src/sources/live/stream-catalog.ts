import type { Collection, Offer } from '@invigil/protocol';

/** After an interruption a Sentinel's streams come back one by one, within this time. */
const RETURN_MS = 5000;
const MAX_STREAMS = 256;

interface Known {
  offer: Offer;
  /** A stream is `away` if it vanished together with all others, as when the link is lost. It is then expected back. */
  status: 'live' | 'away' | 'closed';
  backBy?: number;
}

/** Lists the streams that an edge has announced of one Sentinel, including those that have gone. */
export class StreamCatalog {
  readonly #streams = new Map<string, Known>();
  #top: Collection | undefined;
  #nested = new Map<string, Collection>();

  isLive(stream: string): boolean {
    return this.#streams.get(stream)?.status === 'live';
  }

  /** Returns the stream whose recording stands in for this one, since an alternate is not recorded. */
  recordedAs(stream: string): string {
    return this.#streams.get(stream)?.offer.stream.alternateOf ?? stream;
  }

  /** Takes in an announcement. Returns true once a collection and those of all its containers have arrived. */
  add(collection: Collection, now: number): boolean {
    if (collection.upstream) this.#nested.set(collection.upstream, collection);
    else [this.#top, this.#nested] = [collection, new Map()];
    const streams = this.#top?.streams;
    if (!streams || streams.some(({ id, type }) => type === 'container' && !this.#nested.has(id))) return false;

    for (const [id, known] of this.#streams) {
      if (known.status === 'live')
        Object.assign(known, { status: streams.length > 0 ? 'closed' : 'away', backBy: undefined });
      else if (streams.length > 0) known.backBy ??= now + RETURN_MS;
      if (this.#streams.size > MAX_STREAMS) this.#streams.delete(id);
    }
    for (const stream of streams) {
      this.#streams.set(stream.id, {
        offer: { stream, tracks: this.#nested.get(stream.id)?.streams ?? [] },
        status: 'live',
      });
    }
    return true;
  }

  /** Returns the streams that are live or expected back, and the closed ones for which `remains` is true. */
  offers(now: number, remains: (stream: string) => boolean): Offer[] {
    const isOffered = ({ status, backBy = now, offer }: Known): boolean =>
      status === 'live' || (status === 'away' && now <= backBy) || remains(offer.stream.id);
    return [...this.#streams.values()].filter(isOffered).map(({ offer }) => offer);
  }
}
