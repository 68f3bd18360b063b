// The process that `runTrial` starts. It starts one system, runs one trial on it, and sends the outcome to its parent.
import { setFlagsFromString } from 'node:v8';
import { SYSTEMS } from '../systems/catalog.ts';
import { crowdTrial } from './crowd.ts';
import type { Outcome, Trial } from './run-trial.ts';
import { examTrial, fullTrial } from './school.ts';
import { seekTrial } from './seek.ts';

const TRIALS = { exam: examTrial, full: fullTrial, crowd: crowdTrial, seek: seekTrial };

// The load shares the cores with what it measures, and by default it would collect its small heap ten times a second.
setFlagsFromString('--heap-growing-percent=2000');

const end = (outcome: Outcome): unknown => process.send?.(outcome, () => process.exit());
process.on('uncaughtException', ({ message }) => end({ failure: message }));
process.on('disconnect', () => process.exit(1));

const trial: Trial = JSON.parse(process.argv[2] ?? '');
end(await TRIALS[trial.name](await SYSTEMS[trial.system].start(trial), trial));
