import { mimeTypeOf, type Track } from '../mp4/init.ts';
import type { Caps, Collection, Stream } from '../protocol/notices.ts';

/** A stream that can be selected. */
export interface Offer {
  readonly stream: Stream;
  /** Those of a container; none for a stream with one track. */
  readonly tracks: readonly Stream[];
}

interface Declared {
  stream: string;
  alternateOf?: string;
  tags?: Record<string, string>;
}

/** From what a sender has declared, and from its init segment. */
export function describeStream({ stream: id, alternateOf, tags }: Declared, tracks: readonly Track[]): Offer {
  const [only] = tracks;
  const isContainer = !only || tracks.length > 1;
  const caps = { ...Object.assign({}, ...tracks.map(capsOf)), mimeType: mimeTypeOf(tracks) };
  const base: Stream = isContainer ? { id, type: 'container', caps, tags: {}, flags: [] } : trackStream(id, only);
  if (alternateOf) base.flags.push('unselect');
  return {
    stream: { ...base, tags: { ...base.tags, ...tags }, alternateOf },
    tracks: isContainer ? tracks.map((track) => trackStream(`${id}/${track.id}`, track)) : [],
  };
}

/** The collection with this id, then one for each of its containers. */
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

function trackStream(id: string, track: Track): Stream {
  const tags: Stream['tags'] = track.language ? { language: track.language } : {};
  return { id, type: track.type, caps: capsOf(track), tags, flags: track.type === 'text' ? ['sparse'] : [] };
}

function capsOf(track: Track): Caps {
  const { type, width, height, sampleRate, channels } = track;
  const mimeType = mimeTypeOf([track]);
  if (type === 'video') return { mimeType, width, height };
  return type === 'audio' ? { mimeType, sampleRate, channels } : { mimeType };
}
