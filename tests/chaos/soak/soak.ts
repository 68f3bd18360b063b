// `npm run soak`: one process and a cluster under the same load. What they hold late must be what they held early.
import { setTimeout as sleep } from 'node:timers/promises';
import { MIB, systemClock } from '@invigil/primitives';
import { digest } from '@invigil/shared';
import { freePort, runNats, runRedis, scratchFolder, until } from '@invigil/testing';
import { Redis } from 'ioredis';
import { expect, it } from 'vitest';
import { startInvigil } from '../../support/programs.ts';
import { SECRET } from '../../support/room.ts';
import { Load, SESSIONS_PER_VISIT } from './load.ts';

const LENGTH_MS = Number(process.env.SOAK_MINUTES ?? 20) * 60_000;
const SAMPLES = 40;
/** The first quarter is warm-up. It has to outlast the minute for which an edge keeps a room. */
const [EARLY, LATE] = [
  [10, 17],
  [33, 40],
];
/** What may be added between the two, for noise. In 20 minutes 230 rooms pass in that time, with 2,000 connections. */
const SLACK = {
  'resident MiB': 24,
  // Code is still being optimised, and `serve` holds the registry's entries for the rooms that are kept.
  'heap MiB': 3,
  'buffers MiB': 1,
  'file handles': 12,
  subscriptions: 20,
  'keys of no kept room': 4,
  'keys for each kept room': 1,
};

async function startService(test, kind, env) {
  const folder = scratchFolder();
  const NODE_OPTIONS = `--expose-gc --import=${new URL('probe.js', import.meta.url)}`;
  const program = await startInvigil([kind], {
    INVIGIL_SECRET: SECRET,
    INVIGIL_DATA: folder.path,
    NODE_OPTIONS,
    ...env,
  });
  test.onTestFinished(() => program.stop().then(folder.remove));
  await until(`${kind} to be ready`, async () => (await fetch(`${program.url}/readyz`)).ok);
  return program;
}

async function sampleProcess(program) {
  const from = program.output.length;
  program.child.kill('SIGUSR2');
  const [, json] = await until('the probe', () => program.output.slice(from).match(/probe (.*)\n/));
  const { rss, heapUsed, external, handles } = JSON.parse(json);
  return {
    'resident MiB': rss / MIB,
    'heap MiB': heapUsed / MIB,
    'buffers MiB': external / MIB,
    'file handles': handles,
  };
}

/** A room that is kept has keys by design, as it has recordings. Nothing else may stay, and no room may gather more. */
async function sampleRedis(redis, kept) {
  const rooms = [...kept].map((room) => `invigil:room:${digest(room)}:`);
  const sessions = new Set((await Promise.all(rooms.map((room) => redis.hkeys(`${room}sessions`)))).flat());
  const keys = await redis.keys('*');
  const own = keys.filter(
    (key) => sessions.has(key.replace('invigil:session:', '')) || rooms.some((room) => key.startsWith(room)),
  );
  expect(sessions.size, 'sessions in Redis').toBeLessThanOrEqual(SESSIONS_PER_VISIT * (rooms.length + 2));
  return { 'keys of no kept room': keys.length - own.length, 'keys for each kept room': own.length / rooms.length };
}

function compare(samples) {
  const median = (part, measure, [from, to]) =>
    samples
      .slice(from, to)
      .map((sample) => sample[part][measure])
      .sort((a, b) => a - b)[(to - from) >> 1];
  return Object.entries(samples[0]).flatMap(([part, measures]) =>
    Object.keys(measures).map((measure) => {
      const [early, late] = [EARLY, LATE].map((period) => Number(median(part, measure, period).toFixed(1)));
      return { part, measure, early, late, slack: SLACK[measure], isFlat: late - early <= SLACK[measure] };
    }),
  );
}

it('memory, file handles, subscriptions and Redis keys stay flat', { timeout: LENGTH_MS + 180_000 }, async (test) => {
  const monitorPort = await freePort();
  const [nats, redisServer] = await Promise.all([runNats(['-m', monitorPort]), runRedis()]);
  const redis = new Redis(redisServer.url);
  test.onTestFinished(() => redis.disconnect() ?? Promise.all([nats.stop(), redisServer.stop()]));
  const programs = { serve: await startService(test, 'serve') };
  for (const kind of ['archive', 'ingest', 'edge']) {
    programs[kind] = await startService(test, kind, { NATS_URL: nats.url, REDIS_URL: redisServer.url });
  }
  const { serve, ingest, edge, archive } = programs;
  const single = new Load({ clock: systemClock, ingests: [serve], edges: [serve], archives: [serve] });
  const cluster = new Load({ clock: systemClock, ingests: [ingest], edges: [edge], archives: [archive] });

  const [samples, ending, beganAt] = [[], new AbortController(), Date.now()];
  test.onTestFinished(() => ending.abort());
  const watch = async () => {
    while (samples.length < SAMPLES) {
      await sleep(Math.max(0, beganAt + ((samples.length + 1) * LENGTH_MS) / SAMPLES - Date.now()));
      const sample = {};
      for (const [kind, program] of Object.entries(programs)) sample[kind] = await sampleProcess(program);
      const { subscriptions } = await (await fetch(`http://127.0.0.1:${monitorPort}/varz`)).json();
      samples.push({ ...sample, NATS: { subscriptions }, Redis: await sampleRedis(redis, cluster.kept) });
    }
    ending.abort();
  };
  await Promise.all([watch(), single.run(ending.signal), cluster.run(ending.signal)]);

  const rows = compare(samples);
  console.log(`${single.visits} rooms in one process and ${cluster.visits} in the cluster, of which a third are kept`);
  console.table(rows);
  expect(rows.filter(({ isFlat }) => !isFlat)).toEqual([]);
  for (const { output } of Object.values(programs)) expect(output.match(/.*"level":"error".*/g)).toBeNull();
});
