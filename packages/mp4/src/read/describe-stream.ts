import type { Caps, Offer, Stream } from '@invigil/protocol';
import { mimeTypeOf, type Track } from './init.ts';

interface Declared {
  stream: string;
  alternateOf?: string;
  tags?: Record<string, string>;
}

/** Describes a stream for Proctors, from what its sender has declared and from the tracks of its init segment. */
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
