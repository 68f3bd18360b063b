import { desktop, range, until } from '@invigil/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { DataFolder, mediaOf, record, START } from '../testing/data-folder.ts';
import { ENTRY_BYTES } from './index-file.ts';

const COUNT = 4;
const data = new DataFolder();
/** The files as a crash leaves them: two groups, and no seal. */
let whole;

beforeAll(async () => {
  const disk = await data.open();
  await disk.write([record([0])]);
  await disk.write([record(range(1, COUNT))]);
  whole = data.files;
  await data.close();
});
afterAll(() => data.remove());

const endOf = (count) => mediaOf(range(0, count)).length;
const cut = (bytes, at) => bytes.subarray(0, at);
const zeroed = (bytes, at, end = bytes.length) => Buffer.from(bytes).fill(0, at, end);

async function crash(files) {
  await data.close();
  data.files = { ...whole, ...files };
  return data.open();
}

async function expectToServeAndResume(files, count) {
  const disk = await crash(files);

  const [found] = await disk.recordings('room');
  expect(found?.summary.fragments ?? 0).toBe(count);
  if (found) {
    expect(mediaOf(range(0, count)).equals(await disk.read(found.key, 0, found.summary.bytes))).toBe(true);
    expect(await disk.entries(found.key, 0, 10)).toMatchObject(
      range(0, count).map((each) => ({ sequence: each, startTime: START + each * 200, isJoin: each === 0 })),
    );
    expect(await disk.countBelow(found.key, 'sequence', 99)).toBe(count);
  }
  await disk.write([record(range(count, COUNT + 1), true)]);
  expect(data.files['media.mp4'].equals(mediaOf(range(0, COUNT + 1)))).toBe(true);
  expect(await data.verdict()).toMatchObject({ isIntact: true });
}

const moofBytes = desktop.fragments[2].readUInt32BE(0);
/** Where the media ends, and how many fragments are then whole. */
const MEDIA_ENDS = [
  ['after the init segment', endOf(0), 0],
  ['in the first fragment', endOf(0) + 500, 0],
  ['between two fragments', endOf(2), 2],
  ['in the header of a moof', endOf(2) + 5, 2],
  ['in a moof', endOf(2) + 40, 2],
  ['between a moof and its mdat', endOf(2) + moofBytes, 2],
  ['after the header of an mdat', endOf(2) + moofBytes + 8, 2],
  ['a byte before the end of a fragment', endOf(3) - 1, 2],
  ['where it should', endOf(COUNT), COUNT],
];
const INDEXES = [
  ['is empty', (index) => cut(index, 0)],
  ['ends after a group', (index) => cut(index, ENTRY_BYTES)],
  ['ends in half an entry', (index) => cut(index, ENTRY_BYTES * 2.5)],
  ['ends in zeros', (index) => zeroed(index, ENTRY_BYTES * 1.5)],
  ['has zeros inside its last group', (index) => zeroed(index, ENTRY_BYTES, ENTRY_BYTES + 20)],
  ['is whole', (index) => index],
];

it.each(MEDIA_ENDS)('serves every whole fragment and resumes when the media ends %s', async (_, end, count) => {
  for (const [name, damage] of INDEXES) {
    for (const ending of [cut, zeroed]) {
      const files = { 'media.mp4': ending(whole['media.mp4'], end), index: damage(whole.index) };
      await expectToServeAndResume(files, count).catch((cause) => {
        throw new Error(`The media is ${ending.name}, and the index ${name}: ${cause.message}`, { cause });
      });
    }
  }
});

it('begins anew when the media ends inside its init segment', () =>
  expectToServeAndResume({ 'media.mp4': cut(whole['media.mp4'], 100) }, 0));

it('gives recovered fragments their true times when they come again', async () => {
  const disk = await crash({ index: cut(whole.index, ENTRY_BYTES) });

  await disk.write([record([1, 2])]);

  const [{ key }] = await disk.recordings('room');
  expect(await disk.entries(key, 1, 10)).toMatchObject([
    { sequence: 1, arrivalTime: START + 450, isRecovered: false },
    { sequence: 2, arrivalTime: START + 650, isRecovered: false },
    { sequence: 3, isRecovered: true },
  ]);
});

it('seals what a crash has left even if its sender never comes back, and says so', async () => {
  const disk = await crash({ index: cut(whole.index, ENTRY_BYTES) });
  for await (const recording of disk.all()) expect(recording.summary.fragments).toBe(COUNT);
  expect((await data.verdict()).problem).toMatch(/no seal/);

  data.clock.advance(30_000);

  await until('the seal', async () => (await data.verdict()).isIntact);
  expect((await data.verdict()).remarks).toEqual([
    expect.stringMatching(/never closed/),
    expect.stringMatching(/found 4 fragments unsealed/),
    expect.stringMatching(/times of 3 fragments were estimated/),
  ]);
});

it('resumes a session that has lost part of what was sealed, and keeps the old seal', async () => {
  await (await crash({})).write([record([COUNT])]);
  await data.close();
  const { 'seal.json': seal } = data.files;

  await expectToServeAndResume({ 'media.mp4': cut(whole['media.mp4'], endOf(2)), 'seal.json': seal }, 2);

  expect(Object.keys(data.files)).toContainEqual(expect.stringMatching(/^seal\.json\.broken-/));
  expect((await data.verdict()).remarks).toEqual([expect.stringMatching(/found 2 fragments unsealed/)]);
});
