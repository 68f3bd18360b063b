import { desktop, loadClip } from '@invigil/testing';
import { expect, it } from 'vitest';
import { UrlSource } from '../index.ts';
import { BITRATE, FileSimulation, footage, Link } from '../testing/file-simulation.ts';

it('tells of buffering as it starts, proceeds and ends, with rates and the time left', async () => {
  const run = await new FileSimulation({ rate: 2000, initialBufferingMs: 10_000 }).reaches('playing');

  const events = run.all('buffering');
  const percents = events.map(({ value }) => value.percent);
  const late = events.find(({ value }) => value.percent >= 90);
  expect(events[0].value).toEqual({ percent: 0, mode: 'stream', avgInRate: -1, avgOutRate: -1, bufferingLeft: -1 });
  expect([percents.length > 20, percents]).toEqual([true, percents.toSorted((a, b) => a - b)]);
  expect([late.value.avgInRate, late.value.bufferingLeft > 0]).toEqual([expect.closeTo(2000, -2.6), true]);
  expect(events.at(-1).value).toMatchObject({ percent: 100, bufferingLeft: 0 });
});

it('measures what goes out, and estimates the rest of the download', async () => {
  const run = await new FileSimulation({ file: footage(4), rate: 2 * BITRATE }).run(70_000);

  const { avgOutRate, estimatedTotal, busy } = run.player.queryBuffering();

  expect([avgOutRate > BITRATE / 5, avgOutRate < BITRATE * 3, busy]).toEqual([true, true, false]);
  expect(estimatedTotal).toBeCloseTo(51_000, -4);
});

it('answers a query in stream mode with the oldest and newest that it holds', async () => {
  const { player } = await new FileSimulation().run(100);

  const ranges = [{ start: 0, end: 60_000 }];
  expect(player.queryBuffering('time')).toMatchObject({ start: 0, stop: 60_000, ranges, estimatedTotal: 0 });
  expect(player.queryBuffering('bytes').stop).toBe(desktop.bytes.length);
});

it('a source has no buffer: it answers with its size, or with its position if it is pushed', async () => {
  const none = { percent: 100, mode: 'stream', avgInRate: -1, avgOutRate: -1, bufferingLeft: 0, busy: false };
  const sized = new UrlSource('http://files.example', new Link(undefined, desktop.bytes));
  const pushed = await new FileSimulation({ ranges: false, length: false }).run(100);
  const { sent } = pushed.link;

  expect(await sized.queryBuffering()).toMatchObject({
    ...none,
    start: 0,
    stop: desktop.bytes.length,
    estimatedTotal: 0,
  });
  expect(await pushed.source.queryBuffering()).toMatchObject({ ...none, start: sent, stop: sent, estimatedTotal: -1 });
});

it('describes the buffer of each type', async () => {
  const file = loadClip('encoders/ffmpeg-video-and-aac.mp4').bytes;
  const run = new FileSimulation({
    file,
    paused: true,
    continueDownloadAtPause: true,
    startAt: 2100,
    maxBufferMs: 60_000,
  });
  expect(run.video).toMatchObject({
    bytes: 0,
    percent: 0,
    firstTime: undefined,
    lastTime: undefined,
    frames: 0,
    initialBufferingBytes: -1,
  });

  await run.run(100);

  const common = {
    capacityBytes: 39_321_600,
    initialBufferingMs: 5000,
    percent: 9,
    isFillingPaused: false,
    durationMs: expect.closeTo(5900, -2.5),
  };
  expect(run.video).toMatchObject({
    ...common,
    frames: 29,
    firstTime: expect.closeTo(2200, -2),
    lastTime: expect.closeTo(7800, -2),
  });
  expect(run.player.getBufferInfo('audio')).toMatchObject({ ...common, frames: expect.closeTo(277, -1) });
  expect([run.video.bytes > 0, run.video.initialBufferingBytes > 0]).toEqual([true, true]);
});
