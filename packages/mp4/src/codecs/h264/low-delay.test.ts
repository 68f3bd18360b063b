import { concat, viewOf } from '@invigil/primitives';
import { desktop, lacks } from '@invigil/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boxesIn, initSegment, mediaSegment, parseInit } from '../../index.ts';
import { bitsOf, unitOf } from './bits.ts';
import { withLowDelay } from './low-delay.ts';
import { ffmpeg, headerFields, unrestricted } from './testing/unrestricted.ts';

const KEYFRAME_EVERY = 3;
const MATRIX = Array.from({ length: 16 }, (_, index) => 10 + index).join(',');

function encode(options) {
  const source = ['-f', 'lavfi', '-i', 'testsrc=size=200x100:rate=5', '-frames:v', '6', '-pix_fmt', 'yuv420p'];
  const x264 = ['-c:v', 'libx264', '-bf', '0', '-refs', '2', '-g', String(KEYFRAME_EVERY)];
  return ffmpeg([...source, ...x264, ...options.split(' '), '-f', 'h264', '-']).bytes;
}

/** Rewrites a file that has one frame in each fragment, as a display does before it hands the frames to a browser. */
function rewritten(mp4) {
  const boxes = boxesIn(viewOf(mp4));
  const [track] = parseInit(mp4.subarray(0, boxes.find(({ type }) => type === 'moov').end)).tracks;
  const samples = boxes
    .filter(({ type }) => type === 'mdat')
    .map(({ body, end }, at) =>
      withLowDelay({ track, data: mp4.subarray(body, end), isKeyframe: at % KEYFRAME_EVERY === 0 }),
    )
    .map((sample, at) => ({ ...sample, decodeUs: at * 200_000, showUs: at * 200_000, durationUs: 200_000 }));
  return concat([initSegment(samples[0].track), mediaSegment(samples)]);
}

function pictures(mp4) {
  const { bytes, log } = ffmpeg(['-v', 'error', '-i', '-', '-f', 'framemd5', '-'], mp4);
  expect(log).toBe('');
  return String(bytes).match(/\w{32}$/gm);
}

describe('an H.264 track that does not reorder', () => {
  it.skipIf(lacks('ffmpeg')).each([
    ['no VUI', '-profile:v baseline', 'vui_parameters_present_flag'],
    ['timing', '-profile:v baseline'],
    ['scaling lists and fields', `-x264-params cqm4=${MATRIX}:interlaced=1`],
    [
      '4:4:4, colours and an odd aspect',
      '-pix_fmt yuv444p -vf setsar=7/5 -colorspace bt709 -x264-params overscan=show:chromaloc=1',
    ],
    ['HRD parameters', '-b:v 200k -maxrate 200k -bufsize 200k -nal-hrd vbr'],
  ])('is made to say so in every SPS, with the same pictures: %s', (_name, options, flag) => {
    const { mp4 } = unrestricted(encode(options), flag);
    expect(headerFields(mp4, 'max_num_reorder_frames')).toEqual([]);

    const changed = rewritten(mp4);

    // There is one SPS in the sample entry, and one in each of the two keyframes.
    const values = (name) => headerFields(changed, name).map(({ value }) => value);
    expect(values('max_num_reorder_frames')).toEqual([0, 0, 0]);
    expect(values('max_dec_frame_buffering')).toEqual(values('max_num_ref_frames'));
    const before = pictures(mp4);
    expect(before).toHaveLength(6);
    expect(pictures(changed)).toEqual(before);
  });

  it('is left alone when it has a restriction of its own', () => {
    const [track] = parseInit(desktop.init).tracks;
    const data = desktop.fragments[0].subarray(desktop.fragments[0].indexOf('mdat') + 4);
    const result = withLowDelay({ track, data, isKeyframe: true });
    expect(result.track).toBe(track);
    expect(result.data).toBe(data);
  });

  it('is passed on for the decoder to judge, whatever damage its SPS has', () => {
    const [track] = parseInit(desktop.init).tracks;
    const check = (rest) => {
      const data = Uint8Array.of(0, 0, 0, rest.length + 1, 0x67, ...rest);
      const result = withLowDelay({ track, data, isKeyframe: true }).data;
      expect(viewOf(result).getUint32(0)).toBe(result.length - 4);
    };
    fc.assert(fc.property(fc.uint8Array({ maxLength: 60, size: 'max' }), check));
  });
});

describe('the bits of a NAL unit', () => {
  it('are written so that they never look like a start code, and read back the same', () => {
    const bits = `${'0'.repeat(47)}1${'0'.repeat(22)}11`;
    expect([...unitOf(bits)]).toEqual([0, 0, 3, 0, 0, 3, 0, 1, 0, 0, 3, 3, 0x80]);
    expect(bitsOf(unitOf(bits))).toBe(`${bits}10000000`);
  });
});
