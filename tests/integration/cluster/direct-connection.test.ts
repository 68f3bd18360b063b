import { desktop, freePort, lacks, padded, range, runNats, startRedis } from '@invigil/testing';
import { it } from 'vitest';
import { ownStack, Stack } from '../../support/stack.ts';

const FRAGMENT_BYTES = 100_000;

it.skipIf(lacks('nats-server', 'redis-server')).concurrent.for(['127.0.0.1', '0.0.0.0'])(
  'recordings bypass NATS on their way to an archive that listens on %s',
  async (host, test) => {
    const monitor = await freePort();
    const [nats, redis] = await Promise.all([runNats(['-m', monitor]), startRedis()]);
    const stack = await ownStack(test, new Stack({ NATS_URL: nats.url, REDIS_URL: redis.url }));
    stack.defer(() => Promise.all([nats.stop(), redis.stop()]));
    await stack.add('archive', { INVIGIL_HOST: host });
    await stack.add('ingest');
    const bytesIntoNats = async () => (await (await fetch(`http://127.0.0.1:${monitor}/varz`)).json()).in_bytes;
    const room = stack.room();
    const session = await room.sharing();
    // The first record makes the ingest connect, and goes through NATS meanwhile.
    await session.play(0, 1);
    await stack.clock.skip(3600);
    await session.stored();

    const before = await bytesIntoNats();
    for (const index of range(1, 21)) session.push(padded(desktop.fragments[index], FRAGMENT_BYTES));
    await session.close();

    await room.expectRecorded(session);
    test.expect((await bytesIntoNats()) - before).toBeLessThan(10 * FRAGMENT_BYTES);
  },
);
