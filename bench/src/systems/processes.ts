// The processes of one system under test, and what they cost.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '@invigil/scripts/free-port';

const TICKS_PER_SECOND = 100;

/** They end with this process, and their folder is removed. */
export class Processes {
  folder = mkdtempSync(join(tmpdir(), 'invigil-bench-'));
  #children = new Map();

  constructor() {
    process.on('exit', () => {
      for (const name of this.#children.keys()) this.kill(name);
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 10 });
    });
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
  }

  /** Gives `commandFor` a free port, and returns that once the process listens on it. */
  async start(name, commandFor, env = {}) {
    const port = await freePort();
    const [command, ...args] = commandFor(port);
    const child = spawn(command, args, { env, cwd: this.folder, stdio: ['ignore', 'ignore', 'pipe'] });
    let errors = '';
    child.stderr.on('data', (text) => {
      errors = (errors + text).slice(-2000);
    });
    child.on('close', () => {
      if (this.#children.get(name) === child) throw new Error(`${name} has ended:\n${errors}`);
    });
    this.#children.set(name, child);
    await until(`${name} did not start.`, () => isListening(port));
    return port;
  }

  kill(name) {
    this.#children.get(name).kill('SIGKILL');
    this.#children.delete(name);
  }

  /** For each: the user and system time of all its threads, and its resident memory. */
  usage() {
    return Array.from(this.#children, ([name, { pid }]) => {
      const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
      const [, kilobytes] = readFileSync(`/proc/${pid}/status`, 'utf8').match(/VmRSS:\s+(\d+)/);
      const cpuSeconds = (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND;
      return { name, cpuSeconds, bytes: kilobytes * 1024 };
    });
  }
}

/** Waits for up to half a minute. */
export async function until(failure, isSo) {
  for (let tries = 0; !(await isSo()); tries++) {
    if (tries === 300) throw new Error(failure);
    await sleep(100);
  }
}

async function isListening(port) {
  const socket = connect(port, '127.0.0.1');
  const isOpen = await once(socket, 'connect').then(Boolean, () => false);
  socket.destroy();
  return isOpen;
}
