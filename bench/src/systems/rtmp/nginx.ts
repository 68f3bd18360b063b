import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findTool, installLine, installTools } from '@invigil/scripts/system-tools';
import { Processes } from '../processes.ts';
import { flvBytes, rtmpClients } from './clients.ts';

const MODULE = '/usr/lib/nginx/modules/ngx_rtmp_module.so';

// One process: several would have to relay each stream to one another. It writes recordings and never syncs them.
const configuration = (port, folder) => `
  load_module ${MODULE};
  daemon off;
  master_process off;
  pid nginx.pid;
  error_log stderr;
  events { worker_connections 16384; }
  rtmp {
    access_log off;
    server {
      listen 127.0.0.1:${port};
      chunk_size 65536;
      application live { live on; wait_key on; record video; record_path ${folder}; }
    }
  }`;

export function installNginx() {
  installTools(['nginx']);
  if (!existsSync(MODULE)) throw new Error(`nginx-rtmp is missing. Install it with: ${installLine(['nginx'])}`);
}

export async function startNginx() {
  const processes = new Processes();
  const { folder } = processes;
  const port = await processes.start('nginx', (free) => {
    writeFileSync(join(folder, 'nginx.conf'), configuration(free, folder));
    return [findTool('nginx'), '-e', 'stderr', '-p', folder, '-c', 'nginx.conf'];
  });
  return {
    processes,
    ...rtmpClients(port),
    isRecorded: (screens) => screens.every((each) => statSync(join(folder, `${each.id}.flv`)).size === flvBytes(each)),
  };
}
