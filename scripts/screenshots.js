// Takes every picture in docs/images/*.png from a running Invigil, with the demo's students in an exam.
// Run it with `npm run screenshots`. It needs Chromium, and takes about a minute.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { freePort } from './free-port.js';
import { findTool } from './system-tools.js';
import { root } from './workspace.js';

/** @import { Page } from 'playwright-core' */

/** The pictures show this address. Chromium is told that it is the server on loopback. */
const HOST = 'invigil.school.example';
const ROOM = 'general-paper';
const STUDENTS = Array.from({ length: 12 }, (_, index) => String(index + 1).padStart(2, '0'));
/** At this time in the footage, Student 07 is looking at search results. */
const SEARCHING_MS = 20_000;
/** The review is pictured when nearly one pass of the footage is recorded. */
const RECORDED_MS = 42_000;
const START_MS = 30_000;

const executablePath = findTool('chromium');
if (!executablePath) throw new Error('Chromium is not installed. Install it, or Google Chrome.');

const bin = join(root, 'dist/invigil.js');
const data = mkdtempSync(join(tmpdir(), 'invigil-screenshots-'));
const env = { INVIGIL_DATA: data, INVIGIL_CA: join(data, 'tls/certificate.pem'), INVIGIL_LOG_LEVEL: 'warn' };
const port = await freePort();
const url = `https://127.0.0.1:${port}`;
process.on('exit', () => rmSync(data, { recursive: true, force: true, maxRetries: 10 }));

const server = startInvigil('serve', '--lan', '--host', '127.0.0.1', '--port', String(port), '--no-welcome');
await once(server.stdout, 'data', { signal: AbortSignal.timeout(START_MS) });
const tokenArgs = [bin, 'token', '--role', 'admin', '--sub', 'teacher', '--name', 'Teacher'];
const token = execFileSync(process.execPath, tokenArgs, { env, encoding: 'utf8' }).trim();

const browser = await chromium.launch({
  executablePath,
  args: [`--host-resolver-rules=MAP ${HOST} 127.0.0.1:${port}`],
});
const teacher = await newPage(1100, 1040);
const { code } = await callApi('POST', '/v1/exams', { title: 'General paper, year 11', room: ROOM, retentionDays: 30 });
const students = STUDENTS.map((number) => ({ sentinel: `student-${number}`, name: `Student ${number}` }));
await callApi('PUT', `/v1/exams/${ROOM}/roster`, { students });

await teacher.goto(`https://${HOST}/rooms/${ROOM}/setup#token=${token}`);
await teacher.getByText('Roster: 12 students').waitFor();
await save(teacher, 'exam-setup');

await teacher.setViewportSize({ width: 1280, height: 720 });
const demo = startInvigil('demo', '--url', url, '--room', ROOM);
await teacher.getByRole('link', { name: 'Wall', exact: true }).click();
await teacher.getByText('12 of 12 online').waitFor();
const startedAt = Date.now();
await sleep(SEARCHING_MS);
await mark('student-04', startedAt + 7000, 'Asked for more paper');
await mark('student-07', startedAt + SEARCHING_MS - 2000, 'Opened a web search');
await teacher.getByTitle('1 marked').nth(1).waitFor();
await waitForPictures(teacher, STUDENTS.length);
await save(teacher, 'wall');

await sleep(Math.max(0, startedAt + RECORDED_MS - Date.now()));
await teacher.setViewportSize({ width: 1440, height: 830 });
await teacher.getByRole('link', { name: 'Review' }).click();
await teacher.getByRole('checkbox', { name: 'Student 05' }).check();
await teacher.getByRole('checkbox', { name: 'Student 07' }).check();
await teacher.getByRole('button', { name: /^Marker at .*web search/ }).click();
await waitForPictures(teacher, 2);
await save(teacher, 'review');

// The demo is stopped so that Student 01's seat is free for the student's page.
demo.kill();
await once(demo, 'exit');
const student = await newPage(800, 680);
await student.goto(`https://${HOST}/join/${code}`);
await student.getByLabel('Your name').fill('Student 01');
await student.getByRole('button', { name: 'Continue' }).click();
await student.getByRole('button', { name: 'Share my screen' }).waitFor();
await save(student, 'share');

await browser.close();
server.kill();

/**
 * Starts a command that ends with this script at the latest.
 * @param {string[]} args
 */
function startInvigil(...args) {
  const child = spawn(process.execPath, [bin, ...args], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  process.prependListener('exit', () => child.kill('SIGKILL'));
  return child;
}

/**
 * @param {number} width
 * @param {number} height
 */
function newPage(width, height) {
  // The server has signed its own certificate.
  return browser.newPage({
    viewport: { width, height },
    deviceScaleFactor: 1.5,
    locale: 'en-GB',
    ignoreHTTPSErrors: true,
  });
}

/**
 * @param {string} method
 * @param {string} path
 * @param {object} body
 */
async function callApi(method, path, body) {
  const headers = { authorization: `Bearer ${token}` };
  const response = await teacher.request.fetch(url + path, { method, headers, data: body, failOnStatusCode: true });
  return response.json();
}

/**
 * @param {string} sentinel
 * @param {number} time
 * @param {string} note
 */
function mark(sentinel, time, note) {
  return callApi('PUT', `/v1/rooms/${ROOM}/markers/${crypto.randomUUID()}`, { sentinel, time, note });
}

/**
 * Waits until this many players show a picture, which is taken to mean more than a few colours.
 * @param {Page} page
 * @param {number} count
 */
async function waitForPictures(page, count) {
  await page.waitForFunction(
    (wanted) => {
      const players = [...document.querySelectorAll('video'), ...document.querySelectorAll('canvas')];
      const showing = players.filter((player) => {
        if (player instanceof HTMLVideoElement ? player.seeking || player.readyState < 2 : player.width === 0)
          return false;
        const context = new OffscreenCanvas(64, 36).getContext('2d');
        context?.drawImage(player, 0, 0, 64, 36);
        return new Set(context?.getImageData(0, 0, 64, 36).data).size > 20;
      });
      return showing.length >= wanted;
    },
    count,
    { polling: 250 },
  );
}

/**
 * @param {Page} page
 * @param {string} name
 */
async function save(page, name) {
  const path = join(root, `docs/images/${name}.png`);
  await page.mouse.move(0, 0);
  await page.screenshot({ path, animations: 'disabled' });
  console.log(path);
}
