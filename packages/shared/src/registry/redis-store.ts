import { RedisConnection, type RedisOptions } from './redis-connection.ts';
import type { Store } from './store.ts';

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
  readonly tried: RedisConnection['tried'];
  readonly #connection: RedisConnection;

  constructor(options: RedisOptions) {
    this.#connection = new RedisConnection(options);
    this.tried = this.#connection.tried;
  }

  get isConnected(): boolean {
    return this.#connection.isUp;
  }

  async put(table: string, field: string, value: unknown, options: { version: number; ttlMs?: number }): Promise<void> {
    await this.#connection.client.eval(
      PUT,
      1,
      table,
      field,
      options.version,
      JSON.stringify(value),
      options.ttlMs ?? 0,
    );
  }

  async setIfAbsent<T>(table: string, field: string, value: T, version: number): Promise<T> {
    const isSet = await this.#connection.client.hsetnx(table, field, `${version} ${JSON.stringify(value)}`);
    return isSet ? value : ((await this.get<T>(table, field)) ?? value);
  }

  async swap(
    table: string,
    field: string,
    value: unknown,
    { from, to }: { from: number; to: number },
  ): Promise<boolean> {
    return (await this.#connection.client.eval(SWAP, 1, table, field, from, to, JSON.stringify(value))) === 1;
  }

  async count(table: string): Promise<number> {
    return this.#connection.client.hlen(table);
  }

  async get<T>(table: string, field: string): Promise<T | undefined> {
    const stored = await this.#connection.client.hget(table, field);
    return stored === null ? undefined : parse<T>(stored);
  }

  async values<T>(table: string): Promise<T[]> {
    return (await this.#connection.client.hvals(table)).map(parse<T>);
  }

  async remove(table: string, field: string): Promise<void> {
    await this.#connection.client.hdel(table, field);
  }

  async drop(tables: string[]): Promise<void> {
    const { client } = this.#connection;
    // A Redis Cluster, even with one shard, refuses a command that names several keys.
    await Promise.all(tables.map((table) => client.unlink(table)));
  }

  async close(): Promise<void> {
    this.#connection.close();
  }
}

function parse<T>(stored: string): T {
  return JSON.parse(stored.slice(stored.indexOf(' ') + 1));
}
