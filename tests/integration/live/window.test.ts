// These tests cover eviction and timeouts. They advance the clock instead of waiting.
import { desktop, padded, range, startProxy } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { Client } from '../../support/clients.ts';
import { ownStack, Stack } from '../../support/stack.ts';

async function start(test, env) {
  const stack = await ownStack(test, Stack.single(env));
  const windowBytes = (service) => stack.metric(stack.edges[0], `invigil_${service}_window_bytes`);
  return { stack, clock: stack.clock, room: stack.room(), windowBytes };
}

/** Returns a Proctor that has stopped reading, and a session that is 3 MB ahead of it. */
async function stall(room) {
  const session = await room.sharing();
  const [slow, healthy] = [await room.joined(), await room.joined()];
  slow.socket.pause();
  for (const frame of range(0, 60)) session.push(padded(desktop.fragments[frame], 50_000));
  await session.seenBy(healthy);
  return { session, slow, healthy };
}

describe('the window', () => {
  it('empties while the Sentinel is silent, and leaves the recording alone', async (test) => {
    const { clock, room, windowBytes } = await start(test, { INVIGIL_WINDOW_SECONDS: '10' });
    const session = await room.sharing();
    await session.play(0, 10);
    await session.seenBy(await room.joined());
    expect(await windowBytes('edge')).toBe(session.bytes.length - desktop.init.length);

    await clock.skip(10_500);

    expect([await windowBytes('ingest'), await windowBytes('edge')]).toEqual([0, 0]);
    await room.expectRecorded(session);
  });

  it('gets a keyframe requested before the last one leaves, and no more than one every two seconds', async (test) => {
    const { clock, room } = await start(test);
    const session = await room.sharing();
    const requests = () => session.client.sync().then(() => session.client.all('keyframe.request').length);
    await session.play(0, 1, 5000);
    expect(await requests()).toBe(0);

    await clock.skip(10_000);
    expect(await requests()).toBeGreaterThan(0);
    await clock.skip(6000);
    const [before, from] = [await requests(), clock.now()];
    await Promise.all(range(0, 10).map(() => room.joined()));
    await clock.skip(4000);

    expect((await requests()) - before).toBeLessThanOrEqual(Math.ceil((clock.now() - from) / 2000));
  });

  it('gets a keyframe requested at once for a session that resumes without one', async (test) => {
    const { room } = await start(test);

    const { client } = await room.sharing({ acked: 40 });
    await client.sync();

    expect(client.inbox.map((each) => each.type)).toEqual(['welcome', 'session.ready', 'keyframe.request', 'pong']);
  });

  it('gives a picture at once just before a keyframe that comes every 25 seconds', async (test) => {
    const { clock, room } = await start(test);
    const session = await room.sharing({ canKeyframe: false });
    await session.play(0, 70);
    await clock.skip(10_000);

    expect(await session.seenBy(await room.joined())).toEqual(['init', ...range(0, 70)]);
    expect(session.client.all('keyframe.request')).toEqual([]);
  });

  it('gives its memory back when the Sentinel has left, and the room when the Proctor has', async (test) => {
    const { stack, clock, room, windowBytes } = await start(test, { INVIGIL_WINDOW_SECONDS: '2' });
    const session = await room.sharing({ canKeyframe: false });
    await session.play(0, 10);
    const proctor = await room.joined();
    await session.stored();
    session.client.socket.terminate();
    await proctor.wait('ended');

    await clock.skip(3000);
    expect([await windowBytes('ingest'), await windowBytes('edge')]).toEqual([0, 0]);
    proctor.socket.terminate();
    await clock.skip(30_000);
    expect(await stack.metric(stack.edges[0], 'invigil_edge_rooms')).toBe(1);
    await clock.skip(32_000);
    expect(await stack.metric(stack.edges[0], 'invigil_edge_rooms')).toBe(0);
  });

  it('lets its oldest fragments leave early at its byte limit', async (test) => {
    const { room, windowBytes } = await start(test, { INVIGIL_MAX_WINDOW_BYTES: '1000000' });
    const session = await room.sharing();

    for (const frame of range(0, 5)) session.push(padded(desktop.fragments[frame], 400_000));
    await session.client.sync();

    expect(await windowBytes('ingest')).toBe(session.sent[3].length + session.sent[4].length);
  });
});

describe('a slow Proctor', () => {
  it('loses nothing by being 15 seconds behind, and finishes after the Sentinel has gone', async (test) => {
    const { clock, room } = await start(test);
    const { session, slow, healthy } = await stall(room);
    session.client.socket.terminate();
    await healthy.wait('ended');

    await clock.skip(15_000);
    slow.socket.resume();
    await slow.wait('ended');

    expect(slow.story(session)).toEqual(['init', ...range(0, 60), 'disconnected']);
  });

  it('is sent no more than 1 MiB, and is skipped to the newest join fragment when its next has left', async (test) => {
    const { stack, clock, room } = await start(test, { INVIGIL_PROCTOR_TIMEOUT_MS: '600000' });
    const { session, slow, healthy } = await stall(room);

    await clock.skip(21_000);
    await session.play(75, 77);
    await session.play(150, 152);
    expect(await session.seenBy(healthy)).toEqual(['init', ...range(0, 64)]);
    slow.socket.resume();

    const story = await session.seenBy(slow);
    const { from } = await slow.wait('skip');
    expect(story).toEqual(['init', ...range(0, from), `skip ${from}-62`, 62, 63]);
    expect(Buffer.concat(session.sent.slice(0, from)).length).toBeLessThanOrEqual(2 ** 20);
    expect(await stack.metric(stack.edges[0], 'invigil_edge_skips_total')).toBe(1);
  });

  it('is cut off after 30 seconds without a pong', async (test) => {
    const { stack, clock, room } = await start(test);
    await stall(room);

    await clock.skip(31_000);

    expect(await stack.metric(stack.edges[0], 'invigil_edge_proctors')).toBe(1);
  });
});

describe('a connection', () => {
  it('that falls silent is offline within ten seconds, and keeps its place in the room', async (test) => {
    const { stack, clock, room } = await start(test);
    const link = await startProxy(stack.ingests[0].url);
    stack.defer(link.stop);
    const proctor = await room.joined();
    const session = await room.sharing({}, { ingest: link });
    await session.play(0, 3);

    link.silence();
    const silentAt = clock.now();
    await clock.skip(10_000);

    expect((await proctor.wait('presence', { online: false })).since - silentAt).toBeLessThanOrEqual(10_000);
    expect(proctor.story(session)).toEqual(['init', 0, 1, 2, 'disconnected']);
    await clock.skip(30_000);
    expect((await (await room.joined()).wait('room')).sentinels).toMatchObject([
      { sentinel: 'student', online: false },
    ]);
  });

  it('that is slowly sending one large fragment is told that it is being heard', async (test) => {
    const { clock, room } = await start(test);
    const { socket, inbox } = await room.sentinel();

    for (const _ of range(0, 8)) {
      socket.send(Buffer.alloc(10_000), { fin: false });
      await clock.skip(1000);
    }

    expect(inbox.at(-1).type).toBe('pong');
  });

  it('that says no hello is closed after five seconds', async (test) => {
    const { stack, clock } = await start(test);
    const client = await Client.connect(`${stack.edges[0].url}/v1/live`);

    await clock.skip(5500);

    expect([await client.closed(), client.inbox[0].code]).toEqual([1008, 'unauthorized']);
  });

  it('is closed when its token expires, unless another hello has renewed it', async (test) => {
    const { stack, clock, room } = await start(test);
    const connect = async () =>
      Client.connect(`${stack.edges[0].url}/v1/live`, await room.token('proctor', {}, 20_000));
    const [lapsing, renewed] = [await connect(), await connect()];
    renewed.send({ type: 'hello', token: await room.token('proctor') });
    await Promise.all([lapsing.sync(), renewed.sync()]);

    await clock.skip(22_000);

    expect([await lapsing.closed(), lapsing.inbox.at(-1).message]).toEqual([1008, expect.stringContaining('expired')]);
    await renewed.sync();
  });

  it('that uploads nothing for a minute is ended, and what it sent is kept', async (test) => {
    const { clock, room } = await start(test);
    const body = new ReadableStream({ start: (it) => it.enqueue(Buffer.concat([desktop.init, desktop.fragments[0]])) });
    const answer = room.upload(body);
    await room.listed({ fragments: 1 });

    await clock.skip(61_000);

    expect((await (await answer).json()).message).toMatch(/Nothing came/);
    await room.listed({ closed: true });
  });
});
