// Drives headless Chromium over the bare DevTools protocol. Playwright has every WebSocket message copied to itself,
// and on a wall that would be measured as the page's own cost.
import { spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { requireTool, temporaryFolder } from '../systems/processes.ts';
import { nextEvent } from '../waiting.ts';

/** A new window is busy with its own parts for this long, and that is no cost of the page. */
const NEW_WINDOW_MS = 3000;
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

interface ExceptionDetails {
  text: string;
  exception?: { description?: string };
}

interface Message<Result = unknown> {
  id?: number;
  result: Result;
  error?: { message: string };
  method?: string;
  params: { exceptionDetails: ExceptionDetails };
}

export interface Page {
  evaluate<Value>(expression: string): Promise<Value>;
  close(): Promise<void>;
}

/** The browser ends with this process. An error that a page does not catch is thrown here. */
export class Chromium {
  readonly #answers = new EventEmitter();
  readonly #requests: Writable;
  #lastId = 0;

  constructor() {
    const program = requireTool('chromium');
    const profile = temporaryFolder(() => child.pid && process.kill(-child.pid, 'SIGKILL'));
    const child = spawn(program, [...FLAGS, `--user-data-dir=${profile}`], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
      detached: true,
    });
    this.#requests = child.stdio[3] as Writable;
    let unfinished = '';
    (child.stdio[4] as Readable).setEncoding('utf8').on('data', (text: string) => {
      const texts = (unfinished + text).split('\0');
      unfinished = texts.pop() ?? '';
      for (const message of texts.map((each): Message => JSON.parse(each))) {
        if (message.method === 'Runtime.exceptionThrown') throw errorFrom(message.params.exceptionDetails);
        if (message.id) this.#answers.emit(`Answer ${message.id}`, message);
      }
    });
  }

  async call<Result = void>(method: string, params?: object, sessionId?: string): Promise<Result> {
    const id = ++this.#lastId;
    this.#requests.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const { result, error } = await nextEvent<Message<Result>>(this.#answers, `Answer ${id}`);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  /** Opens a page with an empty cache. `source` runs before the page's own scripts. */
  async open(url: string, size: { width: number; height: number }, source: string): Promise<Page> {
    const context = await this.call<object>('Target.createBrowserContext');
    const target = await this.call<object>('Target.createTarget', { url: 'about:blank', ...context });
    const { sessionId } = await this.call<{ sessionId: string }>('Target.attachToTarget', { ...target, flatten: true });
    const call = <Result>(method: string, params?: object): Promise<Result> => this.call(method, params, sessionId);
    await call('Emulation.setDeviceMetricsOverride', { ...size, deviceScaleFactor: 1, mobile: false });
    await Promise.all([call('Page.enable'), call('Runtime.enable')]);
    await call('Page.addScriptToEvaluateOnNewDocument', { source });
    await sleep(NEW_WINDOW_MS);
    await call('Page.navigate', { url });
    return {
      async evaluate<Value>(expression: string) {
        type Answer = { result: { value: Value }; exceptionDetails?: ExceptionDetails };
        const answer = await call<Answer>('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
        if (answer.exceptionDetails) throw errorFrom(answer.exceptionDetails);
        return answer.result.value;
      },
      close: () => this.call('Target.disposeBrowserContext', context),
    };
  }
}

function errorFrom({ exception, text }: ExceptionDetails): Error {
  return new Error(exception?.description ?? text);
}
