import { loadClip } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { incremental, noRebuffer } from '../index.ts';
import { BITRATE, FileSimulation, footage } from '../testing/file-simulation.ts';

const half = BITRATE / 2;
const near = (value, within) =>
  expect.toSatisfy((actual) => Math.abs(actual - value) <= within, `within ${within} of ${value}`);

describe('in stream mode', () => {
  it('playback waits for the first buffering, runs dry, and waits for the rebuffering', async () => {
    const { starts, stalls } = await new FileSimulation({
      rate: half,
      initialBufferingMs: 8000,
      rebufferingMs: 2000,
    }).reaches('ended');

    expect(starts.slice(0, 2).map(({ ahead }) => ahead.durationMs)).toEqual([near(8300, 300), near(2300, 300)]);
    expect(stalls[0].ahead.durationMs).toBe(0);
  });

  it('the rebuffering can change during play, and also follows a seek outside the buffer', async () => {
    const run = await new FileSimulation({ rate: half }).reaches('playing');

    run.player.rebufferingMs = 9000;
    run.player.seek(31_000);
    expect(run.player.state).toBe('buffering');
    await run.reaches('playing');

    expect([run.player.position, run.starts.at(-1).ahead.durationMs]).toEqual([near(31_000, 50), near(9500, 500)]);
  });

  it('watermarks in bytes take the place of the times', async () => {
    const { starts, stalls } = await new FileSimulation({
      rate: half,
      lowWatermarkBytes: 10_000,
      highWatermarkBytes: 60_000,
    }).reaches('ended');

    expect(starts[0].ahead.bytes).toBeGreaterThanOrEqual(60_000);
    expect(starts[0].ahead.bytes).toBeLessThan(85_000);
    expect([stalls[0].ahead.bytes <= 10_000, stalls[0].ahead.durationMs > 0]).toEqual([true, true]);
  });

  it.each([
    ['the end of a shorter recording', { initialBufferingMs: 100_000 }],
    ['a buffer that can take no more', { initialBufferingMs: 50_000, prefetchBytes: 60_000 }],
  ])('%s counts as 100 %%', async (_, options) => {
    const run = await new FileSimulation(options).run(500);

    expect([run.player.state, run.player.queryBuffering().percent]).toEqual(['playing', 100]);
  });

  it('a seek goes back to the source, unless the frame is still in memory', async () => {
    const run = await new FileSimulation({ file: footage(20), maxBufferMs: 20_000 }).run(10_000);
    const [requests, sent] = [run.link.requests.length, run.link.sent];

    run.player.seek(2000);
    expect([run.player.state, run.link.requests.length]).toEqual(['playing', requests]);
    run.player.seek(1_000_000);
    await run.reaches('playing');

    expect(run.player.position).toEqual(near(1_000_000, 50));
    expect(run.link.sent - sent).toBeLessThan(run.link.file.length / 4);
  });
});

describe('on a link at half the bitrate', () => {
  it('simple stalls again and again, incremental less often, and no-rebuffer never', async () => {
    const [plain, growing, patient] = await Promise.all(
      [{}, { strategy: incremental }, { strategy: noRebuffer, mode: 'download' }].map((options) =>
        new FileSimulation({ file: footage(3), rate: half, ...options }).reaches('ended'),
      ),
    );

    expect(plain.stalls.length).toBeGreaterThan(8);
    expect(growing.stalls.length).toBeLessThan(plain.stalls.length / 2);
    expect(growing.starts.slice(1, 3).map(({ ahead }) => Math.round(ahead.durationMs / 10_000))).toEqual([1, 2]);
    expect(patient.stalls).toEqual([]);
    // The download takes 360 s. Playback takes 180 s, so it may start when 180 / 1.1 s of the download remain.
    expect(patient.starts[0].at).toEqual(near(196_000, 12_000));
  });

  it("the viewer's own pause is never undone", async () => {
    const run = new FileSimulation({ rate: half, continueDownloadAtPause: true });
    await run.until(() => run.stalls.length > 0);

    run.player.pause();
    const { position } = run.player;
    await run.run(60_000);

    expect([run.player.state, run.player.position, run.player.queryBuffering().percent]).toEqual([
      'paused',
      position,
      100,
    ]);
  });

  it("an application's own strategy is asked at its interval, and obeyed", async () => {
    const askedAt = [];
    const mayPlay = (buffer) => askedAt.push(run.clock.now()) && buffer.query().stop >= 20_000;
    const run = new FileSimulation({ rate: half, strategy: { pollMs: 500, mayPlay } });

    await run.reaches('playing');

    expect(run.video.durationMs).toBeGreaterThanOrEqual(19_900);
    expect(askedAt.slice(1).map((at, index) => at - askedAt[index])).toEqual(askedAt.slice(1).map(() => near(550, 50)));
  });
});

it('partialPrefetch starts before the first fragment is whole', async () => {
  const clip = loadClip('encoders/chromium-mediarecorder.mp4');
  const start = async (options) => {
    const run = await new FileSimulation({ file: clip.bytes, rate: 4000, initialBufferingMs: 100, ...options }).reaches(
      'playing',
    );
    const { frames } = run.video;
    await run.reaches('ended');
    return { at: run.starts[0].at, frames, errors: run.all('error') };
  };

  const [whole, partial, downloaded] = [
    await start({}),
    await start({ partialPrefetch: true }),
    await start({ partialPrefetch: true, mode: 'download' }),
  ];

  for (const early of [partial, downloaded])
    expect([early.at < whole.at, early.frames < whole.frames, early.errors]).toEqual([true, true, []]);
});
