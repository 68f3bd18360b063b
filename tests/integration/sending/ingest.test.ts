import { randomUUID } from 'node:crypto';
import { desktop, loadClip, padded, range } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { Sending } from '../../support/clients.ts';
import { onBothDeployments, ownStack, Stack } from '../../support/stack.ts';

onBothDeployments('sending', (newRoom) => {
  it('resumes on another ingest with no loss or repeat', async () => {
    const room = newRoom();
    const session = await room.sharing();
    await session.play(0, 20);
    await session.stored();
    await session.play(20, 30);
    session.client.socket.terminate();

    await room.resume(session, { acked: 20 });
    for (const sequence of range(15, 30)) session.resend(sequence);
    await session.play(30, 40);

    expect(session.next).toBeGreaterThanOrEqual(20);
    expect((await session.close()).next).toBe(40);
    await room.expectRecorded(session);
  });

  it('asks once for a fragment that was left out', async () => {
    const room = newRoom();
    const proctor = await room.joined();
    const session = await room.sharing();
    await session.play(0, 2);

    for (const sequence of [3, 4, 5]) session.resend(sequence, 0, desktop.fragments[sequence]);
    await session.play(2, 6);

    expect(session.client.all('resend')).toEqual([{ type: 'resend', session: session.id, next: 2 }]);
    expect(await session.seenBy(proctor)).toEqual(['init', ...range(0, 6)]);
    await room.expectRecorded(session);
  });

  it('takes a session over from a connection that seems alive, and ignores that one from then on', async () => {
    const room = newRoom();
    const proctor = await room.joined();
    const session = await room.sharing();
    await session.play(0, 3);
    await session.stored();
    const old = Object.assign(new Sending(), { id: session.id, client: session.client });

    await room.resume(session, { acked: 3 });
    await old.client.wait('error', { code: 'superseded', session: session.id });
    old.resend(3, 0, desktop.fragments[99]);
    await old.client.sync();
    old.client.socket.terminate();
    await session.play(3, 5);

    expect((await session.seenBy(proctor)).filter(Number.isInteger)).toEqual(range(0, 5));
    await room.expectRecorded(session);
  });

  it("tells a connection that another has taken its stream, and still records the old session's rest", async () => {
    const room = newRoom();
    const proctor = await room.joined();
    const old = await room.sharing();
    await old.play(0, 2);
    await old.seenBy(proctor);

    const newer = await room.resume(new Sending());
    await old.client.wait('error', { code: 'superseded', session: old.id });
    await old.play(2, 4);
    await newer.play(0, 2);

    expect(await newer.seenBy(proctor)).toEqual(['init', 0, 1]);
    expect(proctor.story(old)).toEqual(['init', 0, 1, 'replaced']);
    await room.expectRecorded(old);
  });

  it('records and does not show a backlog, or a session that is resumed after a newer one', async () => {
    const room = newRoom();
    const outlived = await room.sharing();
    outlived.client.socket.terminate();
    const live = await room.sharing();
    const proctor = await room.joined();

    await room.resume(outlived);
    const backlog = await room.resume(new Sending({ backlog: true }));
    for (const session of [outlived, backlog, live]) await session.play(0, 3);
    await Promise.all([outlived, backlog].map((session) => room.expectRecorded(session)));

    expect(await live.seenBy(proctor)).toEqual(['init', 0, 1, 2]);
    expect([proctor.story(outlived), proctor.story(backlog), live.client.all('error')]).toEqual([[], [], []]);
  });

  it('acknowledges an alternate and does not record it', async () => {
    const room = newRoom();
    const thumb = await room.sharing({ stream: 'screen-thumb', alternateOf: 'screen' });
    const screen = await new Sending().open(thumb.client);

    for (const session of [thumb, screen]) await session.play(0, 3);
    await Promise.all([thumb.stored(), room.expectRecorded(screen)]);

    expect((await room.json('')).sessions.map((each) => each.stream)).toEqual(['screen']);
  });

  it('answers the opening of a closed session with how far it came', async () => {
    const room = newRoom();
    const session = await room.sharing();
    await session.play(0, 4);
    await session.close();
    await room.listed({ closed: true });

    const client = await room.sentinel({ ingest: room.stack.ingests.at(-1) });
    session.request(client);

    expect(await client.wait('session.closed')).toMatchObject({ session: session.id, next: 4 });
  });

  it("refuses another Sentinel's session, and another init segment or stream for a known one", async () => {
    const room = newRoom();
    const session = await room.sharing();
    await session.play(0, 1);
    await session.stored();
    const ingest = room.stack.ingests.at(-1);
    const codeFor = async (client, fields) => session.request(client, fields) ?? (await client.wait('error')).code;

    expect(await codeFor(await room.sentinel({ ingest, sub: 'other' }))).toBe('forbidden');
    expect(await codeFor(await newRoom().sentinel({ ingest }))).toBe('forbidden');
    expect(await codeFor(await room.sentinel({ ingest }), { stream: 'camera' })).toBe('bad_message');
    const init = loadClip('desktop-1080p.mp4').init.toString('base64');
    expect(await codeFor(await room.sentinel({ ingest }), { init })).toBe('bad_message');
    expect(session.client.all('error')).toEqual([]);
  });

  it('closes a session at a damaged fragment, keeps what came before, and leaves its neighbour alone', async () => {
    const room = newRoom();
    const session = await room.sharing();
    const neighbour = await new Sending({ stream: 'screen-2' }).open(session.client);
    await session.play(0, 3);

    session.resend(3, 0, desktop.fragments[3].subarray(0, 90));
    session.resend(4, 0, desktop.fragments[4]);
    await neighbour.play(0, 3);

    expect((await session.client.wait('session.closed')).next).toBe(3);
    expect(session.client.all('error')).toMatchObject([{ code: 'bad_media', session: session.id }]);
    await Promise.all([room.expectRecorded(session), room.expectRecorded(neighbour)]);
  });

  it('answers each wrong message with its cause, and goes on', async () => {
    const session = await newRoom().sharing();
    const { client } = session;
    const wrong = [
      ['{', /must be JSON/],
      ['null', /not valid/],
      [{ type: 'dance' }, /type/],
      [{ type: 'session.close', session: '../x' }, /session: must be a UUID/],
      [{ type: 'session.close', session: randomUUID() }, /not open/],
      [{ type: 'session.open', session: randomUUID(), stream: 'Screen', init: '' }, /stream: must be/],
      [{ type: 'session.open', session: randomUUID(), stream: 'screen', init: 'AAAA' }, /not fragmented MP4/],
      [new Uint8Array(5), /32-byte header/],
      [`"${'x'.repeat(600_000)}"`, /more than 524288 bytes/],
    ];

    for (const [message] of wrong) client.send(message);
    await session.play(0, 1);

    expect(client.all('error').map((each) => each.message)).toEqual(
      wrong.map(([, text]) => expect.stringMatching(text)),
    );
    await session.stored();
  });
});

describe('limits', () => {
  it('refuse a seventeenth open session, until one is closed', async (test) => {
    const client = await (await ownStack(test, Stack.single())).room().sentinel();
    const sessions = range(0, 17).map((index) => new Sending({ stream: `screen-${index}` }));

    for (const session of sessions) session.request(client);
    await client.wait('error', { code: 'rate_limited', session: sessions[16].id });
    client.send({ type: 'session.close', session: sessions[0].id });

    expect((await sessions[16].open(client)).next).toBe(0);
  });

  it('refuse a Sentinel that opens and closes sessions without end', async (test) => {
    const client = await (await ownStack(test, Stack.single())).room().sentinel();

    for (const session of range(0, 300).map(() => new Sending())) {
      session.request(client);
      client.send({ type: 'session.close', session: session.id });
    }
    await client.sync();

    expect([client.all('session.closed').length, client.all('error', { code: 'rate_limited' }).length]).toEqual([
      256, 44,
    ]);
  });

  it('say why a socket is closed for a fragment that is too large', async (test) => {
    const stack = await ownStack(test, Stack.single({ INVIGIL_MAX_FRAGMENT_BYTES: '1000000' }));
    const session = await stack.room().sharing();

    session.push(padded(desktop.fragments[0], 1_000_000));

    expect([await session.client.closed(), session.client.inbox.at(-1).code]).toEqual([1009, 'too_large']);
  });

  it('read a fast Sentinel more slowly, over all its connections, and lose nothing', async (test) => {
    const stack = await ownStack(test, Stack.single({ INVIGIL_MAX_FRAGMENTS_PER_SECOND: '50' }));
    const room = stack.room();
    const sessions = await Promise.all(range(0, 3).map((index) => room.sharing({ stream: `screen-${index}` })));
    const startedAt = stack.clock.now();

    await Promise.all(sessions.map((session) => session.play(0, 50)));

    expect(stack.clock.now() - startedAt).toBeGreaterThan(1900);
    for (const session of sessions) await room.expectRecorded(session);
  });
});
