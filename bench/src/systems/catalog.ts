// The systems that can be measured, by the names that `--only` takes.
import { type InvigilOptions, startCluster, startOneProcess } from './invigil/deployment.ts';
import { requireTool } from './processes.ts';
import { startRelay } from './relay/relay.ts';
import { installNginx, startNginx } from './rtmp/nginx.ts';
import { installNodeMediaServer, startNodeMediaServer } from './rtmp/node-media-server.ts';
import type { System } from './system.ts';

export type SystemName = 'invigil' | 'cluster' | 'nginx' | 'nms' | 'relay';

interface Entry {
  label: string;
  /** Runs before the first trial, so that installing does not count against a trial's time limit. */
  install?(): void;
  start(options: InvigilOptions): Promise<System>;
}

export const SYSTEMS: Record<SystemName, Entry> = {
  invigil: { label: 'Invigil', start: startOneProcess },
  cluster: {
    label: 'Invigil cluster',
    install: () => ['nats-server', 'redis-server'].map(requireTool),
    start: startCluster,
  },
  nginx: { label: 'nginx-rtmp', install: installNginx, start: startNginx },
  nms: { label: 'node-media-server', install: installNodeMediaServer, start: startNodeMediaServer },
  relay: { label: 'ws relay', start: startRelay },
};
