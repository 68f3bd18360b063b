import { fork } from 'node:child_process';
import { once } from 'node:events';
import { statfsSync } from 'node:fs';
import { freemem, tmpdir } from 'node:os';
import type { SystemName } from '../systems/catalog.ts';
import type { InvigilOptions } from '../systems/invigil/deployment.ts';
import type { Figures } from './figures.ts';
import type { SchoolOptions } from './school.ts';

const LIMIT_MS = 600_000;
const DISK_BYTES_PER_SENTINEL = 15e6;
const MEMORY_BYTES_PER_SENTINEL = 4e6;

export interface Trial extends SchoolOptions, InvigilOptions {
  name: 'exam' | 'full' | 'crowd' | 'seek';
  system: SystemName;
}

/** A trial that failed has no figures. */
export type Outcome = Figures & { failure?: string };

/** Runs a trial in a process of its own, so that it inherits no garbage from the trial before it. */
export async function runTrial(trial: Trial): Promise<Outcome> {
  const { bavail, bsize } = statfsSync(tmpdir());
  if (bavail * bsize < trial.sentinels * DISK_BYTES_PER_SENTINEL)
    return { failure: `${tmpdir()} has too little space.` };
  if (freemem() < trial.sentinels * MEMORY_BYTES_PER_SENTINEL) return { failure: 'There is too little free memory.' };
  const child = fork(new URL('trial-process.js', import.meta.url), [JSON.stringify(trial)], { timeout: LIMIT_MS });
  let outcome: Outcome = { failure: 'The trial was stopped, or did not end within ten minutes.' };
  child.on('message', (message: Outcome) => {
    outcome = message;
  });
  await once(child, 'close');
  return outcome;
}
