// Writes the header of a progressive MP4: an ordinary file whose `moov` lists every sample and precedes the `mdat`.
import { concat } from '@invigil/primitives';
import { ftyp, mdatHeader, mdhd, mdia, mvhd, ONE, tkhd } from './boxes.ts';
import { buildBox, long, tableBox } from './fields.ts';
import type { SampleTable } from './sample-table.ts';
import { durationsOf, type Placement, stbl } from './stbl.ts';

const MOVIE_TIMESCALE = 1000;
const EMPTY_EDIT = -1;
/** Above this size, offsets take 64 bits. It leaves room below 4 GiB for the largest header. */
const LARGE_MEDIA_BYTES = 3.5 * 2 ** 30;

export interface Movie {
  /** Every table must have a sample. The movie starts with the first sample of the first table. */
  tables: readonly SampleTable[];
  mediaBytes: number;
  startTime: number;
}

/** A track, and its place in the movie in milliseconds. */
interface MovieTrack {
  id: number;
  table: SampleTable;
  startMs: number;
  endMs: number;
}

/** Writes everything that comes before the samples, up to and including the header of the `mdat`. */
export function progressiveHeader({ tables, mediaBytes, startTime }: Movie): {
  header: Uint8Array;
  durationMs: number;
} {
  const zeroMs = tables[0]?.startMs ?? 0;
  const tracks = tables.map((table, index): MovieTrack => {
    const endMs = Math.max(1, Math.ceil(table.endMs - zeroMs - 1e-6));
    return { id: index + 1, table, startMs: table.startMs - zeroMs, endMs };
  });
  const durationMs = Math.max(...tracks.map(({ endMs }) => endMs));
  const isLarge = mediaBytes > LARGE_MEDIA_BYTES;
  const build = (mediaStart: number): Uint8Array => {
    const moov = buildBox(
      'moov',
      mvhd(MOVIE_TIMESCALE, tracks.length, { createdAt: startTime, duration: durationMs }),
      ...tracks.map((track) => trak(track, startTime, { mediaStart, isLarge })),
    );
    return concat([ftyp('isom', 0x200, ['isom', 'iso2', 'mp41']), moov, mdatHeader(mediaBytes, isLarge)]);
  };
  // The offsets depend on the size of the header, but its size does not depend on them, so it is built twice.
  return { header: build(build(0).length), durationMs };
}

function trak(movieTrack: MovieTrack, createdAt: number, placement: Placement): Uint8Array {
  const { id, table, endMs } = movieTrack;
  const { track, timescale } = table;
  const duration = durationsOf(table).reduce((sum, each) => sum + each, 0);
  return buildBox(
    'trak',
    tkhd(id, track, { createdAt, duration: endMs }),
    ...edts(movieTrack),
    mdia(track, mdhd(timescale, track.language, { createdAt, duration }), stbl(table, placement)),
  );
}

/** An edit list removes the delay that B-frames cause, and keeps sound in step with the picture. Few tracks need one. */
function edts({ table, startMs, endMs }: MovieTrack): Uint8Array[] {
  const waitMs = Math.max(0, Math.round(startMs));
  const skipped = Math.max(0, (table.compositionOffsets[0] ?? 0) + table.ticks(Math.max(0, -startMs)));
  if (waitMs === 0 && skipped === 0) return [];
  const edit = (durationMs: number, mediaTime: number): number[] => [...long(durationMs), ...long(mediaTime), ONE];
  const edits = [...(waitMs > 0 ? [edit(waitMs, EMPTY_EDIT)] : []), edit(endMs - waitMs, skipped)];
  return [buildBox('edts', tableBox('elst', 1, edits))];
}
