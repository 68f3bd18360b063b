import { existsSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installLine } from '@invigil/scripts/system-tools';
import { fail } from '../../command-line.ts';
import { Processes, requireTool } from '../processes.ts';
import type { System } from '../system.ts';
import { flvBytes, rtmpClients } from './clients.ts';

const MODULE = '/usr/lib/nginx/modules/ngx_rtmp_module.so';

/**
 * nginx runs as one process, because several would have to relay each stream to one another.
 * Like Invigil, it records screens and not thumbnails. Unlike Invigil, it never syncs what it writes.
 */
const configuration = (port: string, folder: string): string => `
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
      application screen { live on; wait_key on; record video; record_path ${folder}; }
      application screen-thumb { live on; wait_key on; }
    }
  }`;

export function installNginx(): void {
  requireTool('nginx');
  if (!existsSync(MODULE)) fail(`The benchmark needs nginx's RTMP module. Install it with: ${installLine(['nginx'])}`);
}

export async function startNginx(): Promise<System> {
  const processes = new Processes();
  const { folder } = processes;
  const port = await processes.start('nginx', requireTool('nginx'), (free) => {
    writeFileSync(join(folder, 'nginx.conf'), configuration(free, folder));
    return ['-e', 'stderr', '-p', folder, '-c', 'nginx.conf'];
  });
  return {
    processes,
    ...rtmpClients(port),
    isRecorded: (_, students) =>
      students.every((each) => statSync(join(folder, `${each.id}.flv`)).size === flvBytes(each)),
  };
}
