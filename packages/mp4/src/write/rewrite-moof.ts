// Writes a moof as browsers want it. The samples, and every box that needs no change, are copied as they are.
import { concat, viewOf } from '@invigil/primitives';
import { type Box, boxesIn, buildBox } from '../read/boxes.ts';
import { type Moof, TFHD, TRUN, type TrackFragment } from '../read/moof.ts';

const VERSION_1 = 0x0100_0000;

/** The fragment with a `tfdt` in each `traf`, and data offsets that count from the `moof`. */
export function rewriteMoof(fragment: Uint8Array, moof: Moof): Uint8Array {
  // The offsets depend on the size of the new moof, and the size does not depend on the offsets.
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
    if (box.type === 'tfhd') return [buildTfhd(body), buildTfdt(traf.decodeTime ?? 0)];
    if (box.type === 'tfdt') return [];
    const run = box.type === 'trun' ? runs.next().value : undefined;
    return [run ? buildTrun(body, run.offset + offsetShift) : bytes.subarray(box.start, box.end)];
  });
  return buildBox('traf', concat(children));
}

function buildTfhd(body: Uint8Array): Uint8Array {
  const flags = viewOf(body).getUint32(0);
  const defaults = body.subarray(flags & TFHD.baseOffset ? 16 : 8);
  return buildBox('tfhd', words((flags & ~TFHD.baseOffset) | TFHD.baseIsMoof), body.subarray(4, 8), defaults);
}

function buildTfdt(decodeTime: number): Uint8Array {
  return buildBox('tfdt', words(VERSION_1, Math.floor(decodeTime / 2 ** 32), decodeTime % 2 ** 32));
}

function buildTrun(body: Uint8Array, dataOffset: number): Uint8Array {
  const flags = viewOf(body).getUint32(0);
  const samples = body.subarray(flags & TRUN.dataOffset ? 12 : 8);
  return buildBox('trun', words(flags | TRUN.dataOffset), body.subarray(4, 8), words(dataOffset), samples);
}

function words(...values: number[]): Uint8Array {
  const bytes = new Uint8Array(values.length * 4);
  for (const [index, value] of values.entries()) viewOf(bytes).setUint32(index * 4, value);
  return bytes;
}
