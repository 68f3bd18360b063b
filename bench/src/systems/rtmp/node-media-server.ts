import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '@invigil/scripts/workspace';
import { KEYFRAME_MS } from '../../load/clips.ts';
import { Processes } from '../processes.ts';
import type { System } from '../system.ts';
import { rtmpClients } from './clients.ts';

const VERSION = '4.4.3';
const PREFIX = join(root, 'node_modules/.cache', `node-media-server-${VERSION}`);
const MODULE = join(PREFIX, 'node_modules/node-media-server');

export function installNodeMediaServer(): void {
  if (existsSync(MODULE)) return;
  run('npm', ['install', '--prefix', PREFIX, '--ignore-scripts', '--loglevel=error', `node-media-server@${VERSION}`]);
}

/** The server speaks only RTMP, and records nothing. It keeps each stream's frames since the last keyframe. */
export async function startNodeMediaServer(): Promise<System> {
  const processes = new Processes();
  const port = await processes.start('node-media-server', process.execPath, (free) => {
    const settings = JSON.stringify({ bind: '127.0.0.1', rtmp: { port: Number(free) }, webadmin: { enable: false } });
    // Invigil sets this V8 flag for itself, so its peer gets the flag too.
    return ['--heap-growing-percent=300', '-e', `new (require(${JSON.stringify(MODULE)}))(${settings}).run()`];
  });
  return { processes, ...rtmpClients(port), windowMs: KEYFRAME_MS };
}
