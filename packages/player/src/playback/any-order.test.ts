import fc from 'fast-check';
import { expect, it } from 'vitest';
import { World } from '../testing/live-simulation.ts';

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

const WORLD = {
  restart: (world, share) => world.share('screen', { periodMs: share < 0.3 ? 5000 : undefined }),
  backlog: (world, share) => world.share('screen', { agoMs: 40_000, lastsMs: 1000 + Math.floor(share * 38) * 1000 }),
  offline: (world) => setStatus(world, 'live', 'disconnected'),
  online: (world) => setStatus(world, 'disconnected', 'live'),
  edge: (world, share) => Object.assign(world, { isEdgeDown: share < 0.5 }),
  archive: (world, share) => Object.assign(world, { isArchiveDown: share < 0.3 }),
};

function setStatus(world, from, to) {
  for (const session of world.sessions) if (session.status === from) session.status = to;
}

const RECORDED = ['seek', 'seekNearEnd', 'pause', 'play', 'step', 'rate', 'select', 'archive'];
const LIVE = ['pause', 'play', 'goLive', 'select', ...Object.keys(WORLD)];

async function exercise(names, open, finish) {
  const share = fc.integer({ min: 0, max: 20 }).map((twentieths) => twentieths / 20);
  const step = fc.tuple(fc.constantFrom(...names), share, fc.constantFrom(0, 50, 500, 4000));
  const property = fc.asyncProperty(
    fc.boolean(),
    fc.array(step, { maxLength: 12, size: 'max' }),
    async (hasSound, steps) => {
      const world = new World();
      world.share('screen', { agoMs: 90_000, lastsMs: 20_000 });
      world.share('screen', { agoMs: 40_000 });
      world.share('thumb', { agoMs: 40_000, alternateOf: 'screen' });
      if (hasSound) world.share('microphone', { agoMs: 30_000 });
      const run = await open(world).run(500);
      for (const [name, amount, waitMs] of steps) {
        if (name in VIEWER) VIEWER[name](run, amount);
        else WORLD[name](world, amount);
        const { position = 0, paused, isLive } = run.player;
        await run.run(waitMs);
        if (!paused && !isLive) expect(run.player.position ?? position).toBeGreaterThanOrEqual(position);
      }

      Object.assign(world, { isEdgeDown: false, isArchiveDown: false });
      WORLD.online(world);
      run.player.select();
      run.player.rate = 16;
      if (run.player.state !== 'ended') run.player.play();
      await finish(run);

      expect(run.all('error').filter(({ value }) => value.code !== 'unavailable')).toEqual([]);
      expect(world.requests).toBeLessThan(400);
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
  exercise(names, (world) => world.watch({ mode }), comesWithin(lagMs)),
);

it.each(['stream', 'download'])('whatever has happened, a recording in %s mode plays to its end', (mode) => {
  const open = (world) => {
    setStatus(world, 'live', 'closed');
    return world.replay({ mode });
  };
  return exercise(RECORDED, open, async (run) => {
    await run.until(() => run.player.state === 'ended', 40_000);
    expect(run.player.timeline.end - run.player.position).toBeLessThan(1000);
  });
});
