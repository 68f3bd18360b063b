import { LiveClient } from '@invigil/player';
import { Sentinel } from '@invigil/sentinel';
import { desktop, range, until } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { Client } from '../../support/clients.ts';
import { ownStack, Stack } from '../../support/stack.ts';

async function start(test, env) {
  const stack = await ownStack(test, Stack.single(env));
  const [node] = stack.edges;
  const room = stack.room();
  const connect = async (path, role) => Client.connect(`${node.url}/v1/${path}`, role && (await room.token(role)));
  const liveMp4 = (options) => room.fetch(node, `/v1/live/${room.path}/student/screen.mp4`, options);
  return { stack, node, room, connect, liveMp4 };
}

async function expectRefused(client) {
  expect([await client.closed(), client.inbox]).toMatchObject([1013, [{ type: 'error', code: 'unavailable' }]]);
}

async function expectUnavailable(response) {
  expect([response.status, (await response.json()).code]).toEqual([503, 'unavailable']);
}

describe.concurrent('a full node', () => {
  it('refuses every kind of new client, keeps and renews those it has, and stays ready', async (test) => {
    const { stack, node, room, connect, liveMp4 } = await start(test, { INVIGIL_MAX_CLIENTS: '1' });
    const session = await room.sharing();
    await expectRefused(await connect('ingest', 'sentinel'));
    await expectUnavailable(await room.upload(desktop.init));
    // Sentinels and Proctors are counted separately, so a Proctor can still connect.
    const proctor = await room.joined();
    await expectRefused(await connect('live', 'proctor'));
    await expectUnavailable(await liveMp4());

    session.client.send({ type: 'hello', token: await room.token('sentinel') });
    proctor.send({ type: 'hello', token: await room.token('proctor') });
    await Promise.all([session.play(0, 3), proctor.sync()]);

    expect(await session.seenBy(proctor)).toEqual(['init', 0, 1, 2]);
    for (const client of [session.client, proctor]) {
      expect([client.all('welcome').length, client.all('error')]).toEqual([2, []]);
    }
    for (const service of ['ingest', 'edge']) {
      expect(await stack.metric(node, `invigil_${service}_refusals_total`)).toBe(2);
    }
    expect((await fetch(`${node.url}/readyz`)).status).toBe(200);
    expect(stack.log.lines.join()).toContain('INVIGIL_MAX_CLIENTS');
  });

  it('counts an upload and a live MP4 while they last', async (test) => {
    const { stack, node, room, connect, liveMp4 } = await start(test, { INVIGIL_MAX_CLIENTS: '1' });
    const { readable, writable } = new TransformStream();
    const body = writable.getWriter();
    const answer = room.upload(readable);
    await body.write(Buffer.concat([desktop.init, desktop.fragments[0]]));
    await room.listed({ fragments: 1 });
    const watched = await liveMp4();

    await expectRefused(await connect('ingest', 'sentinel'));
    await expectRefused(await connect('live', 'proctor'));
    await body.close();
    await Promise.all([answer, watched.arrayBuffer()]);

    await until('the place to be free', async () => (await stack.metric(node, 'invigil_edge_proctors')) === 0);
    await Promise.all([room.sentinel(), room.proctor()]);
  });

  it('gives no place to sockets that say no hello, or to one that is refused', async (test) => {
    const { stack, node, room, connect } = await start(test, {
      INVIGIL_MAX_CLIENTS: '2',
      INVIGIL_HELLO_TIMEOUT_MS: '600000',
    });
    const deleted = stack.room();
    await deleted.recording('', { method: 'DELETE', role: 'admin' });
    const late = await Client.connect(`${node.url}/v1/ingest`, await deleted.token('sentinel'));
    await late.wait('error', { code: 'room_closed' });
    const silent = [];
    for (const _ of range(0, 4)) silent.push(await connect('ingest'));

    await room.sentinel();
    await room.sentinel();

    for (const client of silent.slice(0, 3)) await expectRefused(client);
    expect(silent[3].closeCode).toBeUndefined();
  });

  it('does not wait longer for the hello of a socket that keeps it busy with other messages', async (test) => {
    const { stack, connect } = await start(test, { INVIGIL_MAX_FRAGMENTS_PER_SECOND: '1' });
    const client = await connect('ingest');
    for (const _ of range(0, 1000)) client.send('{');
    await client.wait('error', { code: 'bad_message' });

    await stack.clock.skip(5500);

    expect([await client.closed(), client.inbox.at(-1).code]).toEqual([1008, 'unauthorized']);
  });

  it('is tried again by our own clients when their hello came too late', async (test) => {
    const { stack, node, room } = await start(test);
    const token = await room.token('sentinel');
    let asked = 0;
    const slowAtFirst = () => (++asked === 1 ? new Promise(() => {}) : token);
    const sentinel = new Sentinel({ url: node.url, WebSocket, clock: stack.clock, token: slowAtFirst });
    stack.defer(() => sentinel.stop());
    const reasons = [];
    sentinel.on('disconnected', (reason) => reasons.push(reason));
    await until('the socket to open', () => asked > 0);

    await stack.clock.skip(5500);

    await until('a welcome', async () => (await stack.metric(node, 'invigil_ingest_sentinels')) === 1);
    expect(reasons).toEqual([expect.stringContaining('hello')]);
  });

  it('is tried less and less often by our own clients, which get in once there is room', async (test) => {
    const { stack, node, room } = await start(test, { INVIGIL_MAX_CLIENTS: '1' });
    const occupants = [await room.sentinel({ sub: 'other' }), await room.proctor()];
    const options = { url: node.url, WebSocket, clock: stack.clock };
    const sentinel = new Sentinel({ ...options, token: await room.token('sentinel') });
    const player = new LiveClient({ ...options, token: await room.token('proctor') });
    stack.defer(() => sentinel.stop() ?? player.close());
    const refusals = [sentinel, player].map((client) => {
      const list = [];
      client.on('disconnected', (reason) => list.push({ reason, at: stack.clock.now() }));
      return list;
    });
    const session = sentinel.open({ stream: 'screen', init: desktop.init });
    const sent = desktop.fragments.slice(0, 3);
    for (const fragment of sent) session.send(fragment);
    let seen = 0;
    player.join({ room: room.id, sentinel: 'student' }, { fragment: () => seen++ });

    await until('five refusals each', () => refusals.every((list) => list.length >= 5));
    for (const { socket } of occupants) socket.close();

    for (const list of refusals) {
      expect(list[0].reason).toMatch(/full/);
      // The fourth wait is from 400 to 800 ms.
      expect(list[4].at - list[3].at).toBeGreaterThanOrEqual(390);
    }
    await until('the Proctor to get a fragment', () => seen > 0);
    await session.close();
    await room.expectRecorded({ id: session.id, sent, bytes: Buffer.concat([desktop.init, ...sent]) });
  });
});
