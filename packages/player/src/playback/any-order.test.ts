import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LiveSimulation } from '../testing/live-simulation.ts';

const VIEWER = {
  seek: ({ player }, share) => {
    const { start, end } = player.timeline ?? { start: 0, end: 0 };
    player.seek(start + (end - start) * share);
  },
  seekNearEnd: ({ player }, share) => player.seek(Math.max(0, (player.timeline?.end ?? 0) - 3000 * share)),
  pause: ({ player }) => player.pause(),
  play: ({ player }) => player.play(),
  step: ({ player }, share) => player.step(share < 0.6 ? -1 : 1),
  rate: ({ player }, share) => Object.assign(player, { rate: 0.25 + share * 15 }),
  goLive: ({ player }) => player.goLive(),
  select: ({ player }, share) => {
    const ids = player.collections[0]?.streams.map(({ id }) => id) ?? [];
    player.select(share === 1 ? undefined : ids.slice(Math.floor(share * (ids.length + 1))).slice(0, 1));
  },
};

const EVENTS = {
  restart: (simulation, share) => simulation.share('screen', { periodMs: share < 0.3 ? 5000 : undefined }),
  backlog: (simulation, share) =>
    simulation.share('screen', { agoMs: 40_000, lastsMs: 1000 + Math.floor(share * 38) * 1000 }),
  offline: (simulation) => setStatus(simulation, 'live', 'disconnected'),
  online: (simulation) => setStatus(simulation, 'disconnected', 'live'),
  edge: (simulation, share) => Object.assign(simulation, { isEdgeDown: share < 0.5 }),
  archive: (simulation, share) => Object.assign(simulation, { isArchiveDown: share < 0.3 }),
};

function setStatus(simulation, from, to) {
  for (const session of simulation.sessions) if (session.status === from) session.status = to;
}

const RECORDED = ['seek', 'seekNearEnd', 'pause', 'play', 'step', 'rate', 'select', 'archive'];
const LIVE = ['pause', 'play', 'goLive', 'select', ...Object.keys(EVENTS)];

async function exercise(names, open, finish) {
  const share = fc.integer({ min: 0, max: 20 }).map((twentieths) => twentieths / 20);
  const step = fc.tuple(fc.constantFrom(...names), share, fc.constantFrom(0, 50, 500, 4000));
  const property = fc.asyncProperty(
    fc.boolean(),
    fc.array(step, { maxLength: 12, size: 'max' }),
    async (hasSound, steps) => {
      const simulation = new LiveSimulation();
      simulation.share('screen', { agoMs: 90_000, lastsMs: 20_000 });
      simulation.share('screen', { agoMs: 40_000 });
      simulation.share('thumb', { agoMs: 40_000, alternateOf: 'screen' });
      if (hasSound) simulation.share('microphone', { agoMs: 30_000 });
      const run = await open(simulation).run(500);
      for (const [name, amount, waitMs] of steps) {
        if (name in VIEWER) VIEWER[name](run, amount);
        else EVENTS[name](simulation, amount);
        const { position = 0, paused, isLive } = run.player;
        await run.run(waitMs);
        if (!paused && !isLive) expect(run.player.position ?? position).toBeGreaterThanOrEqual(position);
      }

      Object.assign(simulation, { isEdgeDown: false, isArchiveDown: false });
      EVENTS.online(simulation);
      run.player.select();
      run.player.rate = 16;
      if (run.player.state !== 'ended') run.player.play();
      await finish(run);

      expect(run.all('error').filter(({ value }) => value.code !== 'unavailable')).toEqual([]);
      expect(simulation.requests).toBeLessThan(400);
      await run.player.close();
    },
  );
  await fc.assert(property, { numRuns: 15 });
}

const comesWithin = (lagMs) => (run) => run.until(() => run.clock.now() - run.player.position < lagMs, 40_000);

it.each([
  ['live', LIVE, 2500],
  ['timeshift', [...RECORDED, ...LIVE], 2500],
  ['stream', [...RECORDED, ...LIVE], 6000],
])('whatever has happened, a Sentinel in %s mode plays up to the present', (mode, names, lagMs) =>
  exercise(names, (simulation) => simulation.watch({ mode }), comesWithin(lagMs)),
);

it.each(['stream', 'download'])('whatever has happened, a recording in %s mode plays to its end', (mode) => {
  const open = (simulation) => {
    setStatus(simulation, 'live', 'closed');
    return simulation.replay({ mode });
  };
  return exercise(RECORDED, open, async (run) => {
    await run.until(() => run.player.state === 'ended', 40_000);
    expect(run.player.timeline.end - run.player.position).toBeLessThan(1000);
  });
});
