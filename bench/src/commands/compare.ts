// Measures Invigil beside its peers. docs/design/performance.md has the method and the current figures.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { choose, count, fail } from '../command-line.ts';
import { chart } from '../report/chart.ts';
import { type Column, LABELS, printComparison, valuesOf } from '../report/comparison.ts';
import { median } from '../report/statistics.ts';
import { describeMachine } from '../report/table.ts';
import { SYSTEMS } from '../systems/catalog.ts';
import { runTrial } from '../trials/run-trial.ts';

const LOADS = { full: 'All at full size', crowd: 'One crowded room' };

const { values: flags } = parseArgs({
  options: {
    loads: { type: 'string', default: 'full,crowd' },
    only: { type: 'string', default: Object.keys(SYSTEMS).join() },
    runs: { type: 'string', default: '3' },
    sentinels: { type: 'string', default: '500' },
    seconds: { type: 'string' },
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
const contenders = systems.map((system) => ({
  label: SYSTEMS[system].label,
  isBaseline: system === 'nginx' || system === 'nms',
  setup: { system },
}));

let hasFailed = false;
for (const name of loads) {
  const columns = contenders.map((contender): Column & typeof contender => ({ ...contender, runs: [] }));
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

function writeChart(path: string, columns: Column[]): void {
  const panels = (['cpu', 'delayP99', 'joinP99', 'viewerCpu'] as const)
    .map((figure) => ({ title: LABELS[figure], values: columns.map((column) => median(valuesOf(column, figure))) }))
    .filter(({ values }) => values.some(Number.isFinite));
  const labels = columns.map(({ label }) => label);
  writeFileSync(path, chart(labels, panels));
}
