import { setTimeout as sleep } from 'node:timers/promises';
import { CLIPS, FRAME_MS } from '../load/clips.ts';
import { Load } from '../load/load.ts';
import type { Stream } from '../load/student.ts';
import { median, percentile, sum } from '../report/statistics.ts';
import { WINDOW_MS } from '../systems/invigil/deployment.ts';
import type { System } from '../systems/system.ts';
import type { Figures } from './figures.ts';
import { timeColdJoins, timeEnlargements, timeJoins } from './joins.ts';
import { measureSteadyState, residentBytes } from './steady-state.ts';

/** A system that keeps no frames is given this long to settle. */
const SETTLE_MS = 2000;

export interface SchoolOptions {
  sentinels: number;
  /** How long the cost and the delay are measured. */
  seconds?: number;
}

/** Measures the cost and the delay of an exam, and then times joins on cold edges and the enlarging of tiles. */
export async function examTrial(system: System, options: SchoolOptions): Promise<Figures> {
  const load = new Load(system, 'exam');
  const cost = await measureCost(system, load, options);
  const coldJoins = await timeColdJoins(system, load);
  const enlargements = await timeEnlargements(system, load);
  await load.finish();
  return { ...cost, ...summarize('coldJoin', coldJoins), ...summarize('enlarge', enlargements) };
}

/** Measures the cost and the delay while every screen is watched at full size, and then times joins. */
export async function fullTrial(system: System, options: SchoolOptions): Promise<Figures> {
  const load = new Load(system, 'full');
  const cost = await measureCost(system, load, options);
  const joins = await timeJoins(system, load);
  const coldJoins = await timeColdJoins(system, load);
  await load.finish();
  return { ...cost, ...summarize('join', joins), ...summarize('coldJoin', coldJoins) };
}

async function measureCost(system: System, load: Load, { sentinels, seconds = 30 }: SchoolOptions): Promise<Figures> {
  const idleBytes = residentBytes(system.processes);
  await load.addStudents(sentinels);
  await load.start();
  await sleep(system.windowMs ?? SETTLE_MS);
  const { cpu, cpuByProcess, loadCpu, delaysMs } = await measureSteadyState(system.processes, load, seconds);
  const growthBytes = residentBytes(system.processes) - idleBytes;
  const windowBytes = sum(load.students.flatMap(({ streams }) => streams.map(meanWindowBytes)));
  return {
    cpu,
    loadCpu,
    ...(Object.keys(cpuByProcess).length > 1 && { cpuByProcess }),
    growthMb: growthBytes / 1e6,
    ...(system.windowMs === WINDOW_MS && { growthOverWindows: growthBytes / windowBytes }),
    ...summarize('delay', delaysMs),
  };
}

function summarize(name: 'delay' | 'join' | 'coldJoin' | 'enlarge', timesMs: number[]): Figures {
  if (timesMs.length === 0) return {};
  return { [`${name}Median`]: median(timesMs), [`${name}P99`]: percentile(timesMs, 0.99) };
}

/** The size of a window is worked out from the clip, so that every version of Invigil is held to the same figure. */
function meanWindowBytes({ name }: Stream): number {
  const { fragments } = CLIPS[name];
  return (sum(fragments.map(({ length }) => length)) / fragments.length) * (WINDOW_MS / FRAME_MS);
}
