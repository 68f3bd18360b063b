import { installLine, installTools } from '@invigil/scripts/system-tools';
import { startInvigil } from './invigil/deployment.ts';
import { installNginx, startNginx } from './rtmp/nginx.ts';
import { installNodeMediaServer, startNodeMediaServer } from './rtmp/node-media-server.ts';
import { startRelay } from './relay/relay.ts';

/**
 * A started system has its `processes`, and makes a `sender(screen)` and a `viewer(screens, onFrame)`. One that records
 * has `isRecorded(screens)`, and one that keeps frames in memory says in `fillMs` how long that takes to fill.
 */
export const SYSTEMS = {
  invigil: { label: 'Invigil', start: startInvigil },
  cluster: { label: 'Invigil cluster', start: () => startInvigil({ isCluster: true }), install: installBrokers },
  nginx: { label: 'nginx-rtmp', start: startNginx, install: installNginx },
  nms: { label: 'node-media-server', start: startNodeMediaServer, install: installNodeMediaServer },
  relay: { label: 'ws relay', start: startRelay },
};

function installBrokers() {
  const missing = installTools(['nats-server', 'redis-server']);
  if (missing.length > 0)
    throw new Error(`The cluster needs NATS and Redis. Install them with: ${installLine(missing)}`);
}
