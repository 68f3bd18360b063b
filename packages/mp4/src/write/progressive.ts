// All of an ordinary MP4 file that comes before its samples.

import { concat } from '@invigil/primitives';
import { buildBox } from '../read/boxes.ts';
import { fullBox, letters, long, tableBox, words } from './fields.ts';
import type { SampleTable } from './sample-table.ts';
import { durationsOf, type Placement, stbl } from './stbl.ts';

const MOVIE_TIMESCALE = 1000;
const SECONDS_FROM_1904_TO_1970 = 2_082_844_800;
/** 1.0 in 16.16 and in 8.8 fixed point, the second in the upper half of a word. */
const ONE = 0x1_0000;
const FULL_VOLUME = 0x0100_0000;
const IDENTITY = [ONE, 0, 0, 0, ONE, 0, 0, 0, 0x4000_0000];
const ENABLED_IN_MOVIE = 3;
const SELF_CONTAINED = 1;
const EMPTY_EDIT = -1;
/** Leaves room below 4 GiB for the largest header. */
const LARGE_MEDIA_BYTES = 3.5 * 2 ** 30;

export interface Movie {
  /** Each has a sample. The movie starts with the first of the first. */
  tables: readonly SampleTable[];
  mediaBytes: number;
  startTime: number;
}

/** A track, and its place in the movie in milliseconds. */
interface Trak {
  id: number;
  table: SampleTable;
  startMs: number;
  endMs: number;
  /** Its creation and modification time. */
  dates: number[];
}

export function buildHeader({ tables, mediaBytes, startTime }: Movie): { header: Uint8Array; durationMs: number } {
  const zeroMs = tables[0]?.startMs ?? 0;
  const date = long(Math.floor(startTime / 1000) + SECONDS_FROM_1904_TO_1970);
  const dates = [...date, ...date];
  const traks = tables.map((table, index): Trak => {
    const endMs = Math.max(1, Math.ceil(table.endMs - zeroMs - 1e-6));
    return { id: index + 1, table, startMs: table.startMs - zeroMs, endMs, dates };
  });
  const durationMs = Math.max(...traks.map(({ endMs }) => endMs));
  const isLarge = mediaBytes > LARGE_MEDIA_BYTES;
  const build = (mediaStart: number): Uint8Array => {
    const tracks = traks.map((each) => trak(each, { mediaStart, isLarge }));
    return concat([
      ftyp(),
      buildBox('moov', mvhd(dates, durationMs, traks.length), ...tracks),
      mdat(mediaBytes, isLarge),
    ]);
  };
  // The offsets depend on the size of the header, and the size does not depend on the offsets.
  return { header: build(build(0).length), durationMs };
}

function ftyp(): Uint8Array {
  return buildBox('ftyp', letters('isom'), words([0x200]), letters('isomiso2mp41'));
}

function mdat(bytes: number, isLarge: boolean): Uint8Array {
  return concat(
    isLarge ? [words([1]), letters('mdat'), words(long(bytes + 16))] : [words([bytes + 8]), letters('mdat')],
  );
}

function mvhd(dates: number[], durationMs: number, tracks: number): Uint8Array {
  const timing = words([...dates, MOVIE_TIMESCALE, ...long(durationMs)]);
  const playing = words([ONE, FULL_VOLUME, 0, 0, ...IDENTITY]);
  return fullBox('mvhd', 1, 0, timing, playing, new Uint8Array(24), words([tracks + 1]));
}

function trak(track: Trak, placement: Placement): Uint8Array {
  const { table } = track;
  const isVideo = table.track.type === 'video';
  const kind = isVideo ? fullBox('vmhd', 0, 1, words([0, 0])) : fullBox('smhd', 0, 0, words([0]));
  const dinf = buildBox('dinf', fullBox('dref', 0, 0, words([1]), fullBox('url ', 0, SELF_CONTAINED)));
  const minf = buildBox('minf', kind, dinf, stbl(table, placement));
  const mdia = buildBox('mdia', mdhd(track), hdlr(isVideo ? 'vide' : 'soun'), minf);
  return buildBox('trak', tkhd(track), ...edts(track), mdia);
}

function tkhd({ id, table, endMs, dates }: Trak): Uint8Array {
  const { type, width = 0, height = 0 } = table.track;
  const timing = words([...dates, id, 0, ...long(endMs)]);
  const playing = words([0, 0, 0, type === 'audio' ? FULL_VOLUME : 0, ...IDENTITY, width * ONE, height * ONE]);
  return fullBox('tkhd', 1, ENABLED_IN_MOVIE, timing, playing);
}

/** Takes out the delay that B-frames cause, and keeps sound in step with the picture. Most tracks need none. */
function edts({ table, startMs, endMs }: Trak): Uint8Array[] {
  const waitMs = Math.max(0, Math.round(startMs));
  const skipped = Math.max(0, (table.compositionOffsets[0] ?? 0) + table.ticks(Math.max(0, -startMs)));
  if (waitMs === 0 && skipped === 0) return [];
  const edit = (durationMs: number, mediaTime: number): number[] => [...long(durationMs), ...long(mediaTime), ONE];
  const edits = [...(waitMs > 0 ? [edit(waitMs, EMPTY_EDIT)] : []), edit(endMs - waitMs, skipped)];
  return [buildBox('edts', tableBox('elst', 1, edits))];
}

function mdhd({ table, dates }: Trak): Uint8Array {
  const duration = durationsOf(table).reduce((sum, each) => sum + each, 0);
  const language = [...(table.track.language ?? 'und')].reduce(
    (bits, each) => bits * 32 + each.charCodeAt(0) - 0x60,
    0,
  );
  return fullBox('mdhd', 1, 0, words([...dates, table.timescale, ...long(duration), language * ONE]));
}

function hdlr(handler: string): Uint8Array {
  return fullBox('hdlr', 0, 0, words([0]), letters(handler), words([0, 0, 0]), letters('\0'));
}
