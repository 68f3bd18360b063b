import type { Collection, Stream } from './stream.ts';

/** A stream that can be selected. */
export interface Offer {
  readonly stream: Stream;
  /** The tracks of a container. The list is empty for a stream with one track. */
  readonly tracks: readonly Stream[];
}

/** Returns the collection with this id, followed by one collection for each of its containers. */
export function collectionsOf(
  id: string,
  offers: readonly Offer[],
  defaults: readonly Offer[],
): Array<Omit<Collection, 'version'>> {
  const sorted = offers.toSorted((a, b) => (a.stream.id < b.stream.id ? -1 : 1));
  const flagged = (offer: Offer): Stream => {
    const flags = offer.stream.flags.filter((flag) => flag !== 'select');
    return { ...offer.stream, flags: defaults.includes(offer) ? [...flags, 'select'] : flags };
  };
  const nested = sorted
    .filter(({ tracks }) => tracks.length > 0)
    .map(({ stream, tracks }) => ({ id: `${id}/${stream.id}`, upstream: stream.id, streams: [...tracks] }));
  return [{ id, streams: sorted.map(flagged) }, ...nested];
}
