import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '@invigil/scripts/workspace';
import { Processes } from '../processes.ts';
import { rtmpClients } from './clients.ts';

const VERSION = '4.4.3';
const PREFIX = join(root, 'node_modules/.cache', `node-media-server-${VERSION}`);
const MODULE = join(PREFIX, 'node_modules/node-media-server');

export function installNodeMediaServer() {
  if (existsSync(MODULE)) return;
  run('npm', ['install', '--prefix', PREFIX, '--ignore-scripts', '--loglevel=error', `node-media-server@${VERSION}`]);
}

/** RTMP alone, with no HTTP server, sign-in or recording. It keeps each stream's frames since the last keyframe. */
export async function startNodeMediaServer() {
  const processes = new Processes();
  const port = await processes.start('node-media-server', (free) => {
    const settings = JSON.stringify({ bind: '127.0.0.1', rtmp: { port: free }, webadmin: { enable: false } });
    // Invigil sets this flag for itself.
    const node = [process.execPath, '--heap-growing-percent=300'];
    return [...node, '-e', `new (require(${JSON.stringify(MODULE)}))(${settings}).run()`];
  });
  return { processes, ...rtmpClients(port), fillMs: 20_000 };
}
