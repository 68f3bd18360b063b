// Invigil beside its peers. docs/design/performance.md has the method and the current figures.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chart } from '../report/chart.ts';
import { count, fail, machine, printTable, spread } from '../report/table.ts';
import { percentile } from '../report/statistics.ts';
import { SYSTEMS } from '../systems/catalog.ts';
import { runTrial } from '../trials/run-trial.ts';

const ROWS = {
  cpu: 'CPU per fragment, µs',
  viewerCpu: 'CPU for each further viewer, µs',
  growthMb: 'Memory growth, MB',
  growthOverWindows: 'The same, over the bytes in the windows',
  delayMedian: 'Delay, median, ms',
  delayP99: 'Delay, p99, ms',
  joinMedian: 'Join, median, ms',
  joinP99: 'Join, p99, ms',
  coldJoinP99: 'Join on a cold edge, p99, ms',
};
/** A figure, and the peer that it is held against. */
const RATIOS = [
  ['cpu', 'nginx'],
  ['cpu', 'nms'],
  ['viewerCpu', 'nginx'],
  ['delayP99', 'nms'],
  ['joinP99', 'nms'],
];

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    sentinels: { type: 'string', default: '500' },
    only: { type: 'string', default: Object.keys(SYSTEMS).join() },
    chart: { type: 'string' },
  },
});
const [runs, sentinels] = [count(flags, 'runs', 9), count(flags, 'sentinels', 3000)];
const names = flags.only.split(',');
if (!names.every((name) => Object.hasOwn(SYSTEMS, name))) fail(`--only takes some of ${Object.keys(SYSTEMS)}.`);
for (const name of names) SYSTEMS[name].install?.();

console.error(`${sentinels} Sentinels. This takes about ${Math.ceil(runs * names.length * 2.3)} minutes.`);
const results = Object.fromEntries(names.map((name) => [name, []]));
// The systems take turns, so that a slow spell of the machine falls on all of them.
for (let run = 1; run <= runs; run++) {
  for (const name of names) {
    const figures = { ...(await runTrial('school', name, { sentinels })), ...(await runTrial('crowd', name)) };
    results[name].push(figures);
    console.error(`Run ${run}, ${SYSTEMS[name].label}: ${figures.failure ?? 'every frame arrived.'}`);
  }
}

const valuesOf = (name, figure) => results[name].flatMap((figures) => figures[figure] ?? []);
const ratiosOf = (name, figure, peer) =>
  results[name].map((figures, run) => figures[figure] / results[peer][run][figure]).filter(Number.isFinite);
const row = (label, valuesFor) => [label, ...names.map((name) => spread(valuesFor(name)))];
const shares = names.includes('cluster') ? ['ingest', 'edge', 'archive', 'nats-server', 'redis-server'] : [];
printTable([
  [`Median (range) of ${runs} runs`, ...names.map((name) => SYSTEMS[name].label)],
  ...Object.entries(ROWS).flatMap(([figure, label]) => [
    row(label, (name) => valuesOf(name, figure)),
    ...RATIOS.filter(([each, peer]) => each === figure && names.includes(peer)).map(([, peer]) =>
      row(`… × ${SYSTEMS[peer].label}`, (name) => (name === peer ? [] : ratiosOf(name, figure, peer))),
    ),
    ...(figure === 'cpu' ? shares : []).map((share) => row(`… in ${share}`, (name) => valuesOf(name, share))),
  ]),
]);
console.log(`\n${machine()}`);

if (flags.chart) {
  const bars = (figure) => names.map((name) => [SYSTEMS[name].label, percentile(valuesOf(name, figure), 0.5)]);
  writeFileSync(flags.chart, chart(['cpu', 'delayP99', 'joinP99'].map((figure) => [ROWS[figure], bars(figure)])));
}
if (Object.values(results).some((all) => all.some(({ failure }) => failure))) fail('Not every run was whole.');
