// What real deployments of Redis do: fail over, route by name, and shard.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { systemClock as clock } from '@invigil/primitives';
import {
  askRedis,
  findTool,
  freePort,
  lacks,
  Program,
  runRedis,
  scratchFolder,
  testLog,
  until,
} from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { parseWatchedPrimary } from './redis-address.ts';
import { RedisStore } from './redis-store.ts';

const portOf = ({ url }) => new URL(url).port;
const put = (store, value) =>
  store.put('table', 'field', value, { version: 0 }).then(
    () => true,
    () => false,
  );

function open(test, url) {
  const log = testLog();
  const store = new RedisStore({ url, log, clock });
  test.onTestFinished(() => store.close());
  return { store, log };
}

async function startServer(test, args = []) {
  const folder = scratchFolder();
  const server = await runRedis(['--dir', folder.path, '--repl-diskless-sync-delay', '0', ...args]);
  test.onTestFinished(() => server.stop().then(folder.remove));
  return server;
}

async function startPair(test) {
  const primary = await startServer(test);
  const replica = await startServer(test, ['--replicaof', '127.0.0.1', portOf(primary)]);
  await until('the replica to follow', async () => /master_link_status:up/.test(await askRedis(replica.url, 'INFO')));
  return [primary, replica];
}

async function startShard(test, from, to) {
  const busPort = await freePort();
  const shard = await startServer(test, ['--cluster-enabled', 'yes', '--cluster-port', busPort]);
  await askRedis(shard.url, `CLUSTER ADDSLOTSRANGE ${from} ${to}`);
  const isReady = async () => /cluster_state:ok/.test(await askRedis(shard.url, 'CLUSTER INFO'));
  return { ...shard, busPort, isReady };
}

async function listening(test, server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.onTestFinished(() => void server.close());
  return server.address().port;
}

describe.skipIf(lacks('redis-server')).concurrent('the connection to Redis', () => {
  it('is down while its address leads to the old primary, and follows the address to the new one', async (test) => {
    const [old, next] = await startPair(test);
    let target = old;
    const relay = createServer((client) => {
      const server = connect(portOf(target), '127.0.0.1');
      for (const socket of [client, server]) socket.on('error', () => socket.destroy());
      client.pipe(server).pipe(client);
    });
    const { store, log } = open(test, `redis://127.0.0.1:${await listening(test, relay)}`);
    await store.tried;
    expect(await put(store, 'before')).toBe(true);

    await askRedis(next.url, 'REPLICAOF NO ONE');
    await askRedis(old.url, `REPLICAOF 127.0.0.1 ${portOf(next)}`);
    expect(await put(store, 'during')).toBe(false);
    await until('the cause to be logged', () => log.lines.join().includes('read-only replica'));
    expect(store.isConnected).toBe(false);
    target = next;

    await until('a write', () => put(store, 'after'));
    expect(await askRedis(next.url, 'HGET table field')).toContain('after');
  });

  it('follows Redis Sentinel to a new primary, though the first of its nodes is down', async (test) => {
    const [[old, next], folder, port] = [await startPair(test), scratchFolder(), await freePort()];
    const settings = [
      `port ${port}`,
      'bind 127.0.0.1',
      'requirepass hidden',
      `sentinel monitor main 127.0.0.1 ${portOf(old)} 1`,
    ];
    writeFileSync(
      `${folder.path}/sentinel.conf`,
      [...settings, 'sentinel down-after-milliseconds main 1000'].join('\n'),
    );
    const watcher = new Program(findTool('redis-server'), [`${folder.path}/sentinel.conf`, '--sentinel']);
    await watcher.start(/\+slave/);
    test.onTestFinished(() => watcher.stop().then(folder.remove));
    const nodes = `127.0.0.1:${await freePort()},127.0.0.1:${port}`;
    const { store, log } = open(test, `redis+sentinel://${nodes}/main?sentinelPassword=hidden`);
    await until('a write', () => put(store, 'before'));

    await old.stop();

    await until('a write after the failover', () => put(store, 'after'), 40_000);
    expect(await askRedis(next.url, 'HGET table field')).toContain('after');
    expect(log.lines.join()).not.toContain('hidden');
  });

  it('sends the name of its host when TLS begins', async (test) => {
    const names = [];
    const SNICallback = (name, done) => done(new Error(`There is no certificate for name ${names.push(name)}.`));

    open(test, `rediss://localhost:${await listening(test, createTlsServer({ SNICallback }))}`);

    expect(await until('a name', () => names[0])).toBe('localhost');
  });

  it('can delete several tables in a Redis Cluster with one shard', async (test) => {
    const shard = await startShard(test, 0, 16_383);
    await until('the cluster to be ready', shard.isReady);
    const { store } = open(test, shard.url);
    await store.tried;
    expect(await put(store, 'value')).toBe(true);

    await store.drop(['other', 'table']);

    expect(await store.count('table')).toBe(0);
  });

  it('refuses a Redis Cluster with several shards by name', async (test) => {
    const [one, two] = [await startShard(test, 0, 8000), await startShard(test, 8001, 16_383)];
    await askRedis(one.url, `CLUSTER MEET 127.0.0.1 ${portOf(two)} ${two.busPort}`);
    await until('the cluster to be ready', one.isReady);

    await expect(open(test, one.url).store.tried).rejects.toThrow('Redis Cluster with several shards');
  });
});

it('reads the address of a primary that Redis Sentinel looks after', () => {
  expect(parseWatchedPrimary('rediss+sentinel://me:p%40ss@one:1,[::1]/main?sentinelPassword=other')).toEqual({
    name: 'main',
    sentinels: [
      { host: 'one', port: 1 },
      { host: '::1', port: 26_379 },
    ],
    username: 'me',
    password: 'p@ss',
    sentinelPassword: 'other',
    usesTls: true,
  });
});

it.each(['redis://one/0', 'redis+sentinel://one', 'redis+sentinel://one,/main', 'redis+sentinel://one:port/main'])(
  'does not take %s for such an address',
  (text) => expect(parseWatchedPrimary(text)).toBeUndefined(),
);
