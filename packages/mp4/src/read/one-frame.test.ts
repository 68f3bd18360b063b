import { desktop, loadClip } from '@invigil/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseInit } from './init.ts';
import { parseMoof } from './moof.ts';
import { readOneFrame } from './one-frame.ts';

const clips = [desktop, loadClip('encoders/ffmpeg-high-b-frames.mp4'), loadClip('encoders/ffmpeg-variable-rate.mp4')];
const samples = clips.flatMap((clip) => {
  const init = parseInit(clip.init);
  return clip.fragments.slice(0, 80).map((bytes) => ({ init, bytes }));
});

function byMp4box(bytes, init) {
  const { suitsBrowsers, trafs } = parseMoof(bytes, init);
  expect([suitsBrowsers, trafs.length, trafs[0].runs.length]).toEqual([true, 1, 1]);
  const [{ track, decodeTime, runs }] = trafs;
  return runs[0].samples.map(({ duration, isKeyframe }) => ({ track, decodeTime, duration, isKeyframe }));
}

it('reads each frame of a screen as mp4box does', () => {
  const init = parseInit(desktop.init);
  for (const bytes of desktop.fragments) expect([readOneFrame(bytes, init)]).toEqual(byMp4box(bytes, init));
});

it('agrees with mp4box or leaves a fragment to it, whatever is changed in the moof', () => {
  const flips = fc.array(fc.tuple(fc.nat(125), fc.nat(7)), { maxLength: 3 });
  let read = 0;
  fc.assert(
    fc.property(fc.nat(samples.length - 1), flips, fc.option(fc.nat(140), { freq: 2 }), (index, bits, cut) => {
      const { init, bytes: whole } = samples[index];
      const bytes = Buffer.from(whole.subarray(0, cut ?? whole.length));
      for (const [offset, bit] of bits) bytes[offset] ^= 1 << bit;

      const frame = readOneFrame(bytes, init);

      if (frame) expect([frame]).toEqual(byMp4box(bytes, init));
      if (frame && bits.length > 0) read++;
    }),
    { numRuns: 10_000 },
  );
  expect(read).toBeGreaterThan(100);
});
