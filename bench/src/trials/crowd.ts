import { setTimeout as sleep } from 'node:timers/promises';
import { KEYFRAME_MS } from '../load/clips.ts';
import { Load, PROCTORS_PER_ROOM, ROOM_SIZE } from '../load/load.ts';
import type { System } from '../systems/system.ts';
import type { Figures } from './figures.ts';
import type { SchoolOptions } from './school.ts';
import { measureSteadyState } from './steady-state.ts';

const FURTHER_PROCTORS = 30;

/** Finds the cost of a further viewer, by measuring one room with many Proctors and then with the usual number. */
export async function crowdTrial(system: System, { seconds = KEYFRAME_MS / 1000 }: SchoolOptions): Promise<Figures> {
  const load = new Load(system, 'full');
  const { proctors } = await load.addRoom('room', ROOM_SIZE, PROCTORS_PER_ROOM + FURTHER_PROCTORS);
  await load.start();
  const many = await measureSteadyState(system.processes, load, seconds);
  for (const proctor of proctors.slice(PROCTORS_PER_ROOM)) proctor.close();
  await sleep(500);
  const few = await measureSteadyState(system.processes, load, seconds);
  await load.finish();
  return { viewerCpu: (many.cpu - few.cpu) / FURTHER_PROCTORS };
}
