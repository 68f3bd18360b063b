import { viewOf } from '@invigil/primitives';
import { DEFAULT_LIMITS, type MediaLimits } from '@invigil/protocol';
import { type Box, boxesIn, checkDepth, readBoxHeader, required } from './boxes.ts';
import { damaged, encrypted, initTooLarge, notFragmented, notMp4 } from './errors.ts';
import { boxDecoder } from './mp4box.ts';
import { type Encoding, readEncoding } from './sample-entry.ts';

export interface Track extends Encoding {
  id: number;
  type: 'video' | 'audio' | 'text';
  language?: string;
  /** The number of ticks in a second. */
  timescale: number;
  /** The tick at which the track begins, according to its edit list. */
  editStart: number;
  /** These values apply to a sample whose fragment does not state its own. */
  defaults: { duration: number; size: number; flags: number };
}

export interface Init {
  mimeType: string;
  tracks: Track[];
}

/** The boxes that an MP4 file can begin with. */
export const FIRST_BOXES: ReadonlySet<string> = new Set(['ftyp', 'moov', 'free', 'skip']);

/** The number of tracks is limited, because every track becomes a stream that each Proctor is told of. */
const MAX_TRACKS = 32;

export function parseInit(bytes: Uint8Array, limits: MediaLimits = DEFAULT_LIMITS): Init {
  if (bytes.length > limits.maxInitBytes) throw initTooLarge(limits.maxInitBytes);
  const view = viewOf(bytes);
  if (!FIRST_BOXES.has(readBoxHeader(view, 0, bytes.length)?.type ?? '')) throw notMp4();
  const top = boxesIn(view);
  checkDepth(view, top, limits.maxBoxDepth);
  if (top.some((box) => box.type === 'moof')) throw damaged('the init segment goes on after its moov box');

  const moov = boxesIn(view, required(top, 'moov'));
  const mvex = moov.find((box) => box.type === 'mvex');
  if (!mvex || top.some((box) => box.type === 'mdat')) throw notFragmented('its samples are listed in moov');
  if (moov.some((box) => box.type === 'pssh')) throw encrypted();

  const traks = moov.filter((box) => box.type === 'trak');
  if (traks.length === 0 || traks.length > MAX_TRACKS) throw damaged(`it must have 1 to ${MAX_TRACKS} tracks`);
  const tracks = traks.map((trak) => readTrack(bytes, trak, mvex));
  return { mimeType: mimeTypeOf(tracks), tracks };
}

export function mimeTypeOf(tracks: readonly Track[]): string {
  const has = (type: Track['type']): boolean => tracks.some((track) => track.type === type);
  const kind = has('video') ? 'video' : has('audio') ? 'audio' : 'application';
  return `${kind}/mp4; codecs="${tracks.map((track) => track.codec).join(',')}"`;
}

function readTrack(bytes: Uint8Array, trakBox: Box, mvex: Box): Track {
  const decode = boxDecoder(bytes);
  const view = viewOf(bytes);
  const trak = boxesIn(view, trakBox);
  const mdia = boxesIn(view, required(trak, 'mdia'));
  const stbl = boxesIn(view, required(boxesIn(view, required(mdia, 'minf')), 'stbl'));
  if (stbl.some((box) => listsSamples(view, box))) throw notFragmented('its samples are listed in moov');

  const id = decode('tkhd', required(trak, 'tkhd')).track_id;
  const { handler } = decode('hdlr', required(mdia, 'hdlr'));
  const { timescale, languageString = '' } = decode('mdhd', required(mdia, 'mdhd'));
  if (timescale === 0) throw damaged(`track ${id} has no timescale`);
  const trex = boxesIn(view, mvex)
    .filter((box) => box.type === 'trex')
    .map((box) => decode('trex', box))
    .find((each) => each.track_id === id);
  if (!trex) throw damaged(`track ${id} has no trex box`);

  return {
    id,
    type: handler === 'vide' ? 'video' : handler === 'soun' ? 'audio' : 'text',
    ...readEncoding(bytes, required(stbl, 'stsd')),
    ...(/^(?!und)[a-z]{3}$/.test(languageString) && { language: languageString }),
    timescale,
    editStart: editStartOf(view, trak),
    defaults: {
      duration: trex.default_sample_duration,
      size: trex.default_sample_size,
      flags: trex.default_sample_flags,
    },
  };
}

/** Returns the media time of the first edit. An empty edit, which would delay the track, is ignored. */
function editStartOf(view: DataView, trak: Box[]): number {
  const elst = trak
    .flatMap((box) => (box.type === 'edts' ? boxesIn(view, box) : []))
    .find((box) => box.type === 'elst');
  if (!elst || elst.body + 20 > elst.end) return 0;
  if (view.getUint8(elst.body) === 0) return Math.max(0, view.getInt32(elst.body + 12));
  return elst.body + 24 > elst.end ? 0 : Math.max(0, Number(view.getBigInt64(elst.body + 16)));
}

/** In both kinds of size table, the sample count is the third word. */
function listsSamples(view: DataView, box: Box): boolean {
  return (box.type === 'stsz' || box.type === 'stz2') && box.body + 12 <= box.end && view.getUint32(box.body + 8) > 0;
}
