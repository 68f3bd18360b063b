import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@invigil/scripts/free-port';
import { findTool, installLine, installTools } from '@invigil/scripts/system-tools';
import { fail } from '../command-line.ts';
import { until } from '../waiting.ts';

const TICKS_PER_SECOND = 100;

/** What one process has used since it started. */
export interface Usage {
  /** The user and system time of all its threads. */
  cpuSeconds: number;
  residentBytes: number;
  /** What it has read from sockets and from files. */
  readBytes: number;
}

/** Returns the path of a program, which is installed first if it is missing and this user may do so. */
export function requireTool(name: string): string {
  installTools([name]);
  return findTool(name) ?? fail(`The benchmark needs ${name}. Install it with: ${installLine([name])}`);
}

/** Makes a folder that is removed when this process ends, after `beforeRemoval` has stopped whatever writes to it. */
export function temporaryFolder(beforeRemoval?: () => void): string {
  const folder = mkdtempSync(join(tmpdir(), 'invigil-bench-'));
  process.on('exit', () => {
    beforeRemoval?.();
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
  return folder;
}

/** The processes of one system under test. They share a working folder, and end with this process. */
export class Processes {
  readonly #children = new Map<string, ChildProcess>();
  readonly folder: string = temporaryFolder(() => {
    for (const name of this.#children.keys()) this.kill(name);
  });

  /** Passes a free port to `argsFor`, and returns the port once the process listens on it. */
  async start(name: string, program: string, argsFor: (port: string) => string[], env = {}): Promise<number> {
    const port = await freePort();
    const child = spawn(program, argsFor(String(port)), { env, cwd: this.folder, stdio: ['ignore', 'ignore', 'pipe'] });
    let errors = '';
    child.stderr.on('data', (text: Buffer) => {
      errors = (errors + text).slice(-2000);
    });
    child.on('close', () => {
      if (this.#children.get(name) === child) throw new Error(`${name} has ended:\n${errors}`);
    });
    this.#children.set(name, child);
    await until(`${name} did not start.`, () => isListening(port));
    return port;
  }

  kill(name: string): void {
    this.#children.get(name)?.kill('SIGKILL');
    this.#children.delete(name);
  }

  usage(): Map<string, Usage> {
    return new Map(Array.from(this.#children, ([name, { pid }]) => [name, readUsage(`/proc/${pid}`)]));
  }

  /** Returns each process's usage since an earlier reading. */
  usageSince(earlier: Map<string, Usage>): Map<string, Usage> {
    const usage = this.usage();
    for (const [name, now] of usage) {
      for (const key of Object.keys(now) as Array<keyof Usage>) now[key] -= earlier.get(name)?.[key] ?? 0;
    }
    return usage;
  }
}

function readUsage(folder: string): Usage {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const field = (file: string, name: string): number => Number(read(file).match(`${name}:\\s+(\\d+)`)?.[1]);
  const [userTicks, systemTicks] = read('stat').split(') ')[1]?.split(' ').slice(11) ?? [];
  return {
    cpuSeconds: (Number(userTicks) + Number(systemTicks)) / TICKS_PER_SECOND,
    residentBytes: field('status', 'VmRSS') * 1024,
    readBytes: field('io', 'rchar'),
  };
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  const isOpen = await once(socket, 'connect').then(Boolean, () => false);
  socket.destroy();
  return isOpen;
}
