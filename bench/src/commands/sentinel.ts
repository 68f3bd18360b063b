// What one student's page sends in a minute, with real screen capture.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { root } from '@invigil/scripts/workspace';
import { launchDesktop } from '@invigil/testing/desktop';
import { startInvigil, token } from '../systems/invigil/deployment.ts';

// By default it is long enough to hold one keyframe of a still screen.
const { values } = parseArgs({ options: { seconds: { type: 'string', default: '125' } } });
const SCREEN = { width: 1920, height: 1080 };
const SETTLE_MS = 10_000;
/** Sixty words a minute. */
const KEY_MS = 200;

const prose = readFileSync(join(root, 'docs/reference/protocol.md'), 'utf8').replace(/[\s|`#-]+/g, ' ');
/** The left half is full of small text, and the right half is for the answer. */
const EXAM = `<body style="margin: 0; display: grid; grid-template-columns: 1fr 1fr; height: 100vh; overflow: hidden">
  <article style="padding: 16px; font: 13px/1.5 sans-serif"></article>
  <textarea spellcheck="false" style="margin: 16px; font: 14px/1.5 monospace"></textarea>`;

const system = await startInvigil();
const desktop = await launchDesktop(SCREEN);
try {
  const student = await desktop.browser.newPage({ viewport: null });
  const streams = new Map();
  let sent = {};
  student.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => {
      const message = typeof payload === 'string' ? JSON.parse(payload) : undefined;
      if (message?.type === 'session.open') streams.set(message.session.replaceAll('-', ''), message.stream);
      const name = message ? 'control' : streams.get(payload.toString('hex', 16, 32));
      sent[name] ??= { bytes: 0, count: 0 };
      sent[name].bytes += payload.length;
      sent[name].count++;
    }),
  );
  await student.goto(`${system.edge}/share#token=${await token({ role: 'sentinel', sub: 'student', room: 'bench' })}`);
  await student.getByRole('button', { name: 'Share my screen' }).click();
  await student.getByText('Your screen is being shared').waitFor();

  const exam = await desktop.browser.newPage({ viewport: null });
  await exam.setContent(EXAM);
  await exam.locator('article').evaluate((article, text) => article.append(text), prose);

  const measure = async (act) => {
    await sleep(SETTLE_MS);
    sent = {};
    const began = performance.now();
    for (let step = 0; performance.now() - began < values.seconds * 1000; step++)
      await Promise.all([act(step), sleep(KEY_MS)]);
    const seconds = (performance.now() - began) / 1000;
    if (!sent.screen) throw new Error('The page sent no screen.');
    const perMinute = (bytes) => Math.round((bytes * 60) / seconds / 1000);
    return {
      'screen, KB/min': perMinute(sent.screen.bytes),
      'screen-thumb, KB/min': perMinute(sent['screen-thumb'].bytes),
      'in all, KB/min': perMinute(Object.values(sent).reduce((sum, { bytes }) => sum + bytes, 0)),
      'frames a second': Number((sent.screen.count / seconds).toFixed(2)),
    };
  };
  const still = await measure(() => {});
  await exam.locator('textarea').focus();
  const typing = await measure((step) => exam.keyboard.type(prose[step % prose.length]));
  console.table({ 'static screen': still, typing });
} finally {
  await desktop.stop();
}
process.exit(0);
