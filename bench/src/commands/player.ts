// Measures how soon the player shows a picture. docs/design/performance.md has the method and the current figures.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildPackage, root } from '@invigil/scripts/workspace';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { createPlayerTimers } from '../browser/player-timers.ts';
import { fail, failAfter } from '../command-line.ts';
import { FRAME_MS, FRAMES_PER_KEYFRAME, KEYFRAME_MS } from '../load/clips.ts';
import { Student } from '../load/student.ts';
import { describeMachine, medianAndRange, printTable } from '../report/table.ts';
import { signToken } from '../systems/invigil/clients.ts';
import { startOneProcess } from '../systems/invigil/deployment.ts';
import { requireTool } from '../systems/processes.ts';

const SEEK_BACK_MS = 600_000;
const TRIES = 15;

buildPackage();
const executablePath = requireTool('chromium');
failAfter(5);

console.error('One student sends 1080p to one process. This takes about two minutes.');
const system = await startOneProcess();
const student = new Student(0, 'room');
await student.connect(system);
await student.sendPast(SEEK_BACK_MS + 2 * KEYFRAME_MS);
student.start(0);

const args = ['--disable-gpu', '--disable-background-networking', '--disable-component-update'];
const browser = await chromium.launch({ executablePath, args });
const page = await browser.newPage();
page.on('pageerror', (error) => fail(error.message));
await page.addInitScript(`${await bundleLibrary()}; globalThis.invigil = invigil;`);
await page.goto(`${system.urls.edge}/readyz`);
const { room, id: sentinel } = student;
const token = await signToken({ role: 'proctor', sub: 'proctor', room });
const timers = await page.evaluateHandle(createPlayerTimers, { token, room, sentinel, frameMs: FRAME_MS });

const displays = [await measure('media-source'), await measure('webcodecs')];
const row = (label: string, figure: keyof (typeof displays)[number]): string[] => [
  label,
  ...displays.map((times) => medianAndRange(times[figure])),
];
printTable(
  ['Milliseconds: median (range)', 'Media Source', 'WebCodecs'],
  [
    row('Join, to the first picture', 'first'),
    row('Join, to the current picture', 'current'),
    row("A fragment's arrival at the page, to display", 'arrivals'),
    row('A seek ten minutes back', 'seeks'),
  ],
);
console.log(`Chromium ${browser.version()}, ${describeMachine()}`);
await browser.close();
process.exit(0);

async function measure(display: 'media-source' | 'webcodecs') {
  // The cost of a join or a seek depends on the distance from the last keyframe, so the tries are spread over that.
  const offsetsMs = Array.from({ length: TRIES }, (_, index) => ((index + Math.random()) * KEYFRAME_MS) / TRIES);
  const joins = [];
  const began = performance.now();
  for (const offsetMs of offsetsMs) {
    await sleep(Math.max(0, began + offsetMs - performance.now()));
    joins.push(await timers.evaluate((inPage, kind) => inPage.join(kind), display));
  }
  const arrivals = await timers.evaluate((inPage, args) => inPage.arrivals(...args), [
    display,
    FRAMES_PER_KEYFRAME,
  ] as const);
  const seeks = [];
  const target = Date.now() - SEEK_BACK_MS;
  for (const offsetMs of offsetsMs) {
    seeks.push(await timers.evaluate((inPage, args) => inPage.seek(...args), [display, target - offsetMs] as const));
  }
  return { first: joins.map(({ first }) => first), current: joins.map(({ current }) => current), arrivals, seeks };
}

/** Bundles the built library into one script, as an application's bundler would. */
async function bundleLibrary(): Promise<string> {
  const entry = join(root, 'dist/lib/player.js');
  const result = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, formats: ['iife'], name: 'invigil' } },
  });
  return (Array.isArray(result) && result[0]?.output[0].code) || fail('Vite made no bundle of the player.');
}
