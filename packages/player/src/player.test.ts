import { readdirSync } from 'node:fs';
import { desktop, loadClip, mediaPath, range, retimed } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { noRebuffer, Player, UrlSource } from './index.ts';
import { FileSimulation, footage } from './testing/file-simulation.ts';

describe('the timeline', () => {
  it('knows the length of a file, plays at up to 16 times the speed, and ends', async () => {
    const run = await new FileSimulation().reaches('playing');
    expect(run.player.timeline).toEqual({ start: 0, end: 60_000, gaps: [] });

    run.player.rate = 16;
    expect((await run.run(2000)).player.position).toBeCloseTo(32_000, -2.5);
    await run.run(2000);

    expect([run.player.state, run.player.position, run.all('ended').length]).toEqual(['ended', 60_000, 1]);
    run.player.play();
    expect(run.player).toMatchObject({ state: 'playing', position: 0 });
  });

  it('steps one frame either way, also back over the start of what it holds', async () => {
    const run = await new FileSimulation({ file: footage(10), startAt: 300_250, paused: true }).run(100);
    const step = async (...directions) => {
      for (const direction of directions) run.player.step(direction);
      return (await run.run(100)).player.position;
    };

    expect([await step(-1), await step(-1), await step(1, 1, 1)]).toEqual([300_000, 299_800, 300_400]);
    expect([await step(...range(0, 20).map(() => 1)), run.player.state]).toEqual([304_400, 'paused']);
  });

  it('reports time that was not recorded, and jumps over it', async () => {
    const late = desktop.fragments.slice(75, 100).map((fragment, index) => retimed(fragment, 500 + index));
    const file = Buffer.concat([desktop.init, ...desktop.fragments.slice(0, 25), ...late]);

    const run = await new FileSimulation({ file }).reaches('ended');

    const gap = { start: 5000, end: 100_000 };
    expect([run.all('gap').map(({ value }) => value), run.player.timeline.gaps, run.stalls]).toEqual([
      [gap],
      [gap],
      [],
    ]);
    expect(run.clock.now()).toBeCloseTo(10_000, -3);
  });

  it('goes on into a further init segment of a file', async () => {
    const opening = Buffer.concat([desktop.init, ...desktop.fragments.slice(0, 10)]);

    const run = await new FileSimulation({ file: Buffer.concat([opening, opening]) }).reaches('ended');

    expect([run.player.position, run.all('gap')]).toEqual([4000, []]);
  });
});

describe('a file', () => {
  const playable = readdirSync(mediaPath('encoders')).filter((name) => name !== 'not-fragmented.mp4');

  it.each(playable.flatMap((name) => [true, false].map((ranges) => [name, ranges])))(
    '%s plays from its middle, with ranges %s',
    async (name, ranges) => {
      const run = await new FileSimulation({ file: loadClip(`encoders/${name}`).bytes, ranges, startAt: 4000 }).reaches(
        'ended',
      );

      expect([run.all('error'), run.all('gap'), run.stalls]).toEqual([[], [], []]);
      expect(run.clock.now()).toBeCloseTo(run.player.timeline.end - 4000, -3.1);
    },
  );

  it('that is not fragmented is refused with the cure', async () => {
    const run = await new FileSimulation({ file: loadClip('encoders/not-fragmented.mp4').bytes }).run(100);

    expect(run.all('error').map(({ value }) => value.message)).toEqual([
      expect.stringMatching(/not fragmented.*movflags/),
    ]);
  });

  it.each([true, false])('goes on where it was after the link has failed, with ranges %s', async (ranges) => {
    const run = await new FileSimulation({ rate: 20_000, ranges }).reaches('playing');

    run.link.isDown = true;
    await run.run(30_000);
    run.link.isDown = false;
    await run.reaches('ended');

    expect([run.all('error').map(({ value }) => value.code), run.all('gap'), run.player.position]).toEqual([
      ['unavailable'],
      [],
      60_000,
    ]);
  });
});

describe('the tracks of a container', () => {
  const file = loadClip('encoders/ffmpeg-video-and-aac.mp4').bytes;

  it('have a collection of their own, which comes before any media and cannot be changed', async () => {
    const run = await new FileSimulation({ file }).reaches('playing');

    const [own, nested] = run.all('collection');
    expect(own).toMatchObject({
      ahead: { frames: 0 },
      value: { version: 1, streams: [{ id: 'media', type: 'container', flags: ['select'] }] },
    });
    expect(nested.value).toMatchObject({
      upstream: 'media',
      streams: [
        { id: 'media/1', type: 'video', caps: { width: 640 } },
        { id: 'media/2', type: 'audio', caps: { sampleRate: 48_000 } },
      ],
    });
    expect(() => own.value.streams.pop()).toThrow(TypeError);
  });

  it('are buffered only while they are selected, and one does not interrupt another', async () => {
    const run = await new FileSimulation({ file, streams: ['media/1'] }).run(1000);
    const frames = () => [run.video.frames > 0, run.player.getBufferInfo('audio').frames > 0];
    expect(frames()).toEqual([true, false]);

    run.player.select(['media/1', 'media/2']);
    expect([frames(), await run.run(100).then(frames)]).toEqual([
      [true, false],
      [true, true],
    ]);
    run.player.select(['media/2']);

    expect([frames(), run.stalls, run.all('selected').at(-1).value]).toEqual([[false, true], [], ['media', 'media/2']]);
    expect(() => run.player.select(['media/3'])).toThrow(/no stream "media\/3"/);
  });
});

describe('a listener', () => {
  it('that closes the player is the last to hear anything else', async () => {
    const run = new FileSimulation();
    run.player.on('buffering', ({ percent }) => percent === 100 && run.player.close());

    await run.run(500);

    expect(run.all('state').map(({ value }) => value)).toEqual(['buffering', 'closed']);
  });

  it('that selects from a collection is told of that selection, and of no other after it', async () => {
    const run = new FileSimulation({ file: loadClip('encoders/ffmpeg-video-and-aac.mp4').bytes, streams: [] });
    run.player.on('collection', ({ upstream }) => upstream && run.player.select(['media/2']));

    await run.reaches('playing');

    expect(run.all('selected').map(({ value }) => value)).toEqual([['media', 'media/2']]);
  });

  it('that undoes each change does not hang the page', async () => {
    const run = await new FileSimulation().reaches('playing');
    run.player.on('state', (state) => (state === 'playing' ? run.player.pause() : run.player.play()));

    run.player.pause();

    expect(run.all('state').length).toBeLessThan(100);
  });

  it('that throws has its error reported as uncaught, and playback goes on', async () => {
    const run = new FileSimulation();
    run.player.on('selected', () => {
      throw new Error('a mistake of the page');
    });

    await expect(run.run(500)).rejects.toThrow('a mistake of the page');
    await run.reaches('playing');

    expect(run.all('error')).toEqual([]);
  });
});

describe('what is not valid is refused by name', () => {
  const source = new UrlSource('http://files.example');

  it.each([
    [{ source: 'clip.mp4' }, /^source must be/],
    [{ rebufferingMs: -1 }, /^rebufferingMs must be a number of at least 0/],
    [{ maxBufferPercent: '90' }, /^maxBufferPercent must be a number from 1 to 100/],
    [{ initialBufferingMs: Number.NaN }, /^initialBufferingMs must be/],
    [{ rebuferingMs: 1 }, /^rebuferingMs is not an option/],
    [{ mode: 'timeshift' }, /^mode timeshift needs a LiveSource/],
    [{ strategy: noRebuffer }, /strategy needs mode download/],
    [{ lowWatermarkBytes: 5, highWatermarkBytes: 5 }, /^lowWatermarkBytes must be below highWatermarkBytes/],
    [{ minBufferPercent: 95 }, /^minBufferPercent must be below maxBufferPercent/],
    [{ minBufferMs: 400_000 }, /^minBufferMs must be below maxBufferMs/],
    [{ adaptive: true }, /^adaptive needs a container/],
  ])('%j', (options, message) => {
    expect(() => new Player({ source, ...options })).toThrow(message);
  });

  it('during play too', () => {
    const { player } = new FileSimulation();

    expect(() => Object.assign(player, { rate: 17 })).toThrow(/^rate must be a number from 0.25 to 16/);
    expect(() => player.seek('soon')).toThrow(/^time must be/);
    expect(() => player.goLive()).toThrow(/needs a LiveSource/);
  });
});
