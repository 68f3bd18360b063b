// Measures what the console's wall costs with a full room. docs/design/performance.md has the method and the figures.
import { setTimeout as sleep } from 'node:timers/promises';
import { Chromium, type Page } from '../browser/chromium.ts';
import { createTileTimers, type Observation, type Opening } from '../browser/tile-timers.ts';
import { failAfter } from '../command-line.ts';
import { FRAME_MS, KEYFRAME_MS } from '../load/clips.ts';
import { Student } from '../load/student.ts';
import { percentile, sum } from '../report/statistics.ts';
import { describeMachine, medianAndRange, printTable, rounded } from '../report/table.ts';
import { signToken } from '../systems/invigil/clients.ts';
import { startOneProcess } from '../systems/invigil/deployment.ts';

const STUDENTS = 100;
const ROOM = 'room';
const OPENINGS = 3;
const MEASURE_MS = KEYFRAME_MS;

const browser = new Chromium();
failAfter(3);

console.error(`${STUDENTS} students send to one process. This takes about a minute.`);
const system = await startOneProcess();
for (let index = 0; index < STUDENTS; index++) {
  const student = new Student(index, ROOM);
  await student.connect(system, true);
  // The students' keyframes and frames are spread out, as in a real room.
  student.start((KEYFRAME_MS * index) / STUDENTS + Math.random() * FRAME_MS);
}
await sleep(KEYFRAME_MS + 1000);

const token = await signToken({ role: 'proctor', sub: 'proctor', room: ROOM });
const openings: Opening[] = [];
let page = await openWall();
while (openings.length < OPENINGS) page = await page.close().then(openWall);

const before = await cpuSeconds();
const { agesMs, paints } = await page.evaluate<Observation>(`tileTimers.observe(${MEASURE_MS})`);
const after = await cpuSeconds();
const cores = (type?: string): string => rounded((after.of(type) - before.of(type)) / (after.at - before.at));

printTable(
  [`${STUDENTS} students`, 'Measured'],
  [
    ['Until every tile has a picture, ms', medianAndRange(openings.map(({ filledMs }) => filledMs))],
    ['Until every tile is live, ms', medianAndRange(openings.map(({ liveMs }) => liveMs))],
    ["CPU of all of Chromium's processes, cores", cores()],
    ['… in its pages', cores('renderer')],
    ['… in its compositor', cores('GPU')],
    ['Age of a picture, median, ms', rounded(percentile(agesMs, 0.5))],
    ['Age of a picture, p99, ms', rounded(percentile(agesMs, 0.99))],
    ['Age of a picture, most, ms', rounded(percentile(agesMs, 1))],
    ['Pictures a second on each tile', rounded(paints / STUDENTS / (MEASURE_MS / 1000))],
  ],
);
const { product } = await browser.call<{ product: string }>('Browser.getVersion');
console.log(`${product}, ${describeMachine()}`);
process.exit(0);

async function openWall(): Promise<Page> {
  const source = `globalThis.tileTimers = (${createTileTimers})(${STUDENTS})`;
  const wall = await browser.open(
    `${system.urls.edge}/rooms/${ROOM}#token=${token}`,
    { width: 1920, height: 1080 },
    source,
  );
  openings.push(await wall.evaluate<Opening>('tileTimers.opening()'));
  return wall;
}

/** Reads the CPU time of Chromium's processes. `of` sums it for one type of process, or for all. */
async function cpuSeconds() {
  type Answer = { processInfo: Array<{ type: string; cpuTime: number }> };
  const { processInfo } = await browser.call<Answer>('SystemInfo.getProcessInfo');
  const of = (wanted?: string): number =>
    sum(processInfo.map(({ type, cpuTime }) => (!wanted || type === wanted ? cpuTime : 0)));
  return { of, at: performance.now() / 1000 };
}
