// Runs one trial on one system, in a process of its own so that none inherits another's garbage.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { statfsSync } from 'node:fs';
import { freemem, tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { SYSTEMS } from '../systems/catalog.ts';
import { crowd, school, seek } from './school.ts';

const SELF = fileURLToPath(import.meta.url);
const TRIALS = { crowd, school, seek };
const LIMIT_MS = 300_000;
const DISK_BYTES_PER_SENTINEL = 15e6;
const MEMORY_BYTES_PER_SENTINEL = 4e6;

/** Resolves with the trial's figures, or with the `failure` that ended it. */
export async function runTrial(trial, system, options = {}) {
  const { sentinels = 200 } = options;
  const { bavail, bsize } = statfsSync(tmpdir());
  if (bavail * bsize < sentinels * DISK_BYTES_PER_SENTINEL) return { failure: `${tmpdir()} has too little space.` };
  if (freemem() < sentinels * MEMORY_BYTES_PER_SENTINEL) return { failure: 'There is too little free memory.' };
  const child = fork(SELF, [JSON.stringify({ trial, system, options })], { timeout: LIMIT_MS });
  let result = { failure: 'The trial did not end within five minutes.' };
  child.on('message', (message) => {
    result = message;
  });
  await once(child, 'close');
  return result;
}

if (process.argv[1] === SELF) {
  // The load shares the cores with what it measures, and would sweep its small heap ten times a second.
  setFlagsFromString('--heap-growing-percent=2000');
  const end = (result) => process.send(result, () => process.exit());
  process.on('uncaughtException', ({ message }) => end({ failure: message }));
  process.on('disconnect', () => process.exit(1));
  const { trial, system, options } = JSON.parse(process.argv[2]);
  end(await TRIALS[trial](await SYSTEMS[system].start(options), options));
}
