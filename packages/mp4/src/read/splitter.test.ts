import { DEFAULT_LIMITS } from '@invigil/protocol';
import { box, desktop, loadClip, padded } from '@invigil/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Splitter } from './splitter.ts';

function split(chunks, limits = {}) {
  const splitter = new Splitter({ ...DEFAULT_LIMITS, ...limits });
  const segments = [];
  try {
    for (const chunk of chunks) {
      for (const { kind, bytes } of splitter.push(chunk)) segments.push([kind, Buffer.from(bytes).toString('hex')]);
    }
    splitter.end();
    return { segments };
  } catch (error) {
    return { segments, error };
  }
}

const cut = (bytes, points) => {
  const at = [0, ...points.map((point) => point % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
  return at.slice(1).map((end, index) => bytes.subarray(at[index], end));
};

const large = (type, content) => {
  const header = Buffer.from(`\0\0\0\x01${type}\0\0\0\0\0\0\0\0`, 'latin1');
  header.writeUInt32BE(16 + content.length, 12);
  return Buffer.concat([header, content]);
};

const anyBox = (...types) =>
  fc
    .tuple(fc.constantFrom(...types), fc.uint8Array({ maxLength: 30 }), fc.boolean())
    .map(([type, content, isLarge]) => (isLarge ? large(type, content) : box(type, content)));
const segment = (kind, ...boxes) => fc.tuple(...boxes).map((parts) => ({ kind, bytes: Buffer.concat(parts.flat()) }));
const some = (...types) => fc.array(anyBox(...types), { maxLength: 2 });
const anyInit = segment('init', anyBox('ftyp'), some('free', 'skip'), anyBox('moov'));
const anyPiece = fc.oneof(
  anyInit,
  segment('fragment', some('styp', 'sidx', 'prft', 'emsg'), anyBox('moof'), some('free'), anyBox('mdat')),
  segment('dropped', anyBox('mfra', 'free', 'skip')),
);
const anyStream = fc.tuple(anyInit, fc.array(anyPiece)).map(([init, rest]) => [init, ...rest]);

describe('the splitter', () => {
  it('finds every segment, and drops padding between them, wherever the chunks end', () => {
    fc.assert(
      fc.property(anyStream, fc.array(fc.nat(), { maxLength: 60, size: 'max' }), (pieces, points) => {
        const kept = pieces.filter(({ kind }) => kind !== 'dropped');

        const result = split(cut(Buffer.concat(pieces.map(({ bytes }) => bytes)), points));

        expect(result).toEqual({ segments: kept.map(({ kind, bytes }) => [kind, bytes.toString('hex')]) });
      }),
    );
  });

  it('gives the same segments and the same refusal for a damaged stream, however it is cut', () => {
    fc.assert(
      fc.property(anyStream, fc.nat(), fc.nat(255), fc.array(fc.nat()), (pieces, where, byte, points) => {
        const bytes = Buffer.concat(pieces.map((piece) => piece.bytes));
        bytes[where % bytes.length] = byte;

        const whole = split([bytes]);

        expect(split(cut(bytes, points))).toEqual(whole);
        expect([undefined, 'bad_media', 'too_large']).toContain(whole.error && (whole.error.code ?? 'a crash'));
      }),
    );
  });

  it('takes a large fragment a byte at a time without copying it again for each', () => {
    // Copying what has come so far at each byte would move 500 GB here.
    const bytes = Buffer.concat([desktop.init, padded(desktop.fragments[0], 1_000_000)]);
    const singleBytes = function* () {
      for (let index = 0; index < bytes.length; index++) yield bytes.subarray(index, index + 1);
    };

    expect(split(singleBytes())).toEqual(split([bytes]));
  });

  it('yields the whole fragments of a stream that stops in the middle of one', () => {
    const { segments, error } = split([
      Buffer.concat([desktop.init, ...desktop.fragments.slice(0, 3)]).subarray(0, -1),
    ]);

    expect([segments.length, error.message]).toEqual([3, expect.stringContaining('ends in the middle')]);
  });

  it('refuses a fragment that is too large as soon as its header says so', () => {
    const { error } = split([desktop.init, padded(desktop.fragments[0], 9e4).subarray(0, 200)], {
      maxFragmentBytes: 8e4,
    });

    expect(error.code).toBe('too_large');
  });

  it.each([
    ['nothing', Buffer.alloc(0)],
    ['WebM', Buffer.from('1a45dfa39f4286810142f78101', 'hex')],
    ['an ordinary MP4', loadClip('encoders/not-fragmented.mp4').bytes],
  ])('refuses %s, and names the cure', (_, bytes) => {
    expect(split([bytes]).error.message).toMatch(/not fragmented.*-movflags empty_moov/);
  });
});
