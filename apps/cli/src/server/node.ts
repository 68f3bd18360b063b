// This is the only file that wires the services to their adapters.
import type { AddressInfo } from 'node:net';
import { Disk, startArchive } from '@invigil/archive';
import { startEdge } from '@invigil/edge';
import { type SignInSettings, startExams } from '@invigil/exams';
import { startIngest } from '@invigil/ingest';
import { type Clock, MIB, sleep } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import {
  type App,
  addGauge,
  type Broker,
  Bus,
  type Context,
  closeApp,
  createApp,
  defaultMemoryBytes,
  type Health,
  type Log,
  MemoryBroker,
  MemoryLimit,
  MemoryStore,
  NatsBroker,
  RedisStore,
  Registry,
  replaceCertificate,
  type Service,
  type Store,
  Tokens,
} from '@invigil/shared';
import { Registry as Metrics } from 'prom-client';
import { configuredSecret, defaultSecretPath, readOrCreateSecret, secondSecret } from '../files/secrets.ts';
import type { Settings } from '../settings/settings.ts';
import { addPages } from './pages.ts';
import { ServerTls } from './tls/server-tls.ts';

export { readSettings } from '../settings/settings.ts';

export type NodeKind = 'serve' | 'ingest' | 'edge' | 'archive';

export interface NodeOptions {
  kind: NodeKind;
  settings: Settings;
  consoleFolder: string;
  clock: Clock;
  log: Log;
  /** Several archives share the data folder, and this one takes a free folder inside it. */
  picksFolder?: boolean;
  /** The node speaks TLS even if the settings name no certificate, and then makes its own. */
  requiresTls?: boolean;
  /** Lets the caller add to the app before the services add their routes. */
  extend?(app: App): Promise<void>;
}

/** A running process of Invigil. */
export interface Node {
  url: string;
  context: Context;
  tls: ServerTls | undefined;
  stop(): Promise<void>;
}

export async function startNode(options: NodeOptions): Promise<Node> {
  const { kind, settings, consoleFolder, clock, log } = options;
  const runs = (service: NodeKind): boolean => kind === 'serve' || kind === service;
  checkClusterSettings(kind, settings);
  const signIn = runs('edge') ? signInSettings(settings) : undefined;
  const secret =
    (await configuredSecret(settings)) ??
    (await inDataFolder(settings, (data) => readOrCreateSecret(defaultSecretPath(data))));
  const tokens = new Tokens(secret, clock, await secondSecret(settings));
  const diskContext = { clock, log, signingKeyFile: settings.signingKeyFile };
  const openDisk = options.picksFolder ? Disk.openFree : Disk.open;
  const disk = runs('archive') ? await inDataFolder(settings, (data) => openDisk(data, diskContext)) : undefined;
  const tls = await ServerTls.open(settings, options.requiresTls === true, { clock, log });
  const { broker, store } = await openAdapters(settings, { clock, log });
  const registry = new Registry(store, { clock, log });
  const bus = new Bus(broker, { clock, log }, registry);
  const context: Context = {
    clock,
    log,
    metrics: new Metrics(),
    tokens,
    bus,
    registry,
    limits: settings.limits,
    memory: new MemoryLimit(settings.maxMemoryMib ? settings.maxMemoryMib * MIB : defaultMemoryBytes(), clock),
    windowMs: settings.window * 1000,
    retentionDays: settings.retentionDays,
  };

  if (settings.nats) addClusterMetrics(context, store);

  let phase: 'starting' | 'running' | 'stopping' = 'starting';
  const health: Health = {
    isDraining: () => phase === 'stopping',
    whyNotReady() {
      if (phase === 'stopping') return 'This node is shutting down.';
      if (!bus.isConnected) return 'This node cannot reach NATS. Check NATS_URL.';
      return phase === 'starting' ? 'This node is starting.' : undefined;
    },
    warning: () => (bus.shards.isQueueFull ? 'JetStream is full. Bring back the archive that is away.' : undefined),
  };
  const app = await createApp(context, health, {
    tls: tls?.certificate.credentials,
    trustedProxies: settings.trustedProxies,
  });
  await options.extend?.(app);
  const clientServices: Service[] = [];
  if (runs('ingest')) clientServices.push(await startIngest(app, context));
  if (runs('edge')) {
    clientServices.push(startEdge(app, context));
    clientServices.push(await startExams(app, context, { guessesPerMinute: settings.guessesPerMinute, signIn }));
    await addPages(app, consoleFolder);
  }
  const hasPlainNats = settings.nats !== undefined && !/\btls:/i.test(settings.nats);
  const directAt = hasPlainNats ? { host: settings.host, port: settings.recordPort } : undefined;
  const archive = disk && (await startArchive(app, context, disk, directAt));

  const url = `${tls ? 'https' : 'http'}://${await listen(app, settings)}`;
  const stopRenewing = tls?.startRenewing((credentials) => replaceCertificate(app, credentials));
  archive?.listening?.();
  void context.bus.ready().then(() => {
    if (phase === 'starting') phase = 'running';
  });

  const stop = async (): Promise<void> => {
    phase = 'stopping';
    stopRenewing?.();
    const drainMs = settings.nats ? settings.drain * 1000 : 0;
    // The port stays open for the whole drain time, because a load balancer is slow to stop sending requests.
    await Promise.all([
      ...clientServices.map((service) => service.stop(drainMs)),
      drainMs > 0 && sleep(clock, drainMs),
    ]);
    await closeApp(app, clock);
    // The archive stops last, because ingest needs it to store the final fragments.
    await archive?.stop(0);
    await Promise.all([broker.close(), store.close()]);
  };
  return { url, context, tls, stop };
}

function checkClusterSettings(kind: NodeKind, { nats, redis, secret, secretFile }: Settings): void {
  const missing = [!nats && 'NATS_URL', !redis && 'REDIS_URL'].filter((name) => name !== false);
  if (kind === 'serve') {
    if (missing.length === 1) throw new Error(`${missing} is not set. Set both NATS_URL and REDIS_URL, or neither.`);
  } else if (missing.length > 0) {
    throw new Error(`"invigil ${kind}" needs ${missing.join(' and ')}. For one process alone, run "invigil serve".`);
  } else if (!secret && !secretFile) throw new Error(`"invigil ${kind}" needs INVIGIL_SECRET, the same on every node.`);
}

function signInSettings(settings: Settings): SignInSettings | undefined {
  const { oidcIssuer: issuer, oidcClientId: clientId, oidcRules: rules } = settings;
  if (!issuer && !clientId && !rules) return undefined;
  if (!issuer || !clientId || !rules) {
    const missing = !issuer ? 'ISSUER' : !clientId ? 'CLIENT_ID' : 'RULES';
    throw new Error(`INVIGIL_OIDC_${missing} is not set. Signing in needs an issuer, a client id and rules.`);
  }
  const { oidcClientSecret: clientSecret, oidcScopes: scopes, oidcAudience: audience, oidcIdClaim: idClaim } = settings;
  return { issuer, clientId, clientSecret, scopes, audience, rules, idClaim, ttlMs: settings.oidcHours * 3_600_000 };
}

async function inDataFolder<T>({ data }: Settings, use: (folder: string) => Promise<T>): Promise<T> {
  return use(data).catch((cause: unknown) => {
    throw new Error(`The data folder ${data} cannot be used: ${messageOf(cause)}`, { cause });
  });
}

async function openAdapters(
  { nats, redis, shardQueueMib }: Settings,
  context: Pick<Context, 'clock' | 'log'>,
): Promise<{ broker: Broker; store: Store }> {
  if (!nats || !redis) return { broker: new MemoryBroker(), store: new MemoryStore(context.clock) };
  const broker = new NatsBroker({ url: nats, maxQueueBytes: shardQueueMib * MIB, ...context });
  const store = new RedisStore({ url: redis, ...context });
  await store.tried;
  return { broker, store };
}

function addClusterMetrics({ metrics, bus }: Context, store: Store): void {
  addGauge(metrics, 'invigil_nats_up', 'Whether this process reaches NATS', () => Number(bus.isConnected));
  addGauge(metrics, 'invigil_redis_up', 'Whether this process reaches Redis', () => Number(store.isConnected));
  addGauge(metrics, 'invigil_jetstream_full', 'Whether JetStream has lately refused a record for lack of room', () =>
    Number(bus.shards.isQueueFull),
  );
  addGauge(
    metrics,
    'invigil_shards_down',
    'Archives that have a shard and are not running; NaN if JetStream does not say',
    () =>
      bus.placements.archives().then(
        (all) => all.filter(({ isUp }) => !isUp).length,
        () => Number.NaN,
      ),
  );
}

/** Starts listening, and returns the host and port at which this machine can reach the server. */
async function listen(app: App, { host, port }: Settings): Promise<string> {
  await app.listen({ host, port }).catch((cause: NodeJS.ErrnoException) => {
    const problem =
      cause.code === 'EADDRINUSE'
        ? `Port ${port} is already in use. Stop what is using it, or pick another with --port.`
        : `Cannot listen on ${host}, port ${port} (${cause.message}). Check --host and --port.`;
    throw new Error(problem, { cause });
  });
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host.includes(':') ? `[${host}]` : host;
  return `${reachable}:${(app.server.address() as AddressInfo).port}`;
}
