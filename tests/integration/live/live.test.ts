import { desktop, lacks, loadClip, padded, range, until } from '@invigil/testing';
import { expect, it } from 'vitest';
import { Sending } from '../../support/clients.ts';
import { decodedFrames } from '../../support/programs.ts';
import { onBothDeployments } from '../../support/stack.ts';

onBothDeployments('watching', (newRoom) => {
  it('starts at the newest or oldest join fragment, and goes on live with no seam', async () => {
    const room = newRoom();
    const session = await room.sharing({ timeline: 'one' });
    await session.play(40, 80);
    await session.play(150, 155);
    const latest = await room.joined();
    const oldest = await room.joined({ startFrom: 'oldest', edge: room.stack.edges.at(-1) });

    for (const frame of range(155, 165)) await session.play(frame, frame + 1);

    expect(await session.seenBy(latest)).toEqual(['init', ...range(40, 55)]);
    expect(await session.seenBy(oldest)).toEqual(['init', ...range(35, 55)]);
    expect(await latest.wait('init')).toMatchObject({
      ...{ stream: 'screen', timeline: 'one', mimeType: 'video/mp4; codecs="avc1.42c015"' },
      init: desktop.init.toString('base64'),
    });
    const times = oldest.all('fragment').map((each) => each.time);
    expect(times).toEqual(times.toSorted());
    expect(latest.all('fragment')[0]).toMatchObject({ isJoin: true, duration: 200 });
  });

  it('sends the init segment at once when there is no join fragment, and media from the requested keyframe', async () => {
    const room = newRoom();
    const session = await room.sharing();
    await session.play(1, 5);
    const proctor = await room.joined();
    await Promise.all([proctor.wait('init'), session.client.wait('keyframe.request')]);

    await session.play(75, 77);

    expect(await session.seenBy(proctor)).toEqual(['init', 4, 5]);
  });

  it('goes on where another edge stopped, or announces the skip', async () => {
    const room = newRoom();
    const session = await room.sharing();
    await session.play(0, 5, 60_000);
    await session.play(70, 80);
    const edge = room.stack.edges.at(-1);

    const near = await room.joined({ edge, after: { [session.id]: 6 } });
    const far = await room.joined({ edge, after: { [session.id]: 2 } });

    expect(await session.seenBy(near)).toEqual(['init', ...range(7, 15)]);
    expect(await session.seenBy(far)).toEqual(['init', 'skip 3-10', ...range(10, 15)]);
  });

  it('tells a returning Proctor that its session has ended meanwhile, and where', async () => {
    const room = newRoom();
    const witness = await room.joined();
    const [closed, dropped] = [await room.sharing(), await room.sharing({ stream: 'screen-2' })];
    await Promise.all([closed.play(0, 4), dropped.play(0, 4)]);
    await witness.wait('fragment', { session: closed.id, sequence: 3 });
    await closed.close();
    dropped.client.socket.terminate();
    await until('both to end', () => witness.all('collection').at(-1).streams.length === 0);

    const proctor = await room.joined({ after: { [closed.id]: 1, [dropped.id]: 1 } });
    await proctor.wait('ended', { reason: 'closed' });

    expect(proctor.story(closed)).toEqual(['init', 2, 3, 'closed']);
    expect(proctor.inbox.filter((each) => each.session === dropped.id)).toMatchObject([
      { reason: 'disconnected', next: 4 },
    ]);
  });

  it('lets a join stand for a Sentinel that is yet to come, until it is left', async () => {
    const room = newRoom();
    const [proctor, witness] = [await room.joined(), await room.joined()];
    await proctor.wait('error', { code: 'unknown_sentinel', room: room.id, sentinel: 'student' });

    const session = await room.sharing();
    await session.play(0, 80);
    await session.seenBy(proctor);
    proctor.send({ type: 'leave', room: room.id, sentinel: 'student' });
    await proctor.sync();
    await session.play(80, 82);
    await session.seenBy(witness);
    await proctor.sync();

    expect(proctor.story(session)).toEqual(['init', ...range(0, 80)]);
  });

  it('tells of a disconnect, and goes on with no repeat when the session resumes', async () => {
    const room = newRoom();
    const proctor = await room.joined();
    const session = await room.sharing({}, { name: 'Ünal <b>' });
    await session.play(0, 5);
    session.client.socket.terminate();
    await proctor.wait('presence', { online: false, name: 'Ünal <b>' });
    await (await room.joined()).wait('error', { code: 'sentinel_offline' });

    await room.resume(session);
    for (const sequence of range(session.next, 5)) session.resend(sequence);
    await session.play(5, 7);

    expect(await session.seenBy(proctor)).toEqual(['init', ...range(0, 5), 'disconnected', 'init', 5, 6]);
    expect(proctor.all('presence').map((each) => each.online)).toEqual([true, false, true]);
  });

  it('goes on across a change of resolution, and records both sessions', async () => {
    const room = newRoom();
    const small = await room.sharing();
    await small.play(0, 3);
    const proctor = await room.joined();
    await small.seenBy(proctor);

    const large = await new Sending({ clip: loadClip('desktop-1080p.mp4') }).open(small.client);
    await large.play(0, 3);

    expect(await large.seenBy(proctor)).toEqual(['init', 0, 1, 2]);
    expect(proctor.story(small)).toEqual(['init', 0, 1, 2, 'replaced']);
    expect(proctor.all('collection').map(({ version, streams }) => [version, streams[0].caps.height])).toEqual([
      [1, 270],
      [2, 1080],
    ]);
    await Promise.all([small.close(), large.close(), proctor.wait('ended', { reason: 'closed' })]);
    await Promise.all([room.expectRecorded(small), room.expectRecorded(large)]);
  });

  it("delivers a keyframe that is larger than the broker's limit, to an early and a late Proctor", async () => {
    const room = newRoom();
    const early = await room.joined();
    const session = await room.sharing();
    for (const frame of [0, 1]) session.push(padded(desktop.fragments[frame], 5_000_000));
    await session.play(2, 3);
    const late = await room.joined({ edge: room.stack.edges.at(-1) });

    for (const proctor of [early, late]) expect(await session.seenBy(proctor)).toEqual(['init', 0, 1, 2]);
    await room.expectRecorded(session);
  });

  it('sends only what is selected, and does not interrupt a stream that stays selected', async () => {
    const room = newRoom();
    const screen = await room.sharing();
    const second = await new Sending({ stream: 'screen-2', tags: { label: 'Left' } }).open(screen.client);
    await new Sending({ stream: 'screen-thumb', alternateOf: 'screen' }).open(screen.client);
    for (const session of [screen, second]) await session.play(0, 2);
    const proctor = await room.joined();
    const select = (...streams) =>
      proctor.send({ type: 'select', room: room.id, sentinel: 'student', streams }) ?? proctor.sync();
    await screen.seenBy(proctor);

    await select('screen', 'screen-thumb');
    await select('nothing');
    await select('screen', 'screen-2');
    await screen.play(2, 3);
    await Promise.all([screen.seenBy(proctor), second.seenBy(proctor)]);
    await select('screen-2');
    for (const session of [screen, second]) await session.play(session.sent.length, 4);

    expect(await second.seenBy(proctor)).toEqual(['init', 0, 1, 2, 3]);
    expect(proctor.story(screen)).toEqual(['init', 0, 1, 2]);
    expect(proctor.all('error').map((each) => each.code)).toEqual(['exclusive_streams', 'unknown_stream']);
    expect(proctor.all('selected').map((each) => each.streams)).toEqual([
      ['screen'],
      ['screen', 'screen-2'],
      ['screen-2'],
    ]);
    expect((await proctor.wait('collection')).streams).toMatchObject([
      { id: 'screen', type: 'video', flags: ['select'], caps: { width: 480 } },
      { id: 'screen-2', tags: { label: 'Left' }, flags: [] },
      { id: 'screen-thumb', alternateOf: 'screen', flags: ['unselect'] },
    ]);
  });

  it('gives a stream with several tracks a collection of its own', async () => {
    const room = newRoom();
    await room.sharing({ stream: 'camera', clip: loadClip('encoders/ffmpeg-video-and-aac.mp4') });

    const proctor = await room.joined();

    expect((await proctor.wait('collection')).streams).toMatchObject([{ id: 'camera', type: 'container' }]);
    expect((await proctor.wait('collection', { upstream: 'camera' })).streams).toMatchObject([
      { id: 'camera/1', type: 'video' },
      { id: 'camera/2', type: 'audio', caps: { sampleRate: 48_000 } },
    ]);
  });

  it('clamps a frame rate and passes it on', async () => {
    const room = newRoom();
    const [sentinel, proctor] = [await room.sentinel(), await room.joined()];

    for (const fps of [60, 0, 2]) proctor.send({ type: 'fps.set', room: room.id, sentinel: 'student', fps });
    await sentinel.wait('fps.change', { fps: 2 });

    expect(sentinel.all('fps.change').map((each) => each.fps)).toEqual([5, 0.2, 2]);
  });

  it('lists a room, where a Sentinel is online while it has any connection', async () => {
    const room = newRoom(`Maths/7b ?#% ${'😀'.repeat(115)}`);
    const get = async (path) => (await room.fetch(room.stack.edges.at(-1), path)).json();
    const [first] = await Promise.all(
      room.stack.ingests.concat(room.stack.ingests).map((ingest) => room.sentinel({ ingest })),
    );
    const leaver = await room.sentinel({ sub: 'leaver' });
    for (const client of [first, leaver]) client.socket.close();

    await until('one to be online', async () => (await get('/v1/rooms')).rooms[0].online === 1);

    expect(await get('/v1/rooms')).toEqual({ rooms: [{ room: room.id, online: 1 }] });
    const { sentinels } = await get(`/v1/rooms/${room.path}`);
    expect(Object.fromEntries(sentinels.map((each) => [each.name, each.online]))).toEqual({
      student: true,
      leaver: false,
    });
  });

  it('serves the live session as one MP4 that ends with it', async () => {
    const room = newRoom();
    const live = (stream) => room.fetch(room.stack.edges[0], `/v1/live/${room.path}/student/${stream}.mp4`);
    expect((await (await live('screen')).json()).code).toBe('unknown_sentinel');
    const session = await room.sharing();
    await session.play(0, 10);
    await session.seenBy(await room.joined());
    expect((await (await live('camera')).json()).code).toBe('unknown_stream');

    const response = await live('screen');
    await session.play(10, 20);
    await session.close();

    expect(Buffer.from(await response.arrayBuffer()).equals(session.bytes)).toBe(true);
  });

  it.skipIf(lacks('ffmpeg'))('lets ffmpeg decode the live MP4', async () => {
    const room = newRoom();
    const session = await room.sharing({ canKeyframe: false });
    await session.play(70, 149);
    const url = `${room.stack.edges[0].url}/v1/live/${room.path}/student/screen.mp4?token=${await room.token('proctor')}`;

    expect(await decodedFrames(url, '-frames:v', '10')).toBe(10);
  });
});
