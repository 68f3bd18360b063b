import { setTimeout as sleep } from 'node:timers/promises';
import type { Load } from '../load/load.ts';
import { sum } from '../report/statistics.ts';
import type { Processes } from '../systems/processes.ts';

/** CPU is in microseconds for each student and frame. */
export interface SteadyState {
  cpu: number;
  cpuByProcess: Record<string, number>;
  /** The CPU of this process, which makes the load. */
  loadCpu: number;
  delaysMs: number[];
}

export function residentBytes(processes: Processes): number {
  return sum(Array.from(processes.usage().values(), (usage) => usage.residentBytes));
}

/** Watches a running load for some seconds. */
export async function measureSteadyState(processes: Processes, load: Load, seconds: number): Promise<SteadyState> {
  const sentFrames = (): number => sum(load.students.map(({ sentAt }) => sentAt.length));
  const before = {
    usage: processes.usage(),
    own: process.cpuUsage(),
    frames: sentFrames(),
    delays: load.delaysMs.length,
  };
  await sleep(seconds * 1000);
  const frames = sentFrames() - before.frames;
  const cpuByProcess: Record<string, number> = {};
  for (const [name, { cpuSeconds }] of processes.usageSince(before.usage))
    cpuByProcess[name] = (cpuSeconds * 1e6) / frames;
  const { user, system } = process.cpuUsage(before.own);
  return {
    cpu: sum(Object.values(cpuByProcess)),
    cpuByProcess,
    loadCpu: (user + system) / frames,
    delaysMs: load.delaysMs.slice(before.delays),
  };
}
