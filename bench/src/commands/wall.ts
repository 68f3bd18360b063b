// What the console's wall costs with a full room. docs/design/performance.md has the method and the current figures.
import { cpus, loadavg } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { findTool } from '@invigil/scripts/system-tools';
import { Footage, FRAME_MS, KEYFRAME_EVERY, Screen } from '../load/clips.ts';
import { openSession, startInvigil, token } from '../systems/invigil/deployment.ts';
import { launchChromium } from '../browser/chromium.ts';

const STUDENTS = 100;
const ROOM = 'room';
const GROUP_MS = KEYFRAME_EVERY * FRAME_MS;
const OPENINGS = 3;
const MEASURE_MS = GROUP_MS;

setTimeout(() => fail('The benchmark did not end within three minutes.'), 180_000).unref();
if (!findTool('chromium')) fail('The benchmark needs Chromium on the PATH.');

console.log(`A wall of ${STUDENTS} students, one process. This takes about a minute.`);
const system = await startInvigil();
const thumbnail = new Footage('packages/testing/media/desktop-270p.mp4');
for (let index = 0; index < STUDENTS; index++) {
  const screen = new Screen(index, ROOM);
  const sender = await system.sender(screen);
  const options = { stream: 'screen-thumb', alternateOf: 'screen' };
  const both = [sender, await openSession(sender.link, thumbnail, screen.firstFrame, options)];
  const send = (sequence) => {
    for (const each of both) each.send(sequence);
  };
  // Their keyframes and their frames are spread out, as in a real room.
  screen.start({ send }, (GROUP_MS * index) / STUDENTS + Math.random() * FRAME_MS);
}
const browser = launchChromium(fail);
const [{ product }] = await Promise.all([browser.call('Browser.getVersion'), sleep(GROUP_MS + 1000)]);

const link = `${system.edge}/rooms/${ROOM}#token=${await token({ role: 'proctor', sub: 'proctor', room: ROOM })}`;
const openings = [];
let page;
while (openings.length < OPENINGS) {
  await page?.close();
  page = await browser.open(link, { width: 1920, height: 1080 }, `(${watchTiles})(${STUDENTS})`);
  openings.push(await page.evaluate('tiles.opening()'));
}

const before = await usage();
const { ages, paints } = await page.evaluate(`tiles.observe(${MEASURE_MS})`);
const after = await usage();
const cores = (type) => ((after.cpu(type) - before.cpu(type)) / (after.seconds - before.seconds)).toFixed(2);
const times = (name) => `${openings.map((each) => Math.round(each[name])).join(', ')} ms`;
const age = (share) => `${Math.round(Float64Array.from(ages).sort()[Math.ceil(ages.length * share) - 1])} ms`;

const rows = [
  ['Until every tile has a picture (target: 3,000)', times('filled')],
  ['Until every tile is live', times('live')],
  ['Cores, all of Chromium (target: 1)', cores()],
  ['  its pages', cores('renderer')],
  ['  its compositor', cores('GPU')],
  ['Age of a picture: median, p99, most', [0.5, 0.99, 1].map(age).join(', ')],
  ['Pictures a second on each tile', (paints / STUDENTS / (MEASURE_MS / 1000)).toFixed(1)],
  ['Machine', `${cpus().length} × ${cpus()[0].model}, ${product}, load ${loadavg()[0]}`],
];
for (const [label, value] of rows) console.log(`${label.padEnd(50)}${value}`);
process.exit(0);

async function usage() {
  const { processInfo } = await browser.call('SystemInfo.getProcessInfo');
  const cpu = (wanted) =>
    processInfo.reduce((sum, { type, cpuTime }) => sum + (!wanted || type === wanted ? cpuTime : 0), 0);
  return { cpu, seconds: performance.now() / 1000 };
}

/** Runs in the page. A decoded frame's timestamp is when it was captured, so a tile's age is known from its last draw. */
function watchTiles(count) {
  // It shares no factor with the frame interval or the wall's beat, so that every phase of those is seen.
  const SAMPLE_MS = 73;
  const LIVE_MS = 1500;
  const capturedAt = new Map();
  const { promise: filled, resolve } = Promise.withResolvers();
  let paints = 0;
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (source, ...place) {
    drawImage.call(this, source, ...place);
    if (!(source instanceof VideoFrame)) return;
    paints++;
    const isNew = !capturedAt.has(this.canvas);
    capturedAt.set(this.canvas, source.timestamp / 1000);
    // The second animation frame begins when the first, which has this picture, has been handed over.
    if (isNew && capturedAt.size === count)
      requestAnimationFrame(() => requestAnimationFrame(() => resolve(performance.now())));
  };

  const agesNow = () => [...capturedAt.values()].map((time) => Date.now() - time);
  const wait = (ms) => new Promise((done) => setTimeout(done, ms));

  /** Both times count from the start of the navigation. */
  async function opening() {
    await filled;
    while (Math.max(...agesNow()) > LIVE_MS) await wait(SAMPLE_MS);
    return { filled: await filled, live: performance.now() };
  }

  async function observe(ms) {
    const ages = [];
    paints = 0;
    const timer = setInterval(() => ages.push(...agesNow()), SAMPLE_MS);
    await wait(ms);
    clearInterval(timer);
    return { ages, paints };
  }
  globalThis.tiles = { opening, observe };
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
