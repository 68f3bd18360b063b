import { setTimeout as sleep } from 'node:timers/promises';
import { CLIPS, FRAME_MS } from '../load/clips.ts';
import { Load } from '../load/load.ts';
import { median, percentile, sum } from '../report/statistics.ts';
import { WINDOW_MS } from '../systems/invigil/deployment.ts';
import type { System } from '../systems/system.ts';
import type { Figures } from './figures.ts';
import { timeColdJoins, timeJoins } from './joins.ts';
import { measureSteadyState, residentBytes } from './steady-state.ts';

/** A system that keeps no frames is given this long to settle. */
const SETTLE_MS = 2000;

export interface SchoolOptions {
  sentinels: number;
  /** How long the cost and the delay are measured. */
  seconds?: number;
}

/** Every screen is watched at full size. The trial measures the cost and the delay, and then times joins. */
export async function fullTrial(system: System, { sentinels, seconds = 30 }: SchoolOptions): Promise<Figures> {
  const load = new Load(system);
  const cost = await measureCost(system, load, sentinels, seconds);
  const joins = await timeJoins(system, load);
  const coldJoins = await timeColdJoins(system, load);
  await load.finish();
  return {
    ...cost,
    joinMedian: median(joins),
    joinP99: percentile(joins, 0.99),
    ...(coldJoins.length > 0 && { coldJoinMedian: median(coldJoins), coldJoinP99: percentile(coldJoins, 0.99) }),
  };
}

async function measureCost(system: System, load: Load, sentinels: number, seconds: number): Promise<Figures> {
  const idleBytes = residentBytes(system.processes);
  await load.addStudents(sentinels);
  await load.start();
  await sleep(system.windowMs ?? SETTLE_MS);
  const { cpu, cpuByProcess, loadCpu, peakBytes, delaysMs } = await measureSteadyState(system.processes, load, seconds);
  const growthBytes = peakBytes - idleBytes;
  const windowBytes = sentinels * meanWindowBytes(CLIPS.screen.fragments);
  return {
    cpu,
    loadCpu,
    ...(Object.keys(cpuByProcess).length > 1 && { cpuByProcess }),
    growthMb: growthBytes / 1e6,
    ...(system.windowMs === WINDOW_MS && { growthOverWindows: growthBytes / windowBytes }),
    delayMedian: median(delaysMs),
    delayP99: percentile(delaysMs, 0.99),
  };
}

/** The size of a window is worked out from the clip, so that every version of Invigil is held to the same figure. */
function meanWindowBytes(fragments: Buffer[]): number {
  return (sum(fragments.map(({ length }) => length)) / fragments.length) * (WINDOW_MS / FRAME_MS);
}
