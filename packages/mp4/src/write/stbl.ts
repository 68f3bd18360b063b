// Writes a progressive file's sample table: the `stbl` box of ISO/IEC 14496-12 and its children.

import { viewOf } from '@invigil/primitives';
import { stsd, stsz } from './boxes.ts';
import { buildBox, long, tableBox } from './fields.ts';
import type { SampleTable } from './sample-table.ts';

/** Durations are capped at 31 bits, because some players read them as signed. */
const MAX_DURATION = 2 ** 31 - 1;

/** Where the media data starts in the file, and whether offsets into it need 64 bits. */
export interface Placement {
  mediaStart: number;
  isLarge: boolean;
}

export function stbl(table: SampleTable, placement: Placement): Uint8Array {
  const reorders = table.compositionOffsets.some((offset) => offset !== 0);
  const isAllKeyframes = table.keyframes.length === table.sizes.length;
  return buildBox(
    'stbl',
    stsd(sampleEntry(table)),
    tableBox('stts', 0, runLengths(durationsOf(table))),
    ...(reorders ? [ctts(table)] : []),
    ...(isAllKeyframes ? [] : [tableBox('stss', 0, table.keyframes)]),
    stsc(table),
    stsz(table.sizes),
    chunkOffsets(table, placement),
  );
}

export function durationsOf(table: SampleTable): number[] {
  const last = Math.max(1, table.ticks(table.lastDurationMs));
  return table.decodeTimes.map((time, index, all) => Math.min(MAX_DURATION, (all[index + 1] ?? time + last) - time));
}

/** Copies the source's sample entry, and points it at this file's only data reference. */
function sampleEntry({ track }: SampleTable): Uint8Array {
  const entry = new Uint8Array(track.entry);
  viewOf(entry).setUint16(14, 1);
  return entry;
}

function ctts({ compositionOffsets }: SampleTable): Uint8Array {
  return tableBox('ctts', compositionOffsets.some((offset) => offset < 0) ? 1 : 0, runLengths(compositionOffsets));
}

function stsc({ chunks }: SampleTable): Uint8Array {
  const rows = chunks.flatMap(({ samples }, index) =>
    samples === chunks[index - 1]?.samples ? [] : [[index + 1, samples, 1]],
  );
  return tableBox('stsc', 0, rows);
}

function chunkOffsets({ chunks }: SampleTable, { mediaStart, isLarge }: Placement): Uint8Array {
  const offsets = chunks.map(({ offset }) => mediaStart + offset);
  return isLarge ? tableBox('co64', 0, offsets.map(long)) : tableBox('stco', 0, offsets);
}

function runLengths(values: readonly number[]): Array<[count: number, value: number]> {
  const runs: Array<[number, number]> = [];
  for (const value of values) {
    const run = runs.at(-1);
    if (run?.[1] === value) run[0]++;
    else runs.push([1, value]);
  }
  return runs;
}
