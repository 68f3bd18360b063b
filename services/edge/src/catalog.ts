import { type Caps, type Collection, mimeTypeOf, type Stream, type StreamType, type Track } from '@invigil/shared';
import type { SessionInfo } from '@invigil/shared/node';

/** A live stream, as selection sees it. */
export interface Offer {
  readonly info: Pick<SessionInfo, 'stream' | 'mimeType' | 'alternateOf' | 'tags'>;
  readonly tracks: readonly Track[];
}

export function typesOf(offer: Offer): StreamType[] {
  return offer.tracks.map((track) => track.type);
}

/** The ids of a container's tracks; none for a stream with one track. */
export function trackIdsOf({ info, tracks }: Offer): string[] {
  return tracks.length > 1 ? tracks.map((track) => `${info.stream}/${track.id}`) : [];
}

/** A Sentinel's collection, then one for each of its containers. */
export function collectionsOf(
  sentinel: string,
  offers: readonly Offer[],
  defaults: readonly Offer[],
): Array<Omit<Collection, 'version'>> {
  const sorted = offers.toSorted((a, b) => (a.info.stream < b.info.stream ? -1 : 1));
  const nested = sorted
    .filter((offer) => offer.tracks.length > 1)
    .map(({ info, tracks }) => ({
      id: `${sentinel}/${info.stream}`,
      upstream: info.stream,
      streams: tracks.map((track) => trackStream(`${info.stream}/${track.id}`, track)),
    }));
  return [{ id: sentinel, streams: sorted.map((offer) => streamOf(offer, defaults.includes(offer))) }, ...nested];
}

function streamOf({ info, tracks }: Offer, isDefault: boolean): Stream {
  const { stream: id, mimeType, alternateOf } = info;
  const [only] = tracks;
  const base: Stream =
    only && tracks.length === 1
      ? trackStream(id, only)
      : { id, type: 'container', caps: { ...Object.assign({}, ...tracks.map(capsOf)), mimeType }, tags: {}, flags: [] };
  if (isDefault) base.flags.push('select');
  if (alternateOf) base.flags.push('unselect');
  return { ...base, tags: { ...base.tags, ...info.tags }, alternateOf };
}

function trackStream(id: string, track: Track): Stream {
  const tags: Stream['tags'] = track.language ? { language: track.language } : {};
  return { id, type: track.type, caps: capsOf(track), tags, flags: track.type === 'text' ? ['sparse'] : [] };
}

function capsOf(track: Track): Caps {
  const { type, width, height, sampleRate, channels } = track;
  const mimeType = mimeTypeOf([track]);
  return type === 'video'
    ? { mimeType, width, height }
    : type === 'audio'
      ? { mimeType, sampleRate, channels }
      : { mimeType };
}
