import { InvigilError } from '@invigil/protocol';
import { box, desktop, loadClip, range } from '@invigil/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseFragment } from './fragment.ts';
import { parseInit } from './init.ts';
import { parseMoof } from './moof.ts';

const init = parseInit(desktop.init);

function edited(bytes, edit) {
  const copy = Buffer.from(bytes);
  edit(copy);
  return copy;
}

const renamed = (bytes, from, to) => edited(bytes, (copy) => copy.write(to, copy.indexOf(from, 36)));

function samplesIn(fragment, ofInit) {
  const runs = parseMoof(fragment, ofInit).trafs.flatMap((traf) => traf.runs);
  return runs.map(({ offset, bytes }) => Buffer.from(fragment.subarray(offset, offset + bytes)).toString('hex'));
}

describe('an init segment', () => {
  it('gives the codecs, the size and the sound', () => {
    expect(parseInit(loadClip('encoders/ffmpeg-video-and-aac.mp4').init)).toMatchObject({
      mimeType: 'video/mp4; codecs="avc1.42c016,mp4a.40.2"',
      tracks: [
        { type: 'video', width: 640, height: 360 },
        { type: 'audio', sampleRate: 48_000 },
      ],
    });
    expect(parseInit(loadClip('encoders/ffmpeg-opus.mp4').init).mimeType).toBe('audio/mp4; codecs="opus"');
  });

  it.each([
    ['is encrypted', renamed(desktop.init, 'avc1', 'encv'), /encrypted.*unencrypted/],
    ['has no mvex', renamed(desktop.init, 'mvex', 'free'), /not fragmented.*empty_moov/],
    ['lists samples', edited(desktop.init, (b) => b.writeUInt32BE(9, b.indexOf('stsz') + 12)), /listed in moov/],
    ['is cut short', desktop.init.subarray(0, -5), /damaged/],
    ['has a damaged avcC', edited(desktop.init, (b) => b.writeUInt16BE(40, b.indexOf('avcC') + 10)), /damaged.*avcC/],
    ['nests without end', range(0, 17).reduce((inner) => box('moov', inner), box('free')), /nested too deeply/],
  ])('is refused if it %s', (_, bytes, message) => {
    expect(() => parseInit(bytes)).toThrow(message);
  });
});

describe('a fragment', () => {
  it('has its time, its duration and its join flag read from its bytes', () => {
    expect(parseFragment(desktop.fragments[75], { init })).toMatchObject({
      decodeMs: 15_000,
      duration: 200,
      isJoin: true,
    });
    expect(parseFragment(desktop.fragments[76], { init })).toMatchObject({ decodeMs: 15_200, isJoin: false });
  });

  it('is left as it is when browsers would take it', () => {
    expect(parseFragment(desktop.fragments[3], { init }).media).toBe(desktop.fragments[3]);
  });

  it('has absolute offsets made relative, with its samples untouched', () => {
    const clip = loadClip('encoders/ffmpeg-absolute-offsets.mp4');
    const context = { init: parseInit(clip.init) };
    for (const original of clip.fragments) {
      const { media } = parseFragment(original, context);

      expect(parseMoof(media, context.init).suitsBrowsers).toBe(true);
      expect(samplesIn(media, context.init)).toEqual([original.subarray(original.indexOf('mdat') + 4).toString('hex')]);
    }
  });

  it('is given the tfdt that it lacks, from where the one before ended', () => {
    const [first, second] = desktop.fragments.slice(0, 2).map((bytes) => renamed(bytes, 'tfdt', 'free'));

    const { media } = parseFragment(second, { init, trackEnds: parseFragment(first, { init }).trackEnds });

    expect(parseFragment(media, { init })).toMatchObject({ decodeMs: 200, media });
    expect(samplesIn(media, init)).toEqual(samplesIn(desktop.fragments[1], init));
  });

  it('can be moved on the timeline with all its tracks', () => {
    const clip = loadClip('encoders/ffmpeg-video-and-aac.mp4');
    const both = parseInit(clip.init);

    const { media } = parseFragment(clip.fragments[0], { init: both, shiftMs: 1000 });

    expect(parseMoof(media, both).trafs.map((traf) => traf.decodeTime)).toEqual([10_240, 48_000]);
    expect(samplesIn(media, both)).toEqual(samplesIn(clip.fragments[0], both));
  });

  it.each([
    ['claims four billion samples', (b) => b.writeUInt32BE(2 ** 32 - 1, b.indexOf('trun') + 8), /10000 samples/],
    ['points outside its mdat', (b) => b.writeUInt32BE(1e6, b.indexOf('trun') + 12), /outside its mdat/],
    ['is of another track', (b) => b.writeUInt32BE(7, b.indexOf('tfhd') + 8), /track 7/],
  ])('is refused if it %s', (_, edit, message) => {
    expect(() => parseFragment(edited(desktop.fragments[1], edit), { init })).toThrow(message);
  });
});

it('parses or refuses whatever is done to the boxes, and throws nothing else', () => {
  const clip = loadClip('encoders/ffmpeg-video-and-aac.mp4');
  const both = parseInit(clip.init);
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 8, 127, 255)), { minLength: 1, maxLength: 6 });
  const attempt = (bytes, headerBytes, changes, parse) => {
    try {
      parse(edited(bytes, (copy) => changes.map(([where, byte]) => copy.writeUInt8(byte, where % headerBytes))));
      return true;
    } catch (error) {
      return error instanceof InvigilError;
    }
  };
  const [moof] = clip.fragments;
  fc.assert(
    fc.property(damage, (changes) => attempt(clip.init, clip.init.length, changes, parseInit)),
    { numRuns: 2000 },
  );
  const rewrite = (bytes) => parseFragment(bytes, { init: both, shiftMs: 1 });
  fc.assert(
    fc.property(damage, (changes) => attempt(moof, moof.readUInt32BE(0) + 8, changes, rewrite)),
    { numRuns: 2000 },
  );
});
