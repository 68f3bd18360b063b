// The experiments. Each gets a system that has just started, and returns its figures.
import { setTimeout as sleep } from 'node:timers/promises';
import { KEYFRAME_EVERY, Screen } from '../load/clips.ts';
import { KEYFRAME_MS, Load, ROOM_SIZE } from '../load/load.ts';
import { until } from '../systems/processes.ts';
import { percentile, sum } from '../report/statistics.ts';
import { token } from '../systems/invigil/deployment.ts';

const VIEWERS = 2;
const STARTING_PER_KEYFRAME = 500;
const FURTHER_VIEWERS = 30;
const JOINS = 200;
const JOIN_GAP_MS = 40;
const COLD_EDGES = 3;
const SEEKS = 300;

/** A school's load: its cost and its delay, and then joins. */
export async function school(system, { sentinels }) {
  const idleBytes = sum(system.processes.usage().map(({ bytes }) => bytes));
  const load = await Load.connect(system, sentinels);
  for (let count = 0; count < VIEWERS; count++) await load.addViewers();
  await load.start(KEYFRAME_MS * Math.ceil(sentinels / STARTING_PER_KEYFRAME));
  await sleep(system.fillMs ?? 2000);
  const { cpu, cpuByProcess, peakBytes, delays } = await load.measure(2 * KEYFRAME_MS);
  const growthBytes = peakBytes - idleBytes;
  const figures = {
    cpu,
    ...cpuByProcess,
    growthMb: growthBytes / 1e6,
    growthOverWindows: system.windowBytes && growthBytes / (await system.windowBytes()),
    delayMedian: percentile(delays, 0.5),
    delayP99: percentile(delays, 0.99),
  };
  const screens = Array.from({ length: JOINS }, () => pick(load.screens));
  const warm = await timeJoins(system, screens, JOIN_GAP_MS);
  Object.assign(figures, { joinMedian: percentile(warm, 0.5), joinP99: percentile(warm, 0.99) });
  if (system.withColdEdge) {
    const joins = [];
    for (let count = 0; count < COLD_EDGES; count++) {
      joins.push(
        ...(await system.withColdEdge((url) => timeJoins(system, load.rooms.map(pick), 4 * JOIN_GAP_MS, url))),
      );
    }
    figures.coldJoinP99 = percentile(joins, 0.99);
  }
  await load.finish();
  return figures;
}

/** One room with many viewers, and then with two. */
export async function crowd(system) {
  const load = await Load.connect(system, ROOM_SIZE);
  const removals = [];
  for (let count = 0; count < VIEWERS + FURTHER_VIEWERS; count++) removals.push(await load.addViewers());
  await load.start(KEYFRAME_MS);
  const many = await load.measure(KEYFRAME_MS);
  for (const remove of removals.slice(VIEWERS)) remove();
  await sleep(500);
  const few = await load.measure(KEYFRAME_MS);
  await load.finish();
  return { viewerCpu: (many.cpu - few.cpu) / FURTHER_VIEWERS };
}

/** Seeks to random times in a short and a long recording, in turns. Each is timed until ten seconds have been read. */
export async function seek(system) {
  const recordings = [await record(system, 0, 30 * 60_000), await record(system, 1, 5 * 3_600_000)];
  const headers = { authorization: `Bearer ${await token({ role: 'admin', sub: 'bench' })}` };
  for (let count = 0; count < SEEKS; count++) {
    for (const { url, startTime, durationMs, times } of recordings) {
      const from = Math.round(startTime + Math.random() * (durationMs - 10_000));
      const askedAt = performance.now();
      const response = await fetch(`${url}/media.mp4?from=${from}&to=${from + 10_000}`, { headers });
      if (!response.ok) throw new Error(`A seek failed: ${await response.text()}`);
      await response.arrayBuffer();
      times.push(performance.now() - askedAt);
    }
  }
  const [shortSeek, longSeek] = recordings.map(({ times }) => percentile(times, 0.5));
  return { shortSeek, longSeek };
}

async function record(system, index, durationMs) {
  const screen = new Screen(index, 'room');
  const sender = await system.sender(screen);
  const startTime = Date.now() - durationMs;
  await screen.sendPast(sender, durationMs);
  await sender.close();
  return { url: `${system.archive}/v1/recordings/room/${sender.session}`, startTime, durationMs, times: [] };
}

/** Each viewer is connected beforehand, and timed until it has a keyframe and all since that was sent when it asked. */
async function timeJoins(system, screens, gapMs, url) {
  const times = [];
  const joins = [];
  for (const screen of screens) {
    let [askedAt, newest, hasKeyframe] = [0, 0, false];
    const onFrame = (_, sequence) => {
      hasKeyframe ||= sequence % KEYFRAME_EVERY === 0;
      if (!hasKeyframe || sequence < newest) return;
      times.push(performance.now() - askedAt);
      newest = Number.POSITIVE_INFINITY;
      viewer.close();
    };
    const viewer = await system.viewer([screen], onFrame, url);
    joins.push(() => {
      [askedAt, newest] = [performance.now(), screen.sentAt.length - 1];
      viewer.play();
    });
  }
  for (const join of joins) await sleep(Math.random() * 2 * gapMs).then(join);
  await until('A join brought no picture.', () => times.length === screens.length);
  return times;
}

function pick(items) {
  return items[Math.floor(Math.random() * items.length)];
}
