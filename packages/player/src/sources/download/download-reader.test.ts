import { mkdirSync, readdirSync } from 'node:fs';
import { scratchFolder, until } from '@invigil/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fileStore, memoryStore } from '../../index.ts';
import { FileSimulation, footage } from '../../testing/file-simulation.ts';

const file = footage(20);
const whole = [{ start: 0, end: 1_200_000 }];

it('a seek outside starts another range, one inside needs no network, and in the end all is there', async () => {
  const run = await new FileSimulation({ file, mode: 'download', rate: 200_000, maxBufferMs: 10_000 }).run(4000);
  run.player.seek(900_000);
  await run.reaches('playing');
  await run.run(1000);
  const { ranges, start, stop } = run.player.queryBuffering();
  expect(ranges).toEqual([
    { start: 0, end: expect.any(Number) },
    { start, end: stop },
  ]);
  expect([ranges[0].end < start, start <= 900_000, stop > 900_000]).toEqual([true, true, true]);

  run.link.isDown = true;
  run.player.seek(31_000);
  expect((await run.run(1000)).player).toMatchObject({ state: 'playing', position: expect.closeTo(32_000, -2.5) });

  run.link.isDown = false;
  await run.until(() => run.player.queryBuffering().ranges[0].end === 1_200_000);
  expect(run.player.queryBuffering()).toMatchObject({ ranges: whole, estimatedTotal: 0 });
  expect(run.player.queryBuffering('bytes').stop).toBe(file.length);
  expect(run.link.sent).toBeLessThan(file.length * 1.3);
});

it('plays on after any seeks, and ends with one range', async () => {
  const seeks = fc.array(fc.tuple(fc.nat(1_200_000), fc.nat(1500)), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(seeks, async (list) => {
      const run = await new FileSimulation({ file, mode: 'download', rate: 1e6, maxBufferMs: 10_000 }).run(300);
      for (const [time, waitMs] of list) await run.run(waitMs, run.player.seek(time));
      await run.until(
        () =>
          run.player.state !== 'buffering' &&
          run.player.queryBuffering().ranges.length === 1 &&
          run.player.queryBuffering().ranges[0].start === 0 &&
          run.player.queryBuffering().ranges[0].end === 1_200_000,
        60_000,
      );
      expect([run.all('error'), run.all('gap')]).toEqual([[], []]);
      await run.player.close();
    }),
    { numRuns: 12 },
  );
});

it('keeps its copy in a file, deletes it at the end, and deletes what a dead process has left', async (test) => {
  const folder = scratchFolder();
  test.onTestFinished(folder.remove);
  mkdirSync(`${folder.path}/invigil-player-4194303-left`);
  const run = new FileSimulation({ file, mode: 'download', store: fileStore(folder.path), maxBufferMs: 10_000 });
  await until('the download', async () => (await run.run(50)).player.queryBuffering().stop === 1_200_000);

  run.link.isDown = true;
  run.player.seek(600_000);
  await until('playback from the file', async () => (await run.run(50)).player.position > 600_000);
  const [own, ...others] = readdirSync(folder.path);
  expect([others, readdirSync(`${folder.path}/${own}`).length]).toEqual([[], Math.floor(file.length / 2 ** 20)]);

  await run.player.close();
  expect(readdirSync(folder.path)).toEqual([]);
});

it('says so when the store is full, and plays on from the server', async () => {
  const store = async () => ({ ...(await memoryStore()()), write: () => Promise.reject(new Error('quota')) });
  const run = await new FileSimulation({ file, mode: 'download', store }).run(1000);

  run.player.seek(1_190_000);
  await run.reaches('ended');

  expect(run.all('error').map(({ value }) => value.message)).toEqual([
    expect.stringMatching(/cannot be kept \(quota\)/),
  ]);
});

it('refuses a file of unknown length', async () => {
  const run = await new FileSimulation({ mode: 'download', ranges: false, length: false }).run(100);

  expect(run.all('error')[0].value.message).toMatch(/download needs a file of known length/);
});
