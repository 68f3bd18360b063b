import { lacksBrokers, range, startProxy, until } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { Sending } from '../../support/clients.ts';
import { onBothDeployments, ownStack, Stack } from '../../support/stack.ts';

onBothDeployments('a window that nobody has watched', (newRoom) => {
  it('starts one Proctor at its newest keyframe, and later ones wherever they ask', async () => {
    const room = newRoom();
    const session = await room.sharing();
    await session.play(0, 85);

    const latest = await session.seenBy(await room.joined());
    const resumed = await session.seenBy(await room.joined({ after: { [session.id]: 59 } }));
    const oldest = await session.seenBy(await room.joined({ startFrom: 'oldest' }));

    expect([latest, resumed, oldest]).toEqual([75, 60, 0].map((first) => ['init', ...range(first, 85)]));
  });
});

describe.skipIf(lacksBrokers).concurrent('in a cluster', () => {
  it('an edge is sent a stream only while one of its Proctors has selected it', async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    const [, edge] = [await stack.add('ingest'), await stack.add('edge')];
    const room = stack.room();
    const screen = await room.sharing();
    const thumb = await new Sending({ stream: 'screen-thumb', alternateOf: 'screen' }).open(screen.client);
    const proctor = await room.joined({ streams: ['screen-thumb'] });
    const select = (stream) => proctor.send({ type: 'select', room: room.id, sentinel: 'student', streams: [stream] });
    const held = () => stack.metric(edge, 'invigil_edge_window_bytes');
    const bytesOf = (...sessions) => Buffer.concat(sessions.flatMap(({ sent }) => sent)).length;

    await screen.play(0, 10);
    await thumb.play(0, 10);
    await thumb.seenBy(proctor);
    expect(await held()).toBe(bytesOf(thumb));

    select('screen');
    expect(await screen.seenBy(proctor)).toEqual(['init', ...range(0, 10)]);
    const thumbBytes = bytesOf(thumb);
    await thumb.play(10, 20);
    await screen.play(10, 20);
    await screen.seenBy(proctor);
    expect([await held(), await stack.metric(edge, 'invigil_edge_leases')]).toEqual([thumbBytes + bytesOf(screen), 1]);
  });

  it('an ingest stops sending to an edge that has vanished, and goes on when it is back', async (test) => {
    const stack = await ownStack(test, Stack.brokers({ INVIGIL_WINDOW_SECONDS: '120' }));
    const link = await startProxy(stack.nats.url);
    stack.defer(link.stop);
    const ingest = await stack.add('ingest');
    await stack.add('edge', { NATS_URL: link.url });
    const room = stack.room();
    const session = await room.sharing();
    const proctor = await room.joined();
    await session.play(0, 5);
    await session.seenBy(proctor);
    expect(await stack.metric(ingest, 'invigil_ingest_leases')).toBe(1);

    link.cut();
    await stack.clock.skip(7500);
    await until('the lease to expire', async () => (await stack.metric(ingest, 'invigil_ingest_leases')) === 0);
    await session.play(5, 10);
    link.mend();
    await session.seenBy(proctor);
    await session.play(10, 15);

    expect((await session.seenBy(proctor)).filter(Number.isInteger)).toEqual(range(0, 15));
  });
});
