// Starts the built product, as one process or as a cluster.
import { join } from 'node:path';
import { root } from '@invigil/scripts/workspace';
import { until } from '../../waiting.ts';
import { Processes } from '../processes.ts';
import type { System } from '../system.ts';
import { startNats, startRedis } from './brokers.ts';
import { connectProctor, connectSentinel, isRecorded, SECRET } from './clients.ts';

/** The product's default window, which the benchmarks leave as it is. */
export const WINDOW_MS = 20_000;

export interface InvigilOptions {
  /** Environment variables for every service. */
  settings?: Record<string, string>;
  /** The built checkout to run. The default is this one. */
  checkout?: string;
}

export interface Invigil extends System {
  urls: Record<'ingest' | 'edge' | 'archive', string>;
}

export async function startOneProcess(options: InvigilOptions = {}): Promise<Invigil> {
  const processes = new Processes();
  const url = await startService(processes, 'serve', 'serve', options);
  return asSystem(processes, { ingest: url, edge: url, archive: url });
}

export async function startCluster(options: InvigilOptions = {}): Promise<Invigil> {
  const processes = new Processes();
  const brokers = { NATS_URL: await startNats(processes, 'nats-server'), REDIS_URL: await startRedis(processes) };
  const start = (command: string, name = command): Promise<string> =>
    startService(processes, command, name, { ...options, settings: { ...options.settings, ...brokers } });
  const [archive, ingest, edge] = await Promise.all([start('archive'), start('ingest'), start('edge')]);
  return {
    ...asSystem(processes, { ingest, edge, archive }),
    async startColdEdge() {
      const url = await start('edge', 'cold edge');
      return {
        viewer: (room, _, onFrame) => connectProctor(url, room, onFrame),
        stop: () => processes.kill('cold edge'),
      };
    },
  };
}

function asSystem(processes: Processes, urls: Invigil['urls']): Invigil {
  return {
    processes,
    urls,
    windowMs: WINDOW_MS,
    canSelect: true,
    sender: (student, streams) => connectSentinel(urls.ingest, student, streams),
    viewer: (room, _, onFrame) => connectProctor(urls.edge, room, onFrame),
    isRecorded: (room, students) => isRecorded(urls.archive, room, students),
  };
}

/** Runs `invigil <command>` with a data folder that is named after the process, and returns its URL once it is ready. */
export async function startService(
  processes: Processes,
  command: string,
  name: string,
  options: InvigilOptions,
): Promise<string> {
  const env = { INVIGIL_SECRET: SECRET, INVIGIL_LOG_LEVEL: 'warn', INVIGIL_DATA: name, ...options.settings };
  // Node's own flags are passed on, so that a profiler can be switched on for the services.
  const args = [...process.execArgv, join(options.checkout ?? root, 'dist/invigil.js'), command, '--port'];
  const url = `http://127.0.0.1:${await processes.start(name, process.execPath, (port) => [...args, port], env)}`;
  await until(`${name} did not get ready.`, async () => (await fetch(`${url}/readyz`)).ok);
  return url;
}
