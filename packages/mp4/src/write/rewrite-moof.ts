// Rewrites a `moof` that browsers would reject. The samples, and every box that needs no change, are copied.
import { concat, viewOf } from '@invigil/primitives';
import { type Box, boxesIn } from '../read/boxes.ts';
import { TFHD, TRUN } from '../read/flags.ts';
import type { Moof, TrackFragment } from '../read/moof.ts';
import { buildBox, words } from './fields.ts';
import { tfdt } from './fragmented.ts';

/** Returns the fragment with a `tfdt` in each `traf`, and with data offsets that count from the `moof`. */
export function rewriteMoof(fragment: Uint8Array, moof: Moof): Uint8Array {
  // The offsets depend on the size of the new `moof`, but its size does not depend on them, so it is built twice.
  const growth = buildMoof(fragment, moof, 0).length - (moof.box.end - moof.box.start);
  const rebuilt = buildMoof(fragment, moof, growth - moof.box.start);
  return concat([fragment.subarray(0, moof.box.start), rebuilt, fragment.subarray(moof.box.end)]);
}

function buildMoof(bytes: Uint8Array, moof: Moof, offsetShift: number): Uint8Array {
  const trafs = moof.trafs.values();
  const children = boxesIn(viewOf(bytes), moof.box).map((box) => {
    const traf = box.type === 'traf' ? trafs.next().value : undefined;
    return traf ? buildTraf(bytes, box, traf, offsetShift) : bytes.subarray(box.start, box.end);
  });
  return buildBox('moof', concat(children));
}

function buildTraf(bytes: Uint8Array, trafBox: Box, traf: TrackFragment, offsetShift: number): Uint8Array {
  const runs = traf.runs.values();
  const children = boxesIn(viewOf(bytes), trafBox).flatMap((box) => {
    const body = bytes.subarray(box.body, box.end);
    if (box.type === 'tfhd') return [buildTfhd(body), tfdt(traf.decodeTime ?? 0)];
    if (box.type === 'tfdt') return [];
    const run = box.type === 'trun' ? runs.next().value : undefined;
    return [run ? buildTrun(body, run.offset + offsetShift) : bytes.subarray(box.start, box.end)];
  });
  return buildBox('traf', concat(children));
}

function buildTfhd(body: Uint8Array): Uint8Array {
  const flags = viewOf(body).getUint32(0);
  const defaults = body.subarray(flags & TFHD.baseOffset ? 16 : 8);
  return buildBox('tfhd', words([(flags & ~TFHD.baseOffset) | TFHD.baseIsMoof]), body.subarray(4, 8), defaults);
}

function buildTrun(body: Uint8Array, dataOffset: number): Uint8Array {
  const flags = viewOf(body).getUint32(0);
  const samples = body.subarray(flags & TRUN.dataOffset ? 12 : 8);
  return buildBox('trun', words([flags | TRUN.dataOffset]), body.subarray(4, 8), words([dataOffset]), samples);
}
