import { backoffMs, type Cancel, type Clock } from '@invigil/primitives';
import { Redis } from 'ioredis';
import { type Log, Outage, withoutCredentials } from '../log.ts';
import { parseWatchedPrimary, tlsNameOf } from './redis-address.ts';

export interface RedisOptions {
  url: string;
  log: Log;
  clock: Clock;
}

/** Opening a session waits for the registry, and goes on without it after this long. */
const COMMAND_TIMEOUT_MS = 500;
/** After a failover, an address leads to the old primary for a while. */
const RETRY_UNFIT_MS = 1000;
const SHARDED = 'REDIS_URL leads to a Redis Cluster with several shards. Use one Redis, or Redis Sentinel.';

const retryStrategy = (failures: number): number => backoffMs(failures, 100, 2000);

/** A connection to a Redis that takes writes. It is made again for as long as the process runs. */
export class RedisConnection {
  /** Resolves when the first attempt to connect has succeeded or failed. It rejects if that finds a Redis Cluster. */
  readonly tried: Promise<void>;
  readonly #redis: Redis;
  readonly #clock: Clock;
  readonly #outage: Outage;
  #isFit = false;
  #cancelRetry: Cancel | undefined;

  constructor(options: RedisOptions) {
    this.#clock = options.clock;
    // The query can hold a password too.
    this.#outage = new Outage(options, `reach Redis at ${withoutCredentials(options.url).split('?')[0]}`);
    this.#redis = createClient(options.url);
    this.tried = new Promise((resolve, reject) => {
      this.#redis.on('ready', async () => {
        const problem = await this.#check();
        if (problem === SHARDED) reject(new Error(SHARDED));
        else resolve();
      });
      this.#redis.on('error', (error) => {
        this.#outage.failed(error);
        resolve();
      });
      this.#redis.on('close', () => {
        this.#isFit = false;
        this.#cancelRetry?.();
        resolve();
      });
    });
  }

  get isUp(): boolean {
    return this.#isFit && this.#redis.status === 'ready';
  }

  get client(): Redis {
    if (!this.isUp) throw new Error('Redis is not connected');
    return this.#redis;
  }

  close(): void {
    this.#cancelRetry?.();
    this.#redis.disconnect();
  }

  /** Begins to use the server that has just been reached, or else returns what is wrong with it. */
  async #check(): Promise<string | undefined> {
    // A server that refuses these commands is used, because it may be no cluster or may restrict this user.
    const answers = await Promise.allSettled([this.#redis.info('replication'), this.#redis.cluster('INFO')]);
    const facts = answers.map((answer) => (answer.status === 'fulfilled' ? answer.value : '')).join('\n');
    if (this.#redis.status !== 'ready') return undefined;
    const isSharded = Number(/^cluster_size:(\d+)/m.exec(facts)?.[1]) > 1;
    const problem = isSharded ? SHARDED : /^role:slave/m.test(facts) ? 'it is a read-only replica' : undefined;
    this.#isFit = problem === undefined;
    if (this.#isFit) this.#outage.ended();
    else {
      this.#outage.failed(problem);
      this.#cancelRetry = this.#clock.after(RETRY_UNFIT_MS, () => this.#redis.disconnect(true));
    }
    return problem;
  }
}

function createClient(url: string): Redis {
  const options = {
    commandTimeout: COMMAND_TIMEOUT_MS,
    connectTimeout: 3000,
    // Without this, commands for a server that hangs would pile up without limit.
    socketTimeout: 3000,
    disconnectTimeout: 0,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    retryStrategy,
    // A primary that has become a replica keeps its connections open.
    reconnectOnError: ({ message }: Error) => message.includes('READONLY'),
  };
  const watched = parseWatchedPrimary(url);
  if (!watched) {
    const servername = tlsNameOf(url);
    return new Redis(url, { ...options, ...(servername && { tls: { servername } }) });
  }
  const { usesTls, ...primary } = watched;
  return new Redis({
    ...options,
    ...primary,
    ...(usesTls && { tls: {}, sentinelTLS: {}, enableTLSForSentinelMode: true }),
    sentinelRetryStrategy: retryStrategy,
    sentinelCommandTimeout: COMMAND_TIMEOUT_MS,
    failoverDetector: true,
  });
}
