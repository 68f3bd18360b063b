// What a school's load costs. docs/design/performance.md has the method and the current figures.
import { statfsSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { FRAME_MS, KEYFRAME_EVERY } from './footage.js';
import { joiner, Sentinel, watch } from './load.js';
import { metric, startSystem, token } from './system.js';

const ROOM_SIZE = 50;
const PROCTORS_PER_ROOM = 2;
const MAX_SENTINELS = 3000;
/** Sentinels start one by one over one keyframe interval, so the load rises gently and keyframes are spread out. */
const RAMP_MS = KEYFRAME_EVERY * FRAME_MS;
const FILL_MS = 20_000;
const MEASURE_MS = 40_000;
const JOINS = 200;
const DISK_BYTES_PER_SENTINEL = 15e6;

// The load shares the cores with what it measures, and would sweep its small heap ten times a second.
setFlagsFromString('--heap-growing-percent=2000');

const { values: flags } = parseArgs({
  options: { sentinels: { type: 'string', default: '500' }, cluster: { type: 'boolean', default: false } },
});
const count = Number(flags.sentinels);
const { bavail, bsize } = statfsSync(tmpdir());
if (process.platform !== 'linux') fail('The benchmark reads /proc, so it needs Linux.');
if (!(Number.isInteger(count) && count >= 1 && count <= MAX_SENTINELS))
  fail(`--sentinels must be 1 to ${MAX_SENTINELS}.`);
if (bavail * bsize < count * DISK_BYTES_PER_SENTINEL) fail(`${tmpdir()} needs 15 MB free for each Sentinel.`);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
setTimeout(() => fail('The benchmark did not end within five minutes.'), 300_000).unref();

console.log(`${count} Sentinels, ${flags.cluster ? 'a cluster' : 'one process'}. This takes about two minutes.`);
const system = await startSystem({ isCluster: flags.cluster });
const idle = system.usage();

const sentinels = Array.from(
  { length: count },
  (_, index) => new Sentinel(index, `room-${Math.floor(index / ROOM_SIZE)}`),
);
const rooms = [...new Set(sentinels.map(({ room }) => room))].map((room) =>
  sentinels.filter((each) => each.room === room),
);
for (const room of rooms) await Promise.all(room.map((sentinel) => sentinel.connect(system.ingest)));
let delays = [];
const proctors = await Promise.all(
  rooms.flatMap((room) =>
    Array.from({ length: PROCTORS_PER_ROOM }, () => watch(system.edge, room, (ms) => delays.push(ms))),
  ),
);
// The second term spreads them over the frame interval too.
for (const [index, each] of sentinels.entries()) each.start((RAMP_MS * index) / count + Math.random() * FRAME_MS);
await sleep(RAMP_MS + FILL_MS);

const sent = () => sum(sentinels.map(({ sentAt }) => sentAt.length));
const before = { usage: system.usage(), sent: sent(), at: performance.now() };
const memory = [];
delays = [];
for (let elapsed = 0; elapsed < MEASURE_MS; elapsed += 1000) {
  await sleep(1000);
  memory.push(sum(system.usage().map(({ bytes }) => bytes)));
}
const after = { usage: system.usage(), sent: sent(), at: performance.now(), delays: [...delays] };
const windowBytes = await metric(system.ingest, 'invigil_ingest_window_bytes');

const join = await joiner(system.edge);
const joins = [];
for (let done = 0; done < JOINS; done++) {
  await sleep(Math.random() * 100);
  joins.push(await join(sentinels[Math.floor(Math.random() * count)]));
}

await Promise.all(sentinels.map((sentinel) => sentinel.close()));
await expectSoon('delivered', () => proctors.every((proctor) => proctor.hasAll()));
await expectSoon('recorded', async () => (await Promise.all(rooms.map(isRecorded))).every(Boolean));
report();
process.exit(0);

function report() {
  const cpu = after.usage.map(({ name, cpuSeconds }, index) => [name, cpuSeconds - before.usage[index].cpuSeconds]);
  const total = sum(cpu.map(([, seconds]) => seconds));
  const perFragment = (seconds) => `${((seconds * 1e6) / (after.sent - before.sent)).toFixed(0)} µs`;
  const growth = Math.max(...memory) - sum(idle.map(({ bytes }) => bytes));
  const spread = (values) => `${percentile(values, 0.5).toFixed(1)} ms, ${percentile(values, 0.99).toFixed(1)} ms`;
  const rows = [
    ['Fragments, all delivered and recorded', sent()],
    ['CPU, in cores', (total / ((after.at - before.at) / 1000)).toFixed(2)],
    ['CPU per fragment', perFragment(total)],
    ...(flags.cluster ? cpu.map(([name, seconds]) => [`  ${name}`, perFragment(seconds)]) : []),
    ['Bytes in the windows', `${(windowBytes / 1e6).toFixed(0)} MB`],
    [
      'Memory growth at its peak',
      `${(growth / 1e6).toFixed(0)} MB, ${(growth / windowBytes).toFixed(2)} × the windows`,
    ],
    ['Delay from Sentinel to Proctor: median, p99', spread(after.delays)],
    ['Join to the newest frame: median, p99', spread(joins)],
    ['Machine', `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`],
  ];
  for (const [label, value] of rows) console.log(`${label.padEnd(46)}${value}`);
}

async function isRecorded(room) {
  const headers = { authorization: `Bearer ${await token({ role: 'admin', sub: 'bench' })}` };
  const { sessions } = await (await fetch(`${system.archive}/v1/recordings/${room[0].room}`, { headers })).json();
  return room.every(({ session, bytes }) => sessions.some((each) => each.session === session && each.bytes === bytes));
}

async function expectSoon(what, isSo) {
  for (let tries = 0; !(await isSo()); tries++) {
    if (tries === 60) fail(`Not every fragment was ${what}.`);
    await sleep(500);
  }
}

function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

function percentile(values, share) {
  return Float64Array.from(values).sort()[Math.ceil(values.length * share) - 1];
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
