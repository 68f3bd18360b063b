// Starts NATS and Redis. Each function returns the URL that the services are given.
import { freePort } from '@invigil/scripts/free-port';
import { type Processes, requireTool } from '../processes.ts';

export async function startNats(processes: Processes, name: string, extraArgs: string[] = []): Promise<string> {
  const args = [...extraArgs, '--addr', '127.0.0.1', '--jetstream', '--store_dir', name, '--port'];
  return `nats://127.0.0.1:${await processes.start(name, requireTool('nats-server'), (port) => [...args, port])}`;
}

export async function startNatsCluster(processes: Processes, nodeCount: number): Promise<string> {
  const routes = new Set<string>();
  while (routes.size < nodeCount) routes.add(`nats://127.0.0.1:${await freePort()}`);
  const urls: string[] = [];
  for (const route of routes) {
    const name = `nats-${urls.length + 1}`;
    const args = ['--server_name', name, '--cluster_name', 'bench', '--cluster', route, '--routes', [...routes].join()];
    urls.push(await startNats(processes, name, args));
  }
  return urls.join();
}

export async function startRedis(processes: Processes): Promise<string> {
  const args = ['--bind', '127.0.0.1', '--save', '', '--port'];
  const port = await processes.start('redis-server', requireTool('redis-server'), (free) => [...args, free]);
  return `redis://127.0.0.1:${port}`;
}
