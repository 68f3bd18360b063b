// These tests run the player against the real services, without a display.

import { readdirSync, writeFileSync } from 'node:fs';
import { LiveClient, LiveSource, memoryStore, Player, RecordingSource, RoomPlayer } from '@invigil/player';
import { digest } from '@invigil/shared';
import { loadClip, range, startProxy, until } from '@invigil/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { Sending } from '../../support/clients.ts';
import { ownStack, Stack } from '../../support/stack.ts';

let stack;
beforeAll(async () => {
  stack = await Stack.single({ INVIGIL_WINDOW_SECONDS: '120' });
});
afterAll(() => stack.stop());

async function connect(test, room, url = stack.edges[0].url) {
  const client = new LiveClient({ url, WebSocket, token: await room.token('proctor') });
  test.onTestFinished(() => client.close());
  return client;
}

function watched(test, player) {
  const events = { selected: [], collection: [], gap: [], error: [], state: [], buffering: [] };
  for (const [name, list] of Object.entries(events)) player.on(name, (event) => list.push(event));
  test.onTestFinished(() => player.close());
  const has = (what, isSo) =>
    until(
      () =>
        `${what}: ${player.state} ${JSON.stringify([player.selected, player.queryBuffering(), events.error.map(String)])}`,
      isSo,
    );
  return {
    player,
    events,
    has,
    selects: (...ids) => has(`the selection ${ids}`, () => player.selected.join() === ids.join()),
  };
}

async function live(test, room, { url, ...options } = {}) {
  const source = new LiveSource(await connect(test, room, url), { room: room.id, sentinel: 'student' });
  return { source, ...watched(test, new Player({ source, store: memoryStore(), ...options })) };
}

async function recorded(test, room, options = {}) {
  const source = new RecordingSource({
    url: stack.archives[0].url,
    token: await room.token('proctor'),
    room: room.id,
    sentinel: 'student',
  });
  return { source, ...watched(test, new Player({ source, ...options })) };
}

const span = (player) => player.queryBuffering().stop - player.queryBuffering().start;

it('a client that selects a stream while it is away gets it when it comes', async (test) => {
  const room = stack.room();
  const screen = await room.sharing();
  const client = await connect(test, room);
  const selections = [];
  const receiver = { fragment() {}, selected: (streams) => selections.push(streams.join()) };
  const joined = client.join({ room: room.id, sentinel: 'student' }, receiver);
  await until('the screen', () => selections.length === 1);

  joined.select(['screen-thumb']);
  // The edge answers in order, so it has refused the selection by the time it lists the room.
  await new Promise((resolve) => client.watch(room.id, resolve));
  await new Sending({ stream: 'screen-thumb', alternateOf: 'screen' }).open(screen.client);

  await until('the thumbnail', () => selections.length === 2);
  expect(selections).toEqual(['screen', 'screen-thumb']);
});

describe.concurrent('a live source', () => {
  it('in live mode is at the newest frame, never waits for a watermark, and returns there after a stall', async (test) => {
    const room = stack.room();
    const link = await startProxy(stack.edges[0].url);
    test.onTestFinished(link.stop);
    const session = await room.sharing();
    await session.play(0, 3, 10_200);
    const { player, events, has, source } = await live(test, room, { url: link.url });
    await has('playback', () => player.state === 'playing');

    link.cut();
    await session.play(3, 53);
    link.mend();

    await has('the newest frame', () => span(player) > 10_500 && player.queryBuffering().stop - player.position <= 240);
    expect([events.state, events.buffering.map(({ percent, mode }) => percent + mode)]).toEqual([
      ['buffering', 'playing'],
      ['0live', '100live'],
    ]);
    const position = session.bytes.length - session.clip.init.length;
    expect(await source.queryBuffering()).toMatchObject({ start: position, stop: position, estimatedTotal: -1 });
    expect(() => player.seek(0)).toThrow(/does not apply to mode live/);
  });

  it('in stream mode waits for its watermark, leaves the edge while it is full, and misses nothing', async (test) => {
    const room = stack.room();
    const session = await room.sharing();
    await session.play(0, 3, 14_000);
    const options = {
      mode: 'stream',
      initialBufferingMs: 1000,
      rebufferingMs: 0,
      maxBufferMs: 2000,
      minBufferMs: 1000,
    };
    const { player, events, has } = await live(test, room, options);
    await has('part of the watermark', () => player.queryBuffering().percent > 0);
    expect(player.state).toBe('buffering');

    player.pause();
    await session.play(3, 20, 10_600);
    await has('a pause in filling', () => player.getBufferInfo('video').isFillingPaused);
    await session.play(20, 70, 600);
    player.rate = 16;
    player.play();

    await has('the last frame', () => span(player) > 13_500);
    expect([events.gap, events.error]).toEqual([[], []]);
  });

  it('in timeshift keeps a ring of fixed size, and plays from the archive into it and on to the live edge', async (test) => {
    const room = stack.room();
    const session = await room.sharing();
    const { player, events, has } = await live(test, room, {
      mode: 'timeshift',
      ringBytes: 200_000,
      rebufferingMs: 500,
    });
    await session.play(0, 1, 6000);
    await has('playback', () => player.state === 'playing');
    const startAt = stack.clock.now() - 1000;
    // Eighty seconds of footage are sent with start times that span only four.
    for (const frame of range(1, 400))
      session.push(session.clip.fragments[frame % 300], stack.clock.now() - startAt - frame * 10 + 4000);
    await session.stored();

    const bytes = player.queryBuffering('bytes');
    expect([bytes.stop, bytes.start > 0, bytes.stop - bytes.start <= 200_000]).toEqual([
      session.bytes.length - session.clip.init.length,
      true,
      true,
    ]);
    player.pause();
    player.seek(0);
    player.play();
    await has('all frames', () => player.getBufferInfo('video').frames > 350);
    await has('the live edge', () => player.isLive);
    expect(events.error).toEqual([]);
  });

  it('in timeshift fills what the edge has skipped from the archive', async (test) => {
    const own = await ownStack(test, Stack.single());
    const room = own.room();
    const link = await startProxy(own.edges[0].url);
    test.onTestFinished(link.stop);
    const session = await room.sharing();
    await session.play(0, 5);
    const { player, events, has } = await live(test, room, {
      url: link.url,
      mode: 'timeshift',
      continueDownloadAtPause: true,
    });
    await has('playback', () => span(player) >= 900);
    const { start } = player.queryBuffering();

    link.cut();
    await own.clock.skip(15_000);
    await session.play(5, 80);
    await own.clock.skip(6000);
    await session.stored();
    link.mend();
    await has('two ranges', () => player.queryBuffering().ranges.length === 2);
    player.pause();
    player.seek(start);

    await has('every frame', () => player.getBufferInfo('video').frames === 79);
    expect([events.gap, events.error]).toEqual([[], []]);
  });
});

describe.concurrent('selection', () => {
  async function sharingAll(room, streams) {
    const client = await room.sentinel();
    const sessions = {};
    for (const [stream, fields] of Object.entries(streams)) {
      sessions[stream] = await new Sending({ stream, ...fields }).open(client);
      await sessions[stream].play(0, 10);
    }
    return sessions;
  }

  it('takes any subset, refuses two renditions, and gets from the edge only what it plays', async (test) => {
    const room = stack.room();
    const sessions = await sharingAll(room, { screen: {}, 'screen-2': {}, thumb: { alternateOf: 'screen' } });
    const { player, has, selects, source } = await live(test, room);
    const received = async () => (await source.queryBuffering()).stop / Buffer.concat(sessions.screen.sent).length;
    await selects('screen');
    await has('one stream', async () => (await received()) === 1);

    expect(() => player.select(['screen', 'thumb'])).toThrow(/renditions of one stream/);
    player.select(['screen', 'screen-2']);
    await has('two streams', async () => (await received()) === 2);
    player.select([]);
    await selects();
    player.select(['thumb']);

    await has('the alternate alone', async () => (await received()) === 3 && span(player) > 1500);
  });

  it('carries over by tags and then by default, and a closed stream stays until it has drained', async (test) => {
    const room = stack.room();
    const tags = { label: 'Projector' };
    const sessions = await sharingAll(room, { screen: {}, 'screen-2': { tags } });
    const { player, events, has, selects } = await live(test, room, { mode: 'timeshift', streams: ['screen-2'] });
    await has('playback', () => span(player) > 1500);
    player.pause();
    player.seek(player.queryBuffering().start);

    const heir = await new Sending({ stream: 'screen-3', tags }).open(sessions.screen.client);
    await heir.play(0, 1, 0);
    await sessions['screen-2'].close();
    await has('the new stream', () => player.collections[0].streams.length === 3);
    expect(player.selected).toEqual(['screen-2']);
    player.play();
    await selects('screen-3');
    await has('the live edge', () => player.isLive);
    await heir.close();

    await selects('screen');
    expect(events.collection.map(({ version }) => version)).toEqual(range(1, events.collection.length + 1));
  });

  it('has the room as its top collection', async (test) => {
    const room = stack.room();
    await (await room.sharing({}, { name: 'Ada' })).play(0, 3);
    await room.sentinel({ sub: 'other' });
    const top = new RoomPlayer(await connect(test, room), room.id, () => ({}));
    test.onTestFinished(() => top.close());
    const events = [];
    for (const name of ['collection', 'selected']) top.on(name, (event) => events.push(event));
    await until('the room', () => top.collection);

    top.select(['student']);
    await until('playback', () => top.player('student').state === 'playing');

    expect(events).toMatchObject([
      { id: room.id, streams: [{ id: 'student', type: 'container', tags: { label: 'Ada' } }, { id: 'other' }] },
      { streams: ['student'] },
      { id: 'student', upstream: 'student', streams: [{ id: 'screen' }] },
      { sentinel: 'student', streams: ['screen'] },
    ]);
    expect(top.player('other')).toBeUndefined();
  });

  it('works the same on a recording', async (test) => {
    const room = stack.room();
    const sessions = await sharingAll(room, { screen: {}, camera: {} });
    const clip = loadClip('encoders/ffmpeg-opus.mp4');
    const microphone = await new Sending({ stream: 'microphone', clip }).open(sessions.screen.client);
    for (const [sequence, fragment] of clip.fragments.slice(0, 5).entries())
      microphone.resend(sequence, 2000 - sequence * 400, fragment);
    await sessions.screen.play(10, 30, 0);
    await stack.clock.skip(3600);
    await sessions.screen.play(30, 31, 0);
    for (const session of [...Object.values(sessions), microphone]) await session.close();
    const { player, has, selects } = await recorded(test, room, { paused: true });

    await selects('screen', 'microphone');
    await has('sound', () => player.getBufferInfo('audio').frames > 0);
    player.select(['camera']);
    expect([player.selected, player.getBufferInfo('audio').frames]).toEqual([['camera'], 0]);
    player.play();

    await selects('screen');
  });
});

describe.concurrent('a recording', () => {
  it.for(['stream', 'download'])(
    'in %s mode is one timeline across sessions, with its gaps jumped over',
    async (mode, test) => {
      const room = stack.room();
      const sessions = [];
      for (const endsAgoMs of [600_000, 200]) {
        sessions.push(await room.sharing());
        await sessions.at(-1).play(0, 80, endsAgoMs);
        await sessions.at(-1).close();
      }
      const { player, events, has, source } = await recorded(test, room, { mode });

      player.rate = 16;
      await has('the end', () => player.state === 'ended');

      const [first, second] = (await room.json('')).sessions;
      const gap = { start: first.endTime, end: second.startTime };
      expect([player.timeline, events.gap, events.error]).toEqual([
        { start: first.startTime, end: second.endTime, gaps: [gap] },
        [gap],
        [],
      ]);
      expect((await source.queryBuffering()).stop).toBe(sessions[0].bytes.length * 2);
    },
  );

  it('that is damaged on disk says so, and goes on at the next keyframe', async (test) => {
    const room = stack.room();
    const session = await room.sharing();

    await session.play(0, 80);
    await session.close();
    const folder = `${stack.archives[0].data}/rooms/${digest(room.id)}`;
    const damaged = session.bytes;
    damaged.write('free', damaged.indexOf('tfhd', damaged.indexOf(session.sent[70])));
    writeFileSync(`${folder}/${readdirSync(folder)[0]}/media.mp4`, damaged);

    const { player, events, has } = await recorded(test, room, { paused: true, continueDownloadAtPause: true });

    await has('the rest', () => player.queryBuffering().estimatedTotal === 0);
    expect([events.error.map(({ code }) => code), player.getBufferInfo('video').frames]).toEqual([['bad_media'], 74]);
  });

  it('that is not there, or not open to the token, is an error that says so', async (test) => {
    const room = stack.room();
    const other = Object.assign(stack.room(), { token: () => room.token('proctor') });

    const players = [await recorded(test, room), await recorded(test, other)];

    const errors = await Promise.all(players.map(({ events }) => until('an error', () => events.error[0])));
    expect(errors.map(({ code }) => code)).toEqual(['not_found', 'forbidden']);
  });
});
