// Measures Invigil beside its peers. docs/design/performance.md has the method and the current figures.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { choose, count, fail } from '../command-line.ts';
import { chart } from '../report/chart.ts';
import { type Column, LABELS, printComparison, valuesOf } from '../report/comparison.ts';
import { median } from '../report/statistics.ts';
import { describeMachine } from '../report/table.ts';
import { SYSTEMS, type SystemName } from '../systems/catalog.ts';
import { buildRelease } from '../systems/invigil/release.ts';
import { runTrial, type Trial } from '../trials/run-trial.ts';

const LOADS = { exam: 'An exam', full: 'All at full size', crowd: 'One crowded room' };

type Contender = Column & { setup: Pick<Trial, 'system' | 'checkout'> };

const { values: flags } = parseArgs({
  options: {
    loads: { type: 'string', default: Object.keys(LOADS).join() },
    only: { type: 'string', default: Object.keys(SYSTEMS).join() },
    runs: { type: 'string', default: '3' },
    sentinels: { type: 'string', default: '500' },
    seconds: { type: 'string' },
    release: { type: 'string' },
    chart: { type: 'string' },
  },
});
const loads = choose('loads', flags.loads, LOADS);
const systems = choose('only', flags.only, SYSTEMS);
const runs = count('runs', flags.runs, 9);
const options = {
  sentinels: count('sentinels', flags.sentinels, 3000),
  seconds: flags.seconds === undefined ? undefined : count('seconds', flags.seconds, 120),
};

for (const system of systems) SYSTEMS[system].install?.();
const checkout = flags.release === undefined ? undefined : buildRelease(flags.release);

let hasFailed = false;
for (const name of loads) {
  const columns = systems.flatMap(contendersOf);
  // The systems take turns, so that a slow spell of the machine falls on all of them.
  for (let run = 1; run <= runs; run++) {
    for (const column of columns) {
      const began = Date.now();
      const { failure, ...figures } = await runTrial({ name, ...column.setup, ...options });
      column.runs.push(figures);
      hasFailed ||= failure !== undefined;
      const seconds = Math.round((Date.now() - began) / 1000);
      console.error(`${LOADS[name]}, run ${run}, ${column.label}, ${seconds} s: ${failure ?? 'every frame arrived.'}`);
    }
  }
  printComparison(runs > 1 ? `${LOADS[name]}: median (range) of ${runs} runs` : LOADS[name], columns);
  if (flags.chart && name === loads[0]) writeChart(flags.chart, columns);
}
console.log(`${options.sentinels} students. ${describeMachine()}`);
if (hasFailed) fail('Some runs failed, and the tables leave them out.');

/** Returns a system's empty column. For Invigil, the column of the release follows it if `--release` is given. */
function contendersOf(system: SystemName): Contender[] {
  const { label } = SYSTEMS[system];
  const column: Contender = { label, runs: [], isBaseline: system === 'nginx' || system === 'nms', setup: { system } };
  if (!checkout || (system !== 'invigil' && system !== 'cluster')) return [column];
  const release: Contender = { ...column, label: `${label} ${flags.release}`, runs: [], setup: { system, checkout } };
  return [{ ...column, release }, release];
}

function writeChart(path: string, columns: Column[]): void {
  const panels = (['cpu', 'growthMb', 'delayP99', 'joinP99', 'viewerCpu'] as const)
    .map((figure) => ({ title: LABELS[figure], values: columns.map((column) => median(valuesOf(column, figure))) }))
    .filter(({ values }) => values.some(Number.isFinite));
  const labels = columns.map(({ label }) => label);
  writeFileSync(path, chart(labels, panels));
}
