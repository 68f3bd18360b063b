// Measures how Invigil's costs grow with the number of Sentinels, and with the length of a recording.
import { parseArgs } from 'node:util';
import { count, fail } from '../command-line.ts';
import { LABELS } from '../report/comparison.ts';
import { describeMachine, printTable, rounded } from '../report/table.ts';
import { SYSTEMS } from '../systems/catalog.ts';
import { runTrial } from '../trials/run-trial.ts';

const STEPS = [100, 250, 500, 750, 1000, 1250, 1500, 2000, 3000];
const MAX_DELAY_MS = 250;
/** The seek trial sends five hours of footage in seconds, which the default limits would slow down. */
const UNTHROTTLED = {
  INVIGIL_MAX_BYTES_PER_SECOND: String(2 ** 30),
  INVIGIL_MAX_FRAGMENTS_PER_SECOND: String(100_000),
  INVIGIL_MAX_SESSION_QUEUE_BYTES: String(2 ** 29),
};

const { values: flags } = parseArgs({
  options: { cluster: { type: 'boolean' }, 'up-to': { type: 'string', default: '3000' } },
});
const upTo = count('up-to', flags['up-to'], 3000);
const system = flags.cluster ? 'cluster' : 'invigil';
const figures: Array<keyof typeof LABELS> = ['cpu', 'growthOverWindows', 'delayP99', 'joinP99'];
if (flags.cluster) figures.push('coldJoinP99');
SYSTEMS[system].install?.();

console.error(`Each step takes about two minutes. The steps end when the delay passes ${MAX_DELAY_MS} ms.`);
const rows: string[][] = [];
for (const sentinels of STEPS.filter((step) => step <= upTo)) {
  const outcome = await runTrial({ name: 'full', system, sentinels });
  console.error(`${sentinels} Sentinels: ${outcome.failure ?? 'every frame arrived.'}`);
  rows.push([rounded(sentinels), ...figures.map((figure) => cell(outcome[figure]))]);
  if (outcome.delayP99 === undefined || outcome.delayP99 > MAX_DELAY_MS) break;
}
printTable(['Sentinels', ...figures.map((figure) => LABELS[figure])], rows);

// The two recordings take as much disk as 100 Sentinels do in another trial.
const seeks = await runTrial({ name: 'seek', system, sentinels: 100, settings: UNTHROTTLED });
if (seeks.failure) fail(seeks.failure);
printTable([LABELS.shortSeek, LABELS.longSeek], [[cell(seeks.shortSeek), cell(seeks.longSeek)]]);
console.log(describeMachine());

function cell(value: number | undefined): string {
  return value === undefined ? 'failed' : rounded(value);
}
