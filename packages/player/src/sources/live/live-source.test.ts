import { describe, expect, it } from 'vitest';
import { EPOCH, LiveSimulation } from '../../testing/live-simulation.ts';

const lagOf = ({ clock, player }) => clock.now() - player.position;
const told = (run, name) => run.all(name).map(({ value }) => value);
const held = ({ player }) => player.queryBuffering();

describe.each(['live', 'timeshift'])('at the live edge in %s mode', (mode) => {
  it('a Sentinel that resumes between two keyframes is shown at once', async () => {
    const simulation = new LiveSimulation();
    const session = simulation.share();
    const run = await simulation.watch({ mode }).run(2000);

    session.status = 'disconnected';
    await run.run(2000);
    session.status = 'live';
    await run.run(500);

    expect(lagOf(run)).toBeLessThan(500);
  });

  it('a stream that is announced is selected before it has media, and waited for', async () => {
    const simulation = new LiveSimulation();
    simulation.share();
    const run = await simulation.watch({ mode }).run(1000);
    simulation.share('screen-2', { agoMs: -3000 });
    await run.run(100);

    run.player.select(['screen-2']);
    await run.run(1000);
    expect([run.player.selected, held(run).ranges]).toEqual([['screen-2'], []]);
    await run.run(3000);

    expect([held(run).start, lagOf(run) < 500, told(run, 'error')]).toEqual([EPOCH + 4000, true, []]);
  });

  it('a stream that is selected again while the edge is away starts at a keyframe', async () => {
    const simulation = new LiveSimulation();
    simulation.share();
    simulation.share('thumb', { alternateOf: 'screen' });
    const run = await simulation.watch({ mode }).run(1000);
    run.player.select(['thumb']);
    await run.run(1000);

    simulation.isEdgeDown = true;
    await run.run(100);
    run.player.select(['screen']);
    simulation.isEdgeDown = false;
    await run.run(2000);

    expect(run.clock.now() - held(run).stop).toBeLessThan(500);
  });

  it('sound builds up its jitter buffer, a new session follows with no stall, and what was played is let go', async () => {
    const simulation = new LiveSimulation();
    simulation.share();
    simulation.share('microphone');
    const run = await simulation.watch({ mode }).run(20_000);
    const stalls = run.stalls.length;

    simulation.share();
    await run.run(30_000);

    expect([run.stalls.length, told(run, 'error'), lagOf(run) < 2500]).toEqual([stalls, [], true]);
    if (mode === 'live') expect(held(run).stop - held(run).start).toBeLessThan(16_000);
  });
});

describe('in timeshift mode', () => {
  const mode = 'timeshift';

  it('a still screen is paused and stepped through with no help from the archive', async () => {
    const simulation = Object.assign(new LiveSimulation(), { isArchiveDown: true });
    simulation.share('screen', { periodMs: 5000 });
    const run = await simulation.watch({ mode }).run(7000);

    run.player.step(-1);
    await run.run(200);

    expect(run.player.position).toBe(EPOCH);
  });

  it('what the ring has missed at its end is played from the archive', async () => {
    const simulation = new LiveSimulation();
    const session = simulation.share();
    const run = await simulation.watch({ mode }).run(5000);
    simulation.isEdgeDown = true;
    await run.run(25_000);
    session.status = 'closed';
    simulation.isEdgeDown = false;
    await run.run(11_000);

    run.player.seek(EPOCH);
    await run.run(20_000);

    expect([run.player.isLive, run.player.position]).toEqual([false, expect.closeTo(EPOCH + 20_000, -3)]);
  });

  it('a seek to before the start goes to the start, and finds no gap there', async () => {
    const simulation = new LiveSimulation();
    simulation.share('screen', { agoMs: 60_000 });
    const run = await simulation.watch({ mode }).run(1000);

    run.player.seek(0);
    await run.reaches('playing');

    expect([run.player.position, told(run, 'gap'), run.player.timeline.gaps]).toEqual([
      expect.closeTo(EPOCH - 60_000, -2.5),
      [],
      [],
    ]);
  });

  it('a Sentinel that is offline can be sought in up to its last frame, and is live when it returns', async () => {
    const simulation = new LiveSimulation();
    simulation.share('screen', { agoMs: 60_000, lastsMs: 30_000 });
    const run = await simulation.watch({ mode }).run(1000);
    expect([run.player.state, run.player.timeline]).toMatchObject(['buffering', { end: EPOCH - 30_000 }]);

    run.player.seek(run.player.timeline.end);
    run.player.step(-1);
    await run.run(1000);
    expect([run.player.selected, run.player.position]).toEqual([['screen'], EPOCH - 30_400]);
    run.player.play();
    await run.run(2000);
    simulation.share();
    await run.run(1000);

    expect([run.player.isLive, lagOf(run) < 500]).toEqual([true, true]);
  });

  it('a start in the future is a start at the live edge', async () => {
    const simulation = new LiveSimulation();
    simulation.share();

    const run = await simulation.watch({ mode, startAt: EPOCH + 500_000 }).run(5000);

    expect([run.player.isLive, lagOf(run)]).toEqual([true, expect.closeTo(0, -3)]);
  });

  it('the archive is not asked again and again for more of a stream that has ended', async () => {
    const simulation = new LiveSimulation();
    simulation.share('screen', { agoMs: 60_000 });
    simulation.share('microphone', { agoMs: 60_000, lastsMs: 30_000 });
    const run = await simulation.watch({ mode, startAt: EPOCH - 60_000 }).run(8000);
    const { requests } = simulation;

    await run.run(10_000);

    expect([run.player.selected, simulation.requests - requests]).toEqual([['screen', 'microphone'], 1]);
  });

  it('a store that cannot be opened is reported, and the picture goes on', async () => {
    const simulation = new LiveSimulation();
    simulation.share();
    const store = () => {
      throw new Error('no disk');
    };

    const run = await simulation.watch({ mode, store }).run(2000);

    expect([told(run, 'error').map(({ code }) => code), lagOf(run) < 500]).toEqual([['unavailable'], true]);
  });

  it('a long pause, in which the ring wraps, loses nothing', async () => {
    const simulation = new LiveSimulation();
    simulation.share();
    const run = await simulation.watch({ mode, ringBytes: 200_000 }).run(2000);
    run.player.pause();
    await run.run(100_000);
    expect(held(run).start).toBeGreaterThan(EPOCH + 10_000);

    run.player.rate = 16;
    run.player.play();
    await run.run(5000);
    expect([run.player.position > EPOCH + 70_000, run.player.isLive]).toEqual([true, false]);
    await run.until(() => run.player.isLive, 5000);

    expect([told(run, 'gap'), told(run, 'error'), run.player.rate]).toEqual([[], [], 1]);
  });
});

describe('in stream mode', () => {
  const mode = 'stream';

  it.each([10_000, 60_000])('goLive after a pause of %i ms leaves the past behind', async (pauseMs) => {
    const simulation = new LiveSimulation();
    simulation.share('screen', { agoMs: 3000 });
    const run = await simulation.watch({ mode }).run(5000);
    run.player.pause();
    await run.run(pauseMs);

    run.player.goLive();
    await run.reaches('playing');

    expect(lagOf(run)).toBeLessThan(9000);
  });

  it('a new session follows the old one with no help from the archive', async () => {
    const simulation = Object.assign(new LiveSimulation(), { isArchiveDown: true });
    simulation.share();
    const run = await simulation.watch({ mode }).run(8000);

    simulation.share();
    await run.run(10_000);

    expect([run.player.state, run.stalls]).toEqual(['playing', []]);
  });

  it('a microphone that has closed does not hold up the picture', async () => {
    const simulation = new LiveSimulation();
    simulation.share();
    const microphone = simulation.share('microphone', { lateMs: 300 });
    const run = await simulation.watch({ mode }).run(10_000);

    microphone.status = 'closed';
    await run.run(20_000);

    expect([run.player.selected, lagOf(run) < 8000]).toEqual([['screen'], true]);
  });
});

describe.each(['timeshift', 'stream', 'download'])('the past in %s mode', (mode) => {
  const open = (simulation) =>
    mode === 'timeshift' ? simulation.watch({ mode, startAt: EPOCH - 100_000 }) : simulation.replay({ mode });

  it('goes on with another stream after one whose clock has drifted', async () => {
    const simulation = new LiveSimulation();
    simulation.share('screen', { agoMs: 100_000, lastsMs: 5000, timeline: 'shared', lateMs: 300 });
    simulation.share('screen-2', { agoMs: 95_000, lastsMs: 20_000 });

    const run = await open(simulation).run(10_000);

    expect([run.player.state, run.player.selected, run.player.isLive]).toEqual(['playing', ['screen-2'], false]);
  });

  it('plays sessions that overlap once', async () => {
    const simulation = new LiveSimulation();
    simulation.share('screen', { agoMs: 100_000, lastsMs: 20_000 });
    simulation.share('screen', { agoMs: 90_000, lastsMs: 20_000 });

    const run = await open(simulation).run(25_000);

    expect([run.player.position, run.stalls, told(run, 'gap')]).toEqual([expect.closeTo(EPOCH - 75_000, -3.3), [], []]);
  });
});
