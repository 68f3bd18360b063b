// Shows whether each node's work follows its own share of the rooms, by splitting an exam unevenly between two of each.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { count, fail, failAfter } from '../command-line.ts';
import { Load, ROOM_SIZE } from '../load/load.ts';
import { percentile, sum } from '../report/statistics.ts';
import { describeMachine, printTable, rounded } from '../report/table.ts';
import { SYSTEMS } from '../systems/catalog.ts';
import { WINDOW_MS } from '../systems/invigil/deployment.ts';
import { startSplitCluster } from '../systems/invigil/split-cluster.ts';
import type { Usage } from '../systems/processes.ts';

const { values: flags } = parseArgs({
  options: { rooms: { type: 'string', default: '8' }, seconds: { type: 'string', default: '30' } },
});
const roomCount = count('rooms', flags.rooms, 20);
const seconds = count('seconds', flags.seconds, 120);
if (roomCount < 2) fail('--rooms must be at least 2, so that each node has a room.');
SYSTEMS.cluster.install?.();
failAfter(6);

console.error(`${roomCount} rooms of ${ROOM_SIZE} sit an exam. This takes about ${seconds + 50} seconds.`);
const quarter = Math.round(roomCount / 4);
const cluster = await startSplitCluster([quarter, roomCount - quarter]);
const { processes, groups } = cluster;
const idle = processes.usage();
const load = new Load(cluster, 'exam');
for (const room of groups.flatMap(({ rooms }) => rooms)) await load.addRoom(room, ROOM_SIZE);
await load.start();
await sleep(WINDOW_MS);

const [before, earlierDelays] = [processes.usage(), load.delaysMs.length];
await sleep(seconds * 1000);
const [work, growth] = [processes.usageSince(before), processes.usageSince(idle)];
const delayP99 = percentile(load.delaysMs.slice(earlierDelays), 0.99);
await load.finish();

printTable(
  ['Node', 'Rooms', 'CPU, % of a core', 'Bytes read, MB/s', 'Memory growth, MB'],
  [...work.keys()]
    .sort()
    .map((node) => [
      node,
      describeRooms(node),
      describeShare(work, node, ({ cpuSeconds }) => (100 * cpuSeconds) / seconds),
      describeShare(work, node, ({ readBytes }) => readBytes / 1e6 / seconds),
      describeShare(growth, node, ({ residentBytes }) => residentBytes / 1e6),
    ]),
);
console.log(`In brackets is a node's share among the nodes of its kind. The delay's p99 was ${rounded(delayP99)} ms.`);
console.log(describeMachine());
process.exit(0);

/** The brokers have no rooms of their own. */
function describeRooms(node: string): string {
  const group = groups.find(({ number, urls }) => Object.keys(urls).some((service) => node === `${service}-${number}`));
  return group ? withShare(group.rooms.length, roomCount) : '';
}

function describeShare(usages: Map<string, Usage>, node: string, read: (usage: Usage) => number): string {
  const total = (prefix: string): number =>
    sum([...usages].map(([name, usage]) => (name.startsWith(prefix) ? read(usage) : 0)));
  return withShare(total(node), total(node.replace(/\d+$/, '')));
}

function withShare(value: number, total: number): string {
  return total > 0 ? `${rounded(value)} (${Math.round((100 * value) / total)}%)` : rounded(value);
}
