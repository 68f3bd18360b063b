// How Invigil's costs grow with the number of Sentinels, and with the length of a recording.
import { parseArgs } from 'node:util';
import { count, fail, machine, printTable, rounded } from '../report/table.ts';
import { SYSTEMS } from '../systems/catalog.ts';
import { runTrial } from '../trials/run-trial.ts';

const STEPS = [100, 250, 500, 750, 1000, 1250, 1500, 2000, 3000];
const MAX_DELAY_MS = 250;
const COLUMNS = {
  cpu: 'CPU per fragment, µs',
  growthOverWindows: 'Memory over the windows',
  delayP99: 'Delay p99, ms',
  joinP99: 'Join p99, ms',
};
/** Five hours are sent in seconds. */
const UNTHROTTLED = {
  INVIGIL_MAX_BYTES_PER_SECOND: String(2 ** 30),
  INVIGIL_MAX_FRAGMENTS_PER_SECOND: String(100_000),
  INVIGIL_MAX_SESSION_QUEUE_BYTES: String(2 ** 29),
};

const { values: flags } = parseArgs({
  options: { cluster: { type: 'boolean' }, 'up-to': { type: 'string', default: String(STEPS.at(-1)) } },
});
const upTo = count(flags, 'up-to', STEPS.at(-1));
const system = flags.cluster ? 'cluster' : 'invigil';
const columns = { ...COLUMNS, ...(flags.cluster && { coldJoinP99: 'On a cold edge' }) };
SYSTEMS[system].install?.();

console.error(`Each step takes about two minutes. It stops when the delay passes ${MAX_DELAY_MS} ms.`);
const rows = [['Sentinels', ...Object.values(columns)]];
for (const sentinels of STEPS.filter((step) => step <= upTo)) {
  const figures = await runTrial('school', system, { sentinels });
  console.error(`${sentinels} Sentinels: ${figures.failure ?? 'every frame arrived.'}`);
  rows.push([
    sentinels,
    ...Object.keys(columns).map((figure) => (figures.failure ? 'failed' : rounded(figures[figure]))),
  ]);
  if (figures.failure || figures.delayP99 > MAX_DELAY_MS) break;
}
printTable(rows);

const { failure, shortSeek, longSeek } = await runTrial('seek', system, { settings: UNTHROTTLED });
if (failure) fail(failure);
console.log(
  `\nA seek takes ${rounded(shortSeek)} ms in 30 minutes of recording, and ${rounded(longSeek)} ms in 5 hours.`,
);
console.log(`That is ${rounded(longSeek / shortSeek)} ×. ${machine()}`);
