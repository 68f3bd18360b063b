// A whole deployment as separate processes: replicas behind Caddy, on three NATS nodes and Redis.
import { writeFileSync } from 'node:fs';
import { systemClock } from '@invigil/primitives';
import { freePort, runNats, runRedis, scratchFolder, until } from '@invigil/testing';
import { startFrontDoor } from './front-door.ts';
import { startInvigil } from './programs.ts';
import { Room, SECRET } from './room.ts';

const answersOk = (url) =>
  fetch(url).then(
    (response) => response.ok,
    () => false,
  );

export class Cluster {
  clock = systemClock;
  services = [];
  #addresses = { ingest: [], edge: [], archive: [] };
  #folder = scratchFolder();

  /** `natsConfig` is the text of each NATS node's configuration file. `envOf` gives a replica more variables. */
  constructor({ natsConfig = '', envOf = () => ({}) } = {}) {
    Object.assign(this, { natsConfig, envOf });
  }

  async start(kinds) {
    const configFile = `${this.#folder.path}/nats.conf`;
    writeFileSync(configFile, `${this.natsConfig}\n`);
    this.port = await freePort();
    this.nats = await startNatsNodes(3, this.natsConfig ? ['-c', configFile] : []);
    this.redis = await runRedis();
    this.door = await startFrontDoor(this.#addresses, this.port);
    [this.ingests, this.edges, this.archives] = [[this.door], [this.door], [this.door]];
    for (const kind of kinds) await this.add(kind);
  }

  /** As in containers, every replica has the same port and an address of its own. */
  async add(kind) {
    const host = `127.0.0.${this.services.length + 2}`;
    const data = `${this.#folder.path}/${host}`;
    const program = await startInvigil([kind], {
      INVIGIL_HOST: host,
      INVIGIL_PORT: this.port,
      INVIGIL_DATA: data,
      INVIGIL_SECRET: SECRET,
      INVIGIL_DRAIN_SECONDS: '1',
      NATS_URL: this.nats.map(({ url }) => url).join(','),
      REDIS_URL: this.redis.url,
      ...this.envOf(kind, data),
    });
    const service = { kind, data, program, url: program.url, isReady: () => answersOk(`${program.url}/readyz`) };
    this.services.push(service);
    await until(`${kind} to be ready`, service.isReady);
    this.#addresses[kind].push(host);
    return service;
  }

  room(id) {
    return new Room(this, id);
  }

  async stop() {
    const started = [...this.services.map(({ program }) => program), ...(this.nats ?? []), this.redis, this.door];
    await Promise.all(started.map((each) => each?.stop()));
    this.#folder.remove();
  }
}

async function startNatsNodes(count, extraArgs) {
  const ports = [];
  while (ports.length < count) ports.push({ route: await freePort(), monitor: await freePort() });
  const routes = ports.map(({ route }) => `nats://127.0.0.1:${route}`);
  const nodes = await Promise.all(
    ports.map(async ({ monitor }, index) => {
      const args = ['-n', `node-${index}`, '-m', monitor, '--cluster_name', 'invigil', '--cluster', routes[index]];
      const node = await runNats([...args, '--routes', routes.join(','), ...extraArgs]);
      const monitorUrl = `http://127.0.0.1:${monitor}`;
      return { ...node, monitorUrl, isReady: () => answersOk(`${monitorUrl}/healthz`) };
    }),
  );
  for (const node of nodes) await until('JetStream to have a leader', node.isReady, 60_000);
  return nodes;
}
