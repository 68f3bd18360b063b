import { appendFileSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fragment, range, scratchFolder, sessionInfo, TestClock, testLog } from '@invigil/testing';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { Disk } from './disk.ts';

const init = Buffer.from('init');
const record = (sequences, info = {}, isClosed = false) => ({
  info: sessionInfo(info),
  init,
  fragments: sequences.map((sequence) => fragment({ sequence, isJoin: sequence % 4 === 0 })),
  isClosed,
});
const mediaOf = (sequences) => Buffer.concat([init, ...sequences.map((sequence) => Buffer.alloc(10, sequence))]);

let folder;
let disk;
const reopen = async () => {
  await disk?.close();
  disk = await Disk.open(folder.path, { clock: new TestClock(), log: testLog() });
};
const files = () => readdirSync(folder.path, { recursive: true }).map((name) => join(folder.path, name));
const pathOf = (name) => files().find((path) => path.endsWith(name));

beforeEach(() => {
  [folder, disk] = [scratchFolder(), undefined];
  return reopen();
});
afterEach(() => disk.close().then(folder.remove));

it('keeps a session as one file, whatever is repeated, and opens it again', async () => {
  await disk.write([record([0, 1, 2]), record([1, 2, 3])]);
  await reopen();
  await disk.write([record([2, 3, 4], {}, true)]);
  await reopen();

  expect(readFileSync(pathOf('media.mp4'))).toEqual(mediaOf(range(0, 5)));
  expect((await disk.recordings('room'))[0].summary).toMatchObject({
    fragments: 5,
    bytes: 54,
    endTime: 1000,
    closed: true,
  });
});

it('goes on after fragments that never came, and finds the later ones by number and time', async () => {
  await disk.write([record([0, 1, 8, 9])]);
  const [{ key }] = await disk.recordings('room');

  expect([await disk.countBelow(key, 'sequence', 9), await disk.countBelow(key, 'startTime', 1000)]).toEqual([3, 2]);
  expect(await disk.entries(key, 3, 10)).toMatchObject([{ sequence: 9, joinPosition: 2, offset: 34, endsGroup: true }]);
});

it.each([
  ['half a fragment that is not indexed', () => appendFileSync(pathOf('media.mp4'), 'half'), 4],
  ['half an index entry', () => truncateSync(pathOf('index'), statSync(pathOf('index')).size - 9), 3],
  ['zeros in the index', () => appendFileSync(pathOf('index'), Buffer.alloc(200)), 4],
  ['an index that is ahead of the media', () => truncateSync(pathOf('media.mp4'), 29), 2],
])('resumes after a crash that left %s', async (_, crash, survivors) => {
  await disk.write([record(range(0, 4))]);
  await disk.close();
  crash();
  await reopen();

  expect((await disk.recordings('room'))[0].summary.fragments).toBe(survivors);
  await disk.write([record(range(0, 6))]);
  expect(readFileSync(pathOf('media.mp4'))).toEqual(mediaOf(range(0, 6)));
});

it("keeps a borrowed session id out of its owner's recording", async () => {
  await disk.write([record([0, 1])]);
  await disk.write([record([0, 1, 2], { sentinel: 'borrower' })]);

  const counts = (await disk.recordings('room')).map(({ summary }) => [summary.sentinel, summary.fragments]);
  expect(Object.fromEntries(counts)).toEqual({ student: 2, borrower: 3 });
});

it.each([
  ['its media is gone', () => rmSync(pathOf('media.mp4'))],
  ['its description is garbled', () => writeFileSync(pathOf('session.json'), '{')],
])('sets a recording aside if %s, and goes on', async (_, damage) => {
  await disk.write([record([0, 1])]);
  damage();
  await reopen();

  expect(await disk.recordings('room')).toEqual([]);
  await disk.write([record([2])]);
  expect(await disk.recordings('room')).toMatchObject([{ summary: { fragments: 1 } }]);
  expect(files().filter((path) => /\.damaged-.*index$/.test(path))).toHaveLength(1);
});

it('lets only one archive have a folder', async () => {
  await expect(Disk.open(folder.path, { clock: new TestClock(), log: testLog() })).rejects.toThrow(/another Invigil/);
});

it('puts no id in a path', async () => {
  await disk.write([record([0], { room: '../../Maths', sentinel: '../Ann' })]);

  expect(pathOf('media.mp4').slice(folder.path.length)).toMatch(/^\/rooms\/[0-9a-f]{32}\/[0-9a-f.-]+\/media\.mp4$/);
});

it('does not let a late fragment bring a deleted room back, even after a restart', async () => {
  await disk.write([record([0])]);
  await disk.deleteRoom('room');
  await reopen();
  await disk.write([record([1])]);

  expect([pathOf('media.mp4'), await disk.holds('room')]).toEqual([undefined, false]);
});

it('refuses a folder in a newer format, by name', async () => {
  writeFileSync(pathOf('format.json'), '{"format": 99}');

  await expect(reopen()).rejects.toThrow(/format 99.*Upgrade/);
});
