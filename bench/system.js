// The built product on loopback, as one process or as a cluster, and what its processes cost.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SignJWT } from 'jose';
import { findTool } from '../scripts/system-tools.js';
import { root } from '../scripts/workspace.js';

const SECRET = randomBytes(32).toString('hex');
const TICKS_PER_SECOND = 100;

export function token(claims) {
  return new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).setExpirationTime('1h').sign(Buffer.from(SECRET));
}

export async function startSystem({ isCluster }) {
  const folder = mkdtempSync(join(tmpdir(), 'invigil-bench-'));
  const processes = {};
  const stop = () => {
    for (const child of Object.values(processes)) child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  };
  process.on('exit', stop);
  const env = { INVIGIL_SECRET: SECRET, INVIGIL_DATA: join(folder, 'data'), INVIGIL_LOG_LEVEL: 'warn' };

  const startBroker = async (name, args) => {
    const port = await freePort();
    processes[name] = spawn(findTool(name) ?? name, [...args, '--port', port], { stdio: 'ignore' });
    await sleep(500);
    return `127.0.0.1:${port}`;
  };
  const startService = async (kind) => {
    const port = await freePort();
    const args = [...process.execArgv, join(root, 'dist/invigil.js'), kind, '--port', port];
    processes[kind] = spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'inherit'] });
    const url = `http://127.0.0.1:${port}`;
    for (let tries = 0; tries < 100; tries++) {
      const response = await sleep(100).then(() => fetch(`${url}/readyz`).catch(() => undefined));
      if (response?.ok) return url;
    }
    throw new Error(`invigil ${kind} did not start.`);
  };

  if (isCluster) {
    env.NATS_URL = `nats://${await startBroker('nats-server', ['-a', '127.0.0.1', '-js', '-sd', folder])}`;
    env.REDIS_URL = `redis://${await startBroker('redis-server', ['--bind', '127.0.0.1', '--save', ''])}`;
  }
  const archive = await startService(isCluster ? 'archive' : 'serve');
  const [ingest, edge] = isCluster ? [await startService('ingest'), await startService('edge')] : [archive, archive];
  const usage = () => Object.entries(processes).map(([name, { pid }]) => ({ name, ...usageOf(pid) }));
  return { ingest, edge, archive, usage, stop };
}

export async function metric(url, name) {
  const text = await (await fetch(`${url}/metrics`)).text();
  return Number(text.match(new RegExp(`^${name} (.*)$`, 'm'))[1]);
}

/** User and system time of all threads, and resident memory. */
function usageOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  const [, kilobytes] = readFileSync(`/proc/${pid}/status`, 'utf8').match(/VmRSS:\s+(\d+)/);
  return { cpuSeconds: (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND, bytes: kilobytes * 1024 };
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return String(port);
}
