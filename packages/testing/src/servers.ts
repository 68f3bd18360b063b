// Starts real NATS and Redis: in containers where Docker runs, and otherwise as processes on free ports.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@invigil/scripts/free-port';
import { findTool } from '@invigil/scripts/system-tools';
import pino from 'pino';
import { until } from './waiting.ts';

export { findTool, freePort };

const usesDocker = Boolean(process.env.TEST_WITH_DOCKER);

/** Tells `skipIf` whether a program is missing. In CI no test is skipped, so such a test fails there. */
export function lacks(...tools) {
  return !process.env.CI && tools.some((tool) => !findTool(tool));
}

export const lacksBrokers = !usesDocker && lacks('nats-server', 'redis-server');

/** A log whose lines a test can read. */
export function testLog() {
  const lines = [];
  return Object.assign(pino({}, { write: (line) => lines.push(line) }), { lines });
}

export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'invigil-test-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true, maxRetries: 5 }) };
}

/** A child process that can be stopped and started again. */
export class Program {
  output = '';

  constructor(command, args, options = {}) {
    Object.assign(this, { command, args, options });
  }

  /** Resolves once its output matches `ready`. */
  async start(ready = this.ready) {
    const from = this.output.length;
    const child = spawn(this.command, this.args, { stdio: ['ignore', 'pipe', 'pipe'], ...this.options });
    const note = (text) => {
      this.output += text;
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', note);
    const kill = () => child.kill('SIGKILL');
    process.once('exit', kill).setMaxListeners(100);
    const exited = new Promise((resolve) => child.on('error', note).on('close', resolve));
    Object.assign(this, { child, ready, exited: exited.finally(() => process.off('exit', kill)) });
    const started = () => !ready || ready.test(this.output.slice(from));
    await until(() => `${this.command} to start: ${this.output.slice(-2000)}`, started, 60_000);
    return this;
  }

  /** Resolves with its exit code. */
  stop(signal = 'SIGKILL') {
    this.child.kill(signal);
    return this.exited;
  }
}

async function startContainer(image, command, port, scheme, ready) {
  const { GenericContainer, Wait } = await import('testcontainers');
  const container = await new GenericContainer(image)
    .withCommand(command)
    .withExposedPorts(port)
    .withWaitStrategy(Wait.forLogMessage(ready))
    .start();
  return { url: `${scheme}://${container.getHost()}:${container.getMappedPort(port)}`, stop: () => container.stop() };
}

export function startNats() {
  return usesDocker ? startContainer('nats:2.11-alpine', ['-js'], 4222, 'nats', /Server is ready/) : runNats();
}

export function startRedis() {
  const command = ['redis-server', '--save', ''];
  return usesDocker ? startContainer('redis:7-alpine', command, 6379, 'redis', /Ready to accept/) : runRedis();
}

/** Runs NATS as a process even where Docker runs, for a test that restarts it or gives it files. */
export async function runNats(extraArgs = []) {
  const [port, store] = [await freePort(), scratchFolder()];
  const args = ['-a', '127.0.0.1', '-p', port, '-js', '-sd', store.path, ...extraArgs];
  const program = await new Program(findTool('nats-server'), args).start(/Server is ready/);
  return { url: `nats://127.0.0.1:${port}`, program, data: store.path, stop: () => program.stop().then(store.remove) };
}

export async function runRedis(extraArgs = []) {
  const args = ['--save', '', ...extraArgs];
  const port = await freePort();
  const program = new Program(findTool('redis-server'), ['--bind', '127.0.0.1', '--port', port, ...args]);
  await program.start(/Ready to accept/);
  return { url: `redis://127.0.0.1:${port}`, program, stop: () => program.stop() };
}

/** Sends Redis one inline command, and returns its raw answer. */
export async function askRedis(url, command) {
  const { hostname, port } = new URL(url);
  const socket = connect(Number(port), hostname);
  socket.write(`${command}\r\nQUIT\r\n`);
  return Buffer.concat(await socket.toArray()).toString();
}
