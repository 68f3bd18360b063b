// Runs the real services inside the test's process, on real sockets and with a clock that the test can advance.
import { fileURLToPath } from 'node:url';
import { readSettings, startNode } from '@invigil/cli/node';
import { lacksBrokers, scratchFolder, startNats, startRedis, TestClock, testLog, until } from '@invigil/testing';
import { afterAll, beforeAll, describe } from 'vitest';
import { Room, SECRET } from './room.ts';

const consoleFolder = fileURLToPath(new URL('../../dist/console', import.meta.url));

export class Stack {
  clock = new TestClock();
  log = testLog();
  ingests = [];
  edges = [];
  archives = [];
  #cleanups = [this.clock.flow()];

  static async single(env = {}) {
    const stack = new Stack(env);
    await stack.add('serve');
    return stack;
  }

  /** Starts NATS and Redis without any service. */
  static async brokers(env = {}) {
    const [nats, redis] = await Promise.all([startNats(), startRedis()]);
    const stack = Object.assign(new Stack({ NATS_URL: nats.url, REDIS_URL: redis.url, ...env }), { nats, redis });
    stack.defer(() => Promise.all([nats.stop(), redis.stop()]));
    return stack;
  }

  static async cluster(env = {}) {
    const stack = await Stack.brokers(env);
    for (const kind of ['archive', 'ingest', 'ingest', 'edge', 'edge']) await stack.add(kind);
    return stack;
  }

  constructor(env) {
    this.env = env;
  }

  defer(cleanup) {
    this.#cleanups.push(cleanup);
  }

  async add(kind, env = {}, extend = undefined) {
    const folder = scratchFolder();
    const defaults = {
      INVIGIL_SECRET: SECRET,
      INVIGIL_PORT: '0',
      INVIGIL_DRAIN_SECONDS: '0',
      INVIGIL_DATA: folder.path,
    };
    const settings = readSettings({}, { ...defaults, ...this.env, ...env });
    const node = await startNode({ kind, settings, consoleFolder, clock: this.clock, log: this.log, extend });
    let stopped;
    const stop = () => {
      for (const list of lists) list.splice(list.indexOf(added), stopped ? 0 : 1);
      stopped ??= node.stop();
      return stopped;
    };
    const added = { ...node, data: settings.data, stop };
    const lists = kind === 'serve' ? [this.ingests, this.edges, this.archives] : [this[`${kind}s`]];
    for (const list of lists) list.push(added);
    this.defer(() => stop().then(folder.remove));
    await until(`${kind} to be ready`, async () => (await fetch(`${node.url}/readyz`)).ok);
    return added;
  }

  room(id) {
    return new Room(this, id);
  }

  async metric(node, name) {
    const text = await (await fetch(`${node.url}/metrics`)).text();
    return Number(text.match(new RegExp(`^${name} (.*)$`, 'm'))[1]);
  }

  async stop() {
    const hurry = setInterval(() => this.clock.advance(50), 5);
    for (const cleanup of this.#cleanups.reverse()) await cleanup();
    clearInterval(hurry);
  }
}

/** Waits for a stack to start, and stops it when the test ends. */
export async function ownStack(test, starting) {
  const stack = await starting;
  test.onTestFinished(() => stack.stop());
  return stack;
}

/** Runs the same tests against one process and against a cluster. Each gets a room of its own from `newRoom`. */
export function onBothDeployments(title, define) {
  for (const deployment of ['single', 'cluster']) {
    describe.skipIf(deployment === 'cluster' && lacksBrokers).concurrent(`${title} (${deployment})`, () => {
      let stack;
      beforeAll(async () => {
        stack = await Stack[deployment]();
      });
      afterAll(() => stack.stop());
      define((id) => stack.room(id));
    });
  }
}
