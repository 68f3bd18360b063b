import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { askRedis, desktop, lacksBrokers, range, startProxy, until } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { ownStack, Stack } from '../../support/stack.ts';

/** Makes every write of a new room fail, until the returned function is called. */
function breakDisk({ data }) {
  renameSync(`${data}/rooms`, `${data}/aside`);
  writeFileSync(`${data}/rooms`, '');
  return () => {
    rmSync(`${data}/rooms`);
    renameSync(`${data}/aside`, `${data}/rooms`);
  };
}

async function addBehindProxy(stack, kind, broker) {
  const link = await startProxy(stack[broker].url);
  stack.defer(link.stop);
  return { link, node: await stack.add(kind, { [`${broker.toUpperCase()}_URL`]: link.url }) };
}

describe.concurrent('while storage fails', () => {
  it('live goes on, nothing is acknowledged, and what did not fit is asked for again', async (test) => {
    const stack = await ownStack(test, Stack.single({ INVIGIL_MAX_SESSION_QUEUE_BYTES: '40000' }));
    const mend = breakDisk(stack.archives[0]);
    const room = stack.room();
    const proctor = await room.joined();
    const session = await room.sharing();
    session.client.socket.on('message', (text) => {
      const { type, next } = JSON.parse(text);
      if (type === 'resend') for (const sequence of range(next, session.sent.length)) session.resend(sequence);
    });

    await session.play(0, 50);
    await stack.clock.skip(11_000);
    await until('Proctors to be told', () => proctor.all('presence').at(-1).alerts?.includes('recording_behind'));
    await until('the failure to be logged', () => stack.log.lines.join().includes('Cannot record room'));
    expect(await session.seenBy(proctor)).toEqual(['init', ...range(0, 50)]);
    expect(session.client.all('ack')).toEqual([]);
    mend();

    expect((await session.close()).next).toBe(50);
    await room.expectRecorded(session);
    expect(session.client.all('resend').length).toBeGreaterThan(0);
    expect(proctor.story(session)).toEqual(['init', ...range(0, 50), 'closed']);
  });

  it('a sender that has lost what did not fit can still close its session', async (test) => {
    const stack = await ownStack(test, Stack.single({ INVIGIL_MAX_SESSION_QUEUE_BYTES: '1' }));
    const session = await stack.room().sharing();
    await session.play(0, 5);
    const closed = session.close();
    await session.client.wait('resend');

    await stack.clock.skip(70_000);

    expect((await closed).next).toBe(1);
  });

  it('an upload ends with 503 once the queue is full', async (test) => {
    const stack = await ownStack(test, Stack.single({ INVIGIL_MAX_QUEUE_BYTES: '40000' }));
    const mend = breakDisk(stack.archives[0]);

    const response = await stack.room().upload(desktop.bytes);
    mend();

    expect([response.status, (await response.json()).code]).toEqual([503, 'unavailable']);
  });
});

describe.skipIf(lacksBrokers).concurrent('in a cluster', () => {
  it('an edge that has just started serves a join from what two ingests hold', async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    for (const kind of ['archive', 'ingest', 'ingest']) await stack.add(kind);
    const room = stack.room();
    const session = await room.sharing({ canKeyframe: false });
    await session.play(0, 10);
    await session.stored();
    await room.resume(session, { acked: 10 });
    await session.play(10, 20);

    await stack.add('edge');

    expect(await session.seenBy(await room.joined())).toEqual(['init', ...range(0, 20)]);
  });

  it('an edge repairs what it missed on the bus, also when the Sentinel then falls silent', async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    await stack.add('ingest');
    const { link } = await addBehindProxy(stack, 'edge', 'nats');
    const room = stack.room();
    const session = await room.sharing();
    await session.play(0, 5);
    const proctor = await room.joined();
    await session.seenBy(proctor);

    link.cut();
    await room.sentinel({ sub: 'unnoticed' });
    await session.play(5, 15);
    link.mend();

    expect((await session.seenBy(proctor)).filter(Number.isInteger)).toEqual(range(0, 15));
    await proctor.wait('presence', { sentinel: 'unnoticed', online: true });
  });

  it('Proctors hear within ten seconds of an ingest that has vanished, and see it come back', async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    const { link } = await addBehindProxy(stack, 'ingest', 'nats');
    await stack.add('edge');
    const room = stack.room();
    const proctor = await room.joined();
    const session = await room.sharing();
    await session.play(0, 3);
    await session.seenBy(proctor);

    link.cut();
    const cutAt = stack.clock.now();
    await stack.clock.skip(8000);
    expect((await proctor.wait('presence', { online: false })).since - cutAt).toBeLessThan(10_000);
    await session.play(3, 5);
    link.mend();

    expect(await session.seenBy(proctor)).toEqual(['init', 0, 1, 2, 'disconnected', 'init', 3, 4]);
  });

  it('live view needs neither Redis nor an archive, and the recording follows', async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    const nowhere = await startProxy(stack.redis.url);
    stack.defer(nowhere.stop);
    nowhere.cut();
    for (const kind of ['ingest', 'edge']) await stack.add(kind, { REDIS_URL: nowhere.url });
    const room = stack.room();

    const session = await room.sharing();
    await session.play(0, 10);

    expect(await session.seenBy(await room.joined())).toEqual(['init', ...range(0, 10)]);
    await stack.add('archive');
    await session.stored();
    await room.expectRecorded(session);
  });

  it('when Redis and the archive go down in an exam, joins go on, also on an edge that is new to it', async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    const redis = await startProxy(stack.redis.url);
    stack.defer(redis.stop);
    const archive = await stack.add('archive');
    for (const kind of ['ingest', 'edge', 'edge']) await stack.add(kind, { REDIS_URL: redis.url });
    const room = stack.room();
    const [session, early] = [await room.sharing(), await room.joined()];
    await session.play(0, 5);
    await room.expectRecorded(session);

    redis.cut();
    await archive.stop();
    await session.play(5, 10);
    expect(await stack.metric(stack.edges[1], 'invigil_edge_rooms')).toBe(0);
    const late = await Promise.all(stack.edges.map((edge) => room.joined({ edge })));
    await session.play(10, 15);

    for (const proctor of [early, ...late]) expect(await session.seenBy(proctor)).toEqual(['init', ...range(0, 15)]);
    redis.mend();
    await stack.add('archive', { INVIGIL_DATA: archive.data });
    await room.expectRecorded(session);
  });

  it('without Redis, an old session does not push a newer one aside, and a deleted room is found out', async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    await stack.add('archive');
    const links = [];
    for (const _ of range(0, 2)) links.push((await addBehindProxy(stack, 'ingest', 'redis')).link);
    for (const link of links) link.cut();
    const [room, deleted] = [stack.room(), stack.room()];
    await deleted.recording('', { method: 'DELETE', role: 'admin' });
    const old = await room.sharing();
    await old.play(0, 2);
    await old.stored();
    const newer = await room.sharing();

    await room.resume(old, { acked: 2 });
    const late = await deleted.sharing();
    await Promise.all([old.play(2, 3), late.play(0, 1)]);

    await Promise.all([room.expectRecorded(old), late.client.wait('error', { code: 'room_closed' })]);
    expect(newer.client.all('error')).toEqual([]);
  });

  it('an empty Redis is filled again from the disk and from live connections', async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    for (const kind of ['archive', 'ingest']) await stack.add(kind);
    const room = stack.room();
    const [live, done] = [await room.sharing(), await room.sharing({}, { sub: 'done' })];
    await done.play(0, 2);
    await done.close();
    await room.listed({ closed: true });

    await askRedis(stack.redis.url, 'FLUSHALL');

    for (const { id } of [live, done]) {
      const entry = () => askRedis(stack.redis.url, `HGET invigil:session:${id} entry`);
      await until('the session in Redis', async () => (await entry()).includes(desktop.init.toString('base64')));
    }
    expect(await askRedis(stack.redis.url, 'HVALS invigil:rooms')).toContain(room.id);
  });
});
