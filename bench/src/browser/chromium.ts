// Headless Chromium over the bare DevTools protocol. Playwright has every WebSocket message copied to itself,
// which on a wall would be measured as the page's own cost.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findTool } from '@invigil/scripts/system-tools';

const ANSWER_MS = 60_000;
/** A new window is busy with its own parts for a while, which is no cost of the page. */
const WINDOW_MS = 3000;
const FLAGS = [
  '--headless',
  '--no-sandbox',
  '--no-first-run',
  '--no-startup-window',
  '--disable-gpu',
  '--disable-extensions',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--remote-debugging-pipe',
];

/** It ends with this process. What a page throws goes to `onError`. */
export function launchChromium(onError) {
  const profile = mkdtempSync(join(tmpdir(), 'invigil-bench-'));
  const stdio = ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'];
  const child = spawn(findTool('chromium'), [...FLAGS, `--user-data-dir=${profile}`], { stdio, detached: true });
  process.on('exit', () => {
    process.kill(-child.pid, 'SIGKILL');
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });

  const answers = new EventEmitter();
  let [lastId, unfinished] = [0, ''];
  child.stdio[4].setEncoding('utf8').on('data', (text) => {
    const messages = (unfinished + text).split('\0');
    unfinished = messages.pop();
    for (const { id, method, params, ...answer } of messages.map((message) => JSON.parse(message))) {
      if (method === 'Runtime.exceptionThrown') onError(describe(params.exceptionDetails));
      else if (id) answers.emit(String(id), answer);
    }
  });

  async function call(method, params, sessionId) {
    const id = ++lastId;
    child.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const [{ result, error }] = await once(answers, String(id), { signal: AbortSignal.timeout(ANSWER_MS) });
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  /** Opens a page with an empty cache. `source` runs before its own scripts. */
  async function open(url, { width, height }, source) {
    const context = await call('Target.createBrowserContext');
    const { targetId } = await call('Target.createTarget', { url: 'about:blank', ...context });
    const { sessionId } = await call('Target.attachToTarget', { targetId, flatten: true });
    const tell = (method, params) => call(method, params, sessionId);
    await tell('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor: 1, mobile: false });
    await Promise.all([tell('Page.enable'), tell('Runtime.enable')]);
    await tell('Page.addScriptToEvaluateOnNewDocument', { source });
    await sleep(WINDOW_MS);
    await tell('Page.navigate', { url });
    async function evaluate(expression) {
      const answer = await tell('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
      if (answer.exceptionDetails) throw new Error(describe(answer.exceptionDetails));
      return answer.result.value;
    }
    return { tell, evaluate, close: () => call('Target.disposeBrowserContext', context) };
  }

  return { call, open };
}

function describe({ exception, text }) {
  return exception?.description ?? text;
}
