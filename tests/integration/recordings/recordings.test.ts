import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { digest } from '@invigil/shared';
import { desktop, lacks, range, retimed } from '@invigil/testing';
import { expect, it } from 'vitest';
import { Client } from '../../support/clients.ts';
import { decodedFrames } from '../../support/programs.ts';
import { onBothDeployments, ownStack, Stack } from '../../support/stack.ts';

/** Uploads `count` frames, which start exactly 200 ms apart. */
async function recorded(room, count) {
  const sent = range(0, count).map((index) => retimed(desktop.fragments[index % 300], index));
  await room.upload(Buffer.concat([desktop.init, ...sent]));
  const listed = await room.listed({ fragments: count, closed: true });
  const file = (from, to) => Buffer.concat([desktop.init, ...sent.slice(from, to)]);
  return { sent, listed, file, path: `/${listed.session}`, timeOf: (index) => listed.startTime + index * 200 };
}

onBothDeployments('a recording', (newRoom) => {
  it('is listed, oldest first, and can be picked by Sentinel', async () => {
    const room = newRoom();
    const newer = await room.sharing({ timeline: 't' }, { sub: 'b', name: 'Student B' });
    const older = await room.sharing({}, { sub: 'a' });
    await Promise.all([newer.play(0, 2), older.play(0, 2, 60_000)]);
    await Promise.all([room.expectRecorded(newer), room.expectRecorded(older)]);

    expect((await room.json('')).sessions.map((each) => each.sentinel)).toEqual(['a', 'b']);
    const { sessions } = await room.json('?sentinel=b');
    expect(sessions).toMatchObject([
      {
        session: newer.id,
        name: 'Student B',
        stream: 'screen',
        timeline: 't',
        bytes: newer.bytes.length,
        closed: false,
      },
    ]);
    expect(sessions[0].endTime - sessions[0].startTime).toBeGreaterThanOrEqual(400);
  });

  it('lists its fragments in pages, and by time', async () => {
    const room = newRoom();
    const { path, sent, timeOf } = await recorded(room, 2100);

    const first = await room.json(`${path}/fragments?from=${timeOf(10)}&to=`);
    const second = await (await room.fetch(room.stack.archives[0], first.next)).json();
    const few = await room.json(`${path}/fragments?from=${timeOf(74) + 1}&to=${timeOf(76)}`);

    expect([...first.fragments, ...second.fragments].map((each) => each.sequence)).toEqual(range(10, 2100));
    expect([second.next, few.fragments.length]).toEqual([undefined, 2]);
    expect(few.fragments[0]).toEqual({
      ...{ sequence: 75, startTime: timeOf(75), duration: 200, framerate: 5, isJoin: true },
      offset: desktop.init.length + Buffer.concat(sent.slice(0, 75)).length,
      bytes: sent[75].length,
    });
  });

  it('is served from the join fragment at or before a time', async () => {
    const room = newRoom();
    const { path, file, timeOf } = await recorded(room, 200);
    const expectPart = async (query, from, to) =>
      expect((await room.bytes(`${path}/media.mp4?${query}`)).equals(file(from, to)), query).toBe(true);

    await expectPart(`from=${timeOf(100)}&to=${timeOf(160)}`, 75, 161);
    await expectPart(`from=${timeOf(75)}`, 75, 200);
    await expectPart(`from=${timeOf(75) - 1}&to=${timeOf(80)}`, 0, 81);
    await expectPart('from=1&to=2', 0, 0);
  });

  it('honours Range, also across the seam after the init segment', async () => {
    const room = newRoom();
    const { path, file, timeOf } = await recorded(room, 100);
    const whole = file(75, 100);
    const get = (range, method) =>
      room.recording(`${path}/media.mp4?from=${timeOf(80)}`, { headers: { range }, method });

    for (const [range, start, end] of [
      ['bytes=10-2000', 10, 2001],
      ['bytes=3000-', 3000, whole.length],
      ['bytes=-7', whole.length - 7, whole.length],
    ]) {
      const response = await get(range);
      expect([response.status, response.headers.get('content-range')]).toEqual([
        206,
        `bytes ${start}-${end - 1}/${whole.length}`,
      ]);
      expect(Buffer.from(await response.arrayBuffer()).equals(whole.subarray(start, end))).toBe(true);
    }
    expect((await get(`bytes=${whole.length}-`)).status).toBe(416);
    expect((await get('', 'HEAD')).headers.get('content-length')).toBe(String(whole.length));
  });

  it('answers for its parts, and says what is not there', async () => {
    const room = newRoom();
    const { path, sent } = await recorded(room, 5);
    const codeOf = async (each) => (await room.json(each)).code;

    expect((await room.bytes(`${path}/init.mp4`)).equals(desktop.init)).toBe(true);
    expect((await room.bytes(`${path}/000004.m4s`)).equals(sent[4])).toBe(true);
    const absent = [
      `${path}/000005.m4s`,
      `${path}/x.m4s`,
      `${path}/3-1.m4s`,
      `${path}/other`,
      `/${randomUUID()}/init.mp4`,
    ];
    expect(await Promise.all(absent.map(codeOf))).toEqual(absent.map(() => 'not_found'));
    expect(await codeOf(`${path}/media.mp4?from=noon`)).toBe('bad_message');
    expect((await newRoom().json(`${path}/init.mp4`)).code).toBe('not_found');
  });

  it.skipIf(lacks('ffmpeg'))('is an HLS playlist that only grows, and ends when the session does', async () => {
    const room = newRoom();
    const session = await room.sharing();
    const url = `${room.stack.archives[0].url}/v1/recordings/${room.path}/${session.id}/index.m3u8?token=${await room.token('proctor')}`;
    const playlist = async (from, to) => {
      await session.play(from, to);
      await room.expectRecorded(session);
      return (await (await fetch(url)).text()).replace(/#EXT-X-TARGETDURATION.*/, '');
    };

    const [early, late] = [await playlist(0, 10), await playlist(10, 90)];
    await session.close();
    await room.listed({ closed: true });

    expect([late.startsWith(early), late.includes('ENDLIST')]).toEqual([true, false]);
    expect(await decodedFrames(url)).toBe(90);
  });

  it('is deleted with its room, which then takes nothing', async () => {
    const room = newRoom();
    const session = await room.sharing();
    const proctor = await room.joined();
    await session.play(0, 5);
    await room.expectRecorded(session);
    await session.play(5, 10);

    expect((await room.recording('', { method: 'DELETE', role: 'admin' })).status).toBe(204);

    await Promise.all([session.client, proctor].map((client) => client.wait('error', { code: 'room_closed' })));
    const returning = await Client.connect(`${room.stack.ingests.at(-1).url}/v1/ingest`, await room.token('sentinel'));
    await returning.wait('error', { code: 'room_closed' });
    expect((await room.upload(desktop.bytes)).status).toBe(410);
    expect(await room.json('')).toEqual({ sessions: [] });
    expect(readdirSync(`${room.stack.archives[0].data}/rooms`)).not.toContain(digest(room.id));
    const { rooms } = await (await room.fetch(room.stack.edges[0], '/v1/rooms', { role: 'admin' })).json();
    expect(rooms.map((each) => each.room)).not.toContain(room.id);
  });
});

it('knows its rooms, Sentinels and sessions from the disk after a restart', async (test) => {
  const stack = await ownStack(test, Stack.single());
  const room = stack.room();
  const [open, closed] = [await room.sharing(), await room.sharing({}, { sub: 'done' })];
  await Promise.all([open.play(0, 5), closed.play(0, 3).then(() => closed.close())]);

  const { data, stop } = stack.archives[0];
  await stop();
  await stack.add('serve', { INVIGIL_DATA: data });

  expect(await open.client.closed()).toBe(1012);
  const proctor = await room.joined();
  await proctor.wait('error', { code: 'sentinel_offline' });
  const late = await room.sentinel({ sub: 'done' });
  closed.request(late);
  await late.wait('session.closed', { next: 3 });
  expect((await room.resume(open)).next).toBe(5);
  await open.play(75, 77);
  expect(await open.seenBy(proctor)).toEqual(['init', 5, 6]);
  await room.expectRecorded(open);
});
