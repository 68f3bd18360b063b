import { parseInit, progressiveHeader, SampleTable } from '@invigil/mp4';
import { desktop, range } from '@invigil/testing';
import fc from 'fast-check';
import { createFile, MP4BoxBuffer } from 'mp4box';
import { expect, it } from 'vitest';
import { fileName } from './file-name.ts';
import { SessionClock } from './session-clock.ts';

const { tracks } = parseInit(desktop.init);
const nameOf = (name, sentinel = 'a') => fileName({ name, sentinel, stream: 'screen', tracks, number: 1 }, 1.7e12);

it('a file over 4 GiB has offsets and a size of 64 bits', () => {
  const size = 2 ** 23;
  const table = new SampleTable(tracks[0]);
  for (const index of range(0, 700)) {
    table.add({ decodeMs: index * 200, compositionOffsetMs: 0, size, isKeyframe: index % 75 === 0 }, index * size);
  }

  const { header } = progressiveHeader({ tables: [table], mediaBytes: 700 * size, startTime: 0 });

  const file = createFile();
  file.appendBuffer(MP4BoxBuffer.fromArrayBuffer(header.buffer, 0));
  const offsets = file.getTrackSamplesInfo(1).map(({ offset }) => offset);
  expect(offsets).toEqual(range(0, 700).map((index) => header.length + index * size));
  expect(Buffer.from(header).readBigUInt64BE(header.length - 8)).toBe(BigInt(700 * size + 16));
});

it('a session follows its own timeline through jitter, and the clock through a sleep', () => {
  const clock = new SessionClock();

  const origins = [
    clock.originAt(1000, 0, true),
    clock.originAt(1900, 200, true),
    clock.originAt(61_400, 400, false),
    clock.originAt(61_600, 600, true),
  ];

  expect(origins).toEqual([1000, 1000, 1000, 61_000]);
});

it('a file name keeps the letters of a name', () => {
  expect(nameOf("Zoë O'Neil 李")).toMatch(/^Zoë-O-Neil-李_[0-9a-f]{10}_screen_480x270_20231114T221320Z\.mp4$/);
});

it('a file name is harmless whatever the name', () => {
  const names = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 512, size: 'max' }),
    fc.constantFrom('..', 'CON', '-rf'),
  );
  fc.assert(
    fc.property(names, (name) => {
      expect(nameOf(name)).toMatch(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}-]*_\w+\.mp4$/u);
      expect(Buffer.byteLength(nameOf(name))).toBeLessThan(200);
    }),
  );
});

it('namesakes get different files, also where letter case does not count', () => {
  expect(nameOf('Ann', 'a').toLowerCase()).not.toBe(nameOf('Ann', 'A').toLowerCase());
});
