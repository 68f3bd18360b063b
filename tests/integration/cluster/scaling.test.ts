import { once } from 'node:events';
import { askRedis, lacksBrokers, range, scratchFolder, until } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { invigil, startInvigil } from '../../support/programs.ts';
import { SECRET } from '../../support/room.ts';
import { ownStack, Stack } from '../../support/stack.ts';

describe.skipIf(lacksBrokers).concurrent('in a cluster', () => {
  it('an edge receives a room only while it shows it', async (test) => {
    const stack = await ownStack(test, Stack.cluster());
    const room = stack.room();
    const session = await room.sharing();
    const proctor = await room.joined();
    await session.play(0, 5);
    await session.seenBy(proctor);
    const held = () => Promise.all(stack.edges.map((edge) => stack.metric(edge, 'invigil_edge_rooms')));
    await room.fetch(stack.edges[1], `/v1/rooms/${room.path}`);
    expect([await held(), await stack.metric(stack.edges[1], 'invigil_edge_window_bytes')]).toEqual([[1, 0], 0]);

    proctor.socket.close();
    await proctor.closed();
    await stack.clock.skip(61_000);

    expect(await held()).toEqual([0, 0]);
  });

  it('a draining node fails its probe, takes no new socket, and sends its clients away one by one', async (test) => {
    const stack = await ownStack(
      test,
      Stack.brokers({ INVIGIL_DRAIN_SECONDS: '20', INVIGIL_PROCTOR_TIMEOUT_MS: '90000' }),
    );
    const edge = await stack.add('edge');
    const proctors = await Promise.all(range(0, 2).map(() => stack.room().proctor()));
    const codes = () => proctors.flatMap(({ closeCode }) => closeCode ?? []);

    const stopped = edge.stop();

    await until('the first to be sent away', () => codes().length > 0);
    const statuses = await Promise.all(
      ['readyz', 'healthz', ''].map(async (path) => (await fetch(`${edge.url}/${path}`)).status),
    );
    const [refusal] = await once(new WebSocket(`${edge.url}/v1/live`), 'error');
    expect([statuses, refusal.code, codes()]).toEqual([[503, 200, 200], 'ECONNRESET', [1012]]);
    await stack.clock.skip(20_000);
    await stopped;
    expect(codes()).toEqual([1012, 1012]);
  });

  it('any archive answers for a recording, and the rooms of a lost one go to another', async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    const [lost, ingest] = [await stack.add('archive'), await stack.add('ingest')];
    const room = stack.room();
    const session = await room.sharing();
    await session.play(0, 5);
    await room.expectRecorded(session);
    const heir = await stack.add('archive');
    await room.expectRecorded(session, { archive: heir });
    const shards = (...args) => invigil(['shards', ...args], { env: stack.env });

    await lost.stop();
    await session.play(5, 10);
    const closed = session.close();
    const [, id] = (await shards()).stdout.match(/^(\S+) +down\n\S+ +up\n$/);
    expect([(await room.recording()).status, await stack.metric(ingest, 'invigil_shards_down')]).toEqual([503, 1]);
    expect((await shards('--forget', 'other')).stderr).toMatch(/no such archive/);
    expect((await shards('--forget', id)).code).toBe(0);

    await closed;
    await room.listed({ fragments: 5, closed: true });
    expect((await room.bytes(`/${session.id}/000005.m4s`)).equals(session.sent[5])).toBe(true);
    expect(await stack.metric(heir, 'invigil_archive_lag_seconds')).toBeGreaterThan(0);
  });

  it('archives that share a volume each take a folder, and take it again after a restart', async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    const volume = scratchFolder();
    const env = { ...stack.env, INVIGIL_SECRET: SECRET, INVIGIL_DATA: volume.path };
    const archives = await Promise.all(range(0, 2).map(() => startInvigil(['archive', '--pick-folder'], env)));
    test.onTestFinished(() => Promise.all(archives.map((each) => each.stop())).then(volume.remove));
    const bothUp = () =>
      until('two shards', async () => /^(\S+ +up\n){2}$/.test((await invigil(['shards'], { env })).stdout));
    await bothUp();

    await archives[0].stop();
    await archives[0].start();

    await bothUp();
  });

  it('each process says whether it reaches its brokers', async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    const edge = await stack.add('edge');
    const reaches = async () =>
      `${await stack.metric(edge, 'invigil_nats_up')}${await stack.metric(edge, 'invigil_redis_up')}`;
    expect(await reaches()).toBe('11');

    await askRedis(stack.redis.url, 'SHUTDOWN NOSAVE');

    await until('Redis to be missed', async () => (await reaches()) === '10');
    expect((await fetch(`${edge.url}/readyz`)).status).toBe(200);
  });
});
