import { loadClip } from '@invigil/testing';
import { expect, it } from 'vitest';
import { readOptions } from '../options.ts';
import { FileSimulation, footage } from '../testing/file-simulation.ts';
import { BufferLimits } from './buffer-limits.ts';

const file = footage(10);

/** Returns the least and the most that the buffer holds over a minute of play. */
async function swing(run, field) {
  const seen = [];
  for (let ms = 0; ms < 60_000; ms += 200) seen.push((await run.run(200)).video[field]);
  return [Math.min(...seen), Math.max(...seen)];
}

it('a quarter of prefetchBytes is for what was played, and filling pauses at a share of the rest', async () => {
  const run = await new FileSimulation({ file, prefetchBytes: 1_000_000, maxBufferPercent: 50 }).run(100);
  expect(run.video).toMatchObject({ capacityBytes: 750_000, isFillingPaused: true, percent: expect.closeTo(51, -0.7) });

  await run.run(240_000);

  const { start, stop } = run.player.queryBuffering('bytes');
  expect(stop - start - run.video.bytes).toBeGreaterThan(50_000);
  expect(stop - start - run.video.bytes).toBeLessThanOrEqual(250_000);
});

it('filling pauses at maxBufferMs, which is raised to twice the rebuffering', async () => {
  const run = await new FileSimulation({ file, maxBufferMs: 7000, paused: true, continueDownloadAtPause: true }).run(
    100,
  );

  expect(run.video).toMatchObject({ durationMs: 10_000, isFillingPaused: true });
});

it('an HTTP source resumes once a tenth is used, whatever the minimums', async () => {
  const run = await new FileSimulation({ file, maxBufferMs: 40_000, minBufferMs: 10_000 }).run(100);

  expect(await swing(run, 'durationMs')).toEqual([expect.closeTo(36_200, -3), expect.closeTo(40_000, -3)]);
});

it('another source resumes under the minimum of the limit that paused it', async () => {
  const byTime = await new FileSimulation({ file, mode: 'download', maxBufferMs: 40_000, minBufferMs: 10_000 }).run(
    1000,
  );
  expect(await swing(byTime, 'durationMs')).toEqual([expect.closeTo(10_200, -3), expect.closeTo(40_000, -3)]);

  const limits = new BufferLimits(readOptions({ source: byTime.source, prefetchBytes: 4000, minBufferPercent: 20 }));
  const pausesAt = (bytes) => [limits.update({ bytes, ms: 1000 }, false), limits.isFillingPaused][1];
  expect([2699, 2700, 600, 599, 2699].map(pausesAt)).toEqual([false, true, true, false, false]);
});

it.each(['stream', 'download'])('in %s mode, filling stops at a pause unless it is told to continue', async (mode) => {
  const growth = async (options) => {
    const run = await new FileSimulation({ file, mode, rate: 20_000, ...options }).reaches('playing');
    run.player.pause();
    const { sent } = (await run.run(5000)).link;
    return (await run.run(10_000)).link.sent - sent;
  };

  expect([await growth({}), await growth({ continueDownloadAtPause: true })]).toEqual([
    0,
    expect.closeTo(200_000, -4.5),
  ]);
});

it('sound that runs dry stops playback, unless the picture is well stocked and alwaysBuffering is off', async () => {
  // From the third fragment on, this file's audio track fragments are hidden, so its sound runs out.
  const { init, fragments } = loadClip('encoders/ffmpeg-video-and-aac.mp4');
  const silenced = (fragment) => {
    const copy = Buffer.from(fragment);
    copy.write('free', copy.lastIndexOf('traf', copy.readUInt32BE(0)));
    return copy;
  };
  const file = Buffer.concat([
    init,
    ...fragments.map((fragment, index) => (index < 3 ? fragment : silenced(fragment))),
  ]);
  const stateAfterSound = async (options) => {
    const run = new FileSimulation({
      file,
      ranges: false,
      initialBufferingMs: 500,
      rebufferingMs: 500,
      ...options,
    });
    run.link.hangsAt = file.length - 500;
    return (await run.run(1800)).player.state;
  };

  expect(await stateAfterSound({ maxBufferMs: 300_000 })).toBe('buffering');
  expect(await stateAfterSound({ maxBufferMs: 7500 })).toBe('playing');
  expect(await stateAfterSound({ maxBufferMs: 7500, alwaysBuffering: true })).toBe('buffering');
});
