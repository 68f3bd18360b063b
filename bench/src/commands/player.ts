// How soon the player shows a picture. docs/design/performance.md has the method and the current figures.
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findTool } from '@invigil/scripts/system-tools';
import { buildPackage, root } from '@invigil/scripts/workspace';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { FRAME_MS, KEYFRAME_EVERY, Screen } from '../load/clips.ts';
import { startInvigil, token } from '../systems/invigil/deployment.ts';
import { installTimers } from '../browser/player-timers.ts';

const GROUP_MS = KEYFRAME_EVERY * FRAME_MS;
const BACK_MS = 600_000;
const TRIES = 15;

buildPackage();
setTimeout(() => fail('The benchmark did not end within five minutes.'), 300_000).unref();
if (!findTool('chromium')) fail('The benchmark needs Chromium on the PATH.');

console.log('One 1080p stream, one process. This takes about two minutes.');
const system = await startInvigil();
const screen = new Screen(0, 'room');
const sender = await system.sender(screen);
await screen.sendPast(sender, BACK_MS + 2 * GROUP_MS);
screen.start(sender, 0);

const browser = await chromium.launch({
  executablePath: findTool('chromium'),
  args: ['--disable-gpu', '--disable-background-networking', '--disable-component-update'],
});
const page = await browser.newPage();
page.on('pageerror', (error) => fail(error.message));
await page.addInitScript(`${await bundledLibrary()}; globalThis.invigil = invigil;`);
await page.goto(`${system.edge}/readyz`);
const access = await token({ role: 'proctor', sub: 'proctor', room: screen.room });
await page.evaluate(installTimers, { token: access, room: screen.room, sentinel: screen.id, frameMs: FRAME_MS });

const rows = {};
for (const display of ['media-source', 'webcodecs']) {
  const time = (name, ...args) => page.evaluate(([name, args]) => timers[name](...args), [name, [display, ...args]]);
  const [joins, seeks] = [[], []];
  // What a join or a seek costs depends on the distance from the last keyframe, so each try takes another part of that.
  const moments = Array.from({ length: TRIES }, (_, index) => ((index + Math.random()) * GROUP_MS) / TRIES);
  const began = performance.now();
  for (const moment of moments) {
    await sleep(Math.max(0, began + moment - performance.now()));
    joins.push(await time('join'));
  }
  const arrivals = await time('arrivals', KEYFRAME_EVERY);
  const back = Date.now() - BACK_MS;
  for (const moment of moments) seeks.push(await time('seek', back - moment));

  rows[`${display}: join to first picture`] = summary(
    joins.map(({ first }) => first),
    300,
  );
  rows[`${display}: join to current picture`] = summary(
    joins.map(({ current }) => current),
    300,
  );
  rows[`${display}: arrival to display`] = summary(arrivals, 100);
  rows[`${display}: seek ten minutes back`] = summary(seeks, 500);
}
console.table(rows);
console.log(
  `Times are in milliseconds. Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0]}.`,
);
await browser.close();
process.exit(0);

/** The built library with its dependencies, as an application's bundler would make it. */
async function bundledLibrary() {
  const lib = { entry: join(root, 'dist/lib/player.js'), formats: ['iife'], name: 'invigil' };
  const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { write: false, lib } });
  return output[0].code;
}

function summary(values, target) {
  const sorted = values.map(Math.round).sort((a, b) => a - b);
  const met = `${sorted.filter((value) => value < target).length} of ${sorted.length}`;
  return { median: sorted[sorted.length >> 1], least: sorted[0], most: sorted.at(-1), target, met };
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
