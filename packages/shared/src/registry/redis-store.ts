import { backoffMs, type Clock } from '@invigil/primitives';
import { Redis } from 'ioredis';
import { type Log, Outage, withoutCredentials } from '../log.ts';
import type { Store } from './store.ts';

export interface RedisOptions {
  url: string;
  log: Log;
  clock: Clock;
}

/** Opening a session waits for the registry, and goes on without it after this long. */
const COMMAND_TIMEOUT_MS = 500;

// A table is a hash, and each of its values is "<version> <json>".
const PUT = `
local stored = redis.call('HGET', KEYS[1], ARGV[1])
if stored and tonumber(string.match(stored, '^%S+')) > tonumber(ARGV[2]) then return end
redis.call('HSET', KEYS[1], ARGV[1], ARGV[2] .. ' ' .. ARGV[3])
if ARGV[4] ~= '0' then redis.call('PEXPIRE', KEYS[1], ARGV[4]) end`;
const SWAP = `
local stored = redis.call('HGET', KEYS[1], ARGV[1])
if not stored or string.match(stored, '^%S+') ~= ARGV[2] then return 0 end
redis.call('HSET', KEYS[1], ARGV[1], ARGV[3] .. ' ' .. ARGV[4])
return 1`;

export class RedisStore implements Store {
  /** Resolves when the first attempt to connect has succeeded or failed. */
  readonly tried: Promise<void>;
  readonly #redis: Redis;

  constructor(options: RedisOptions) {
    const outage = new Outage(options, `reach Redis at ${withoutCredentials(options.url)}`);
    this.#redis = new Redis(options.url, {
      commandTimeout: COMMAND_TIMEOUT_MS,
      connectTimeout: 3000,
      // Without this, commands for a server that hangs would pile up without limit.
      socketTimeout: 3000,
      disconnectTimeout: 0,
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      retryStrategy: (failures) => backoffMs(failures, 100, 2000),
    });
    this.#redis.on('error', (error) => outage.failed(error)).on('ready', () => outage.ended());
    this.tried = new Promise((resolve) => this.#redis.once('ready', resolve).once('close', resolve));
  }

  get isConnected(): boolean {
    return this.#redis.status === 'ready';
  }

  async put(table: string, field: string, value: unknown, options: { version: number; ttlMs?: number }): Promise<void> {
    await this.#connected().eval(PUT, 1, table, field, options.version, JSON.stringify(value), options.ttlMs ?? 0);
  }

  async setIfAbsent<T>(table: string, field: string, value: T, version: number): Promise<T> {
    const isSet = await this.#connected().hsetnx(table, field, `${version} ${JSON.stringify(value)}`);
    return isSet ? value : ((await this.get<T>(table, field)) ?? value);
  }

  async swap(
    table: string,
    field: string,
    value: unknown,
    { from, to }: { from: number; to: number },
  ): Promise<boolean> {
    return (await this.#connected().eval(SWAP, 1, table, field, from, to, JSON.stringify(value))) === 1;
  }

  async count(table: string): Promise<number> {
    return this.#connected().hlen(table);
  }

  async get<T>(table: string, field: string): Promise<T | undefined> {
    const stored = await this.#connected().hget(table, field);
    return stored === null ? undefined : parse<T>(stored);
  }

  async values<T>(table: string): Promise<T[]> {
    return (await this.#connected().hvals(table)).map(parse<T>);
  }

  async remove(table: string, field: string): Promise<void> {
    await this.#connected().hdel(table, field);
  }

  async drop(tables: string[]): Promise<void> {
    await this.#connected().unlink(tables);
  }

  async close(): Promise<void> {
    this.#redis.disconnect();
  }

  #connected(): Redis {
    if (!this.isConnected) throw new Error('Redis is not connected');
    return this.#redis;
  }
}

function parse<T>(stored: string): T {
  return JSON.parse(stored.slice(stored.indexOf(' ') + 1));
}
