// Measures what one student's page sends in a minute, with real screen capture.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import type { SentinelRequest } from '@invigil/protocol';
import { root } from '@invigil/scripts/workspace';
import { launchDesktop } from '@invigil/testing/desktop';
import { count } from '../command-line.ts';
import { sum } from '../report/statistics.ts';
import { printTable, rounded } from '../report/table.ts';
import { signToken } from '../systems/invigil/clients.ts';
import { startOneProcess } from '../systems/invigil/deployment.ts';

const SETTLE_MS = 10_000;
/** A key every 200 ms is sixty words a minute. */
const KEY_MS = 200;
/** The left half is full of small text, and the right half is for the answer. */
const EXAM = `<body style="margin: 0; display: grid; grid-template-columns: 1fr 1fr; height: 100vh; overflow: hidden">
  <article style="padding: 16px; font: 13px/1.5 sans-serif"></article>
  <textarea spellcheck="false" style="margin: 16px; font: 14px/1.5 monospace"></textarea>`;

// The default is long enough to hold one keyframe of a still screen.
const { values: flags } = parseArgs({ options: { seconds: { type: 'string', default: '125' } } });
const measureMs = count('seconds', flags.seconds, 3600) * 1000;
const prose = readFileSync(join(root, 'docs/reference/protocol.md'), 'utf8').replace(/[\s|`#-]+/g, ' ');

/** The messages that the page has sent. A control message belongs to no stream. */
const sent: Array<{ stream?: string; bytes: number }> = [];
const streamsBySession = new Map<string, string>();

const system = await startOneProcess();
const desktop = await launchDesktop({ width: 1920, height: 1080 });
try {
  const student = await desktop.browser.newPage({ viewport: null });
  student.on('websocket', (socket) => socket.on('framesent', ({ payload }) => noteSent(payload)));
  const token = await signToken({ role: 'sentinel', sub: 'student', room: 'bench' });
  await student.goto(`${system.urls.edge}/share#token=${token}`);
  await student.getByRole('button', { name: 'Share my screen' }).click();
  await student.getByText('Your screen is being shared').waitFor();

  const exam = await desktop.browser.newPage({ viewport: null });
  await exam.setContent(EXAM);
  await exam.locator('article').evaluate((article, text) => article.append(text), prose);

  const still = await measure('Static');
  await exam.locator('textarea').focus();
  const typing = await measure('Typing, 60 words a minute', (step) =>
    exam.keyboard.type(prose.charAt(step % prose.length)),
  );
  printTable(['The screen', '`screen`', '`screen-thumb`', 'In all', 'Frames a second'], [still, typing]);
} finally {
  await desktop.stop();
}
process.exit(0);

function noteSent(payload: string | Buffer): void {
  const stream = typeof payload === 'string' ? undefined : streamsBySession.get(payload.toString('hex', 16, 32));
  sent.push({ stream, bytes: payload.length });
  if (typeof payload !== 'string') return;
  const request: SentinelRequest = JSON.parse(payload);
  if (request.type === 'session.open') streamsBySession.set(request.session.replaceAll('-', ''), request.stream);
}

/** Calls `act` at the pace of typing, and returns a row of the table. */
async function measure(label: string, act?: (step: number) => Promise<void>): Promise<string[]> {
  await sleep(SETTLE_MS);
  sent.length = 0;
  const began = performance.now();
  for (let step = 0; performance.now() - began < measureMs; step++) await Promise.all([act?.(step), sleep(KEY_MS)]);
  const seconds = (performance.now() - began) / 1000;
  const screen = sent.filter(({ stream }) => stream === 'screen');
  if (screen.length === 0) throw new Error('The page sent no screen.');
  const rates = [screen, sent.filter(({ stream }) => stream === 'screen-thumb'), sent].map(
    (messages) => `${rounded((sum(messages.map(({ bytes }) => bytes)) * 60) / seconds / 1000)} KB/min`,
  );
  return [label, ...rates, rounded(screen.length / seconds)];
}
