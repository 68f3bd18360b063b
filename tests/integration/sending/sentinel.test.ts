import { Sentinel } from '@invigil/sentinel';
import { Sender, StreamWriter } from '@invigil/sentinel/delivery';
import { desktop, range, startProxy, until } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { createExam, seeAlerts } from '../../browser/support/share-page.ts';
import { ownStack, Stack } from '../../support/stack.ts';

async function start(test, { hasExam, ...options } = {}) {
  const stack = await ownStack(test, Stack.single());
  const link = await startProxy(stack.ingests[0].url);
  const room = stack.room(hasExam ? (await createExam(stack)).room : undefined);
  const token = () => room.token('sentinel');
  const sentinel = new Sentinel({ url: link.url, token, WebSocket, clock: stack.clock, ...options });
  stack.defer(() => sentinel.stop() ?? link.stop());
  const session = sentinel.open({ stream: 'screen', init: desktop.init });
  const send = (from, to) => range(from, to).map((index) => session.send(desktop.fragments[index]));
  const expected = (count) => ({
    id: session.id,
    sent: { length: count },
    bytes: Buffer.concat([desktop.init, ...desktop.fragments.slice(0, count)]),
  });
  return { stack, link, room, sentinel, session, send, expected };
}

const next = (emitter, name) => new Promise((resolve) => emitter.on(name, resolve));

describe.concurrent('the Sentinel client', () => {
  it.for(['cut', 'silence'])(
    'loses nothing when its link is %s for a while, and dates it truly',
    async (fault, test) => {
      const { stack, link, room, sentinel, session, send, expected } = await start(test);
      const proctor = await room.joined();
      send(0, 10);
      await proctor.wait('fragment', { sequence: 9 });

      link[fault]();
      const noticed = next(sentinel, 'disconnected');
      send(10, 20);
      const capturedAt = stack.clock.now();
      await Promise.all([stack.clock.skip(16_000), noticed]);
      link.mend();
      await session.close();

      await room.expectRecorded(expected(20));
      const { fragments } = await room.json(`/${session.id}/fragments`);
      expect(Math.abs(fragments[19].startTime - capturedAt)).toBeLessThan(5000);
      expect(sentinel.unstoredBytes).toBe(0);
    },
  );

  it('delivers more sessions after an outage than may be open at once', async (test) => {
    const { link, room, sentinel, session } = await start(test);
    link.cut();

    const closing = range(0, 20).map(() => {
      const each = sentinel.open({ stream: 'screen', init: desktop.init });
      each.send(desktop.fragments[0]);
      return each.close();
    });
    link.mend();
    await Promise.all([session.close(), ...closing]);

    expect((await room.json('')).sessions).toHaveLength(20);
  });

  it('passes on requests for a keyframe and a frame rate', async (test) => {
    const { room, sentinel, session, send } = await start(test);
    const [keyframe, fps] = [next(session, 'keyframe'), next(sentinel, 'fps')];

    send(1, 2);
    await keyframe;
    (await room.joined()).send({ type: 'fps.set', room: room.id, sentinel: 'student', fps: 1 });

    expect(await fps).toBe(1);
  });

  it('delivers what it has and stops when another connection takes its stream', async (test) => {
    const { room, session, send, expected } = await start(test);
    const failed = next(session, 'error');
    send(0, 5);
    await (await room.joined()).wait('init');

    await room.sharing();

    expect((await failed).code).toBe('superseded');
    expect(() => send(5, 6)).toThrow(/Do not go live again/);
    await session.close();
    await room.expectRecorded(expected(5));
  });

  it('refuses more than it may keep, until that is stored', async (test) => {
    const { sentinel, send } = await start(test, { maxUnstoredBytes: 100 });
    send(0, 1);

    expect(() => send(1, 2)).toThrow(/waiting to be stored/);
    await until('room', () => sentinel.hasRoomFor(5000));
  });

  it('tells Proctors its alerts, and again after a reconnect', async (test) => {
    const { link, room, sentinel } = await start(test);
    const proctor = await room.joined();
    sentinel.setAlerts(['black_frames']);
    await seeAlerts(proctor, 'black_frames');

    link.cut();
    await proctor.wait('presence', { online: false });
    link.mend();

    await seeAlerts(proctor, 'black_frames');
  });

  it('learns after an outage that the exam has ended, and delivers a session that the server never saw', async (test) => {
    const { stack, link, room, sentinel, session, send, expected } = await start(test, { hasExam: true });
    link.cut();
    const ended = next(sentinel, 'ended');
    send(0, 5);

    await room.fetch(stack.edges[0], `/v1/exams/${room.path}/end`, { role: 'admin', method: 'POST' });
    link.mend();
    await ended;

    expect(() => sentinel.open({ stream: 'screen', init: desktop.init })).toThrow(/ended/);
    await session.close();
    await room.expectRecorded(expected(5));
  });

  it('stops, and says why, when its token is refused', async (test) => {
    const { session } = await start(test, { token: 'nonsense' });

    await expect(session.close()).rejects.toMatchObject({ code: 'unauthorized' });
  });
});

describe.concurrent('a captured stream', () => {
  async function startCapture(test, options = {}) {
    const stack = await ownStack(test, Stack.single());
    const link = await startProxy(stack.ingests[0].url);
    const room = stack.room();
    const token = await room.token('sentinel');
    const sender = new Sender({ url: link.url, token, WebSocket, clock: stack.clock, ...options });
    stack.defer(() => sender.stop() ?? link.stop());
    await next(sender, 'connected');
    const [screen, thumb] = [{ stream: 'screen' }, { stream: 'screen-thumb', alternateOf: 'screen' }].map(
      (stream) => new StreamWriter(sender, stream),
    );
    const write = (writer) => writer.write({ init: desktop.init, media: desktop.fragments[0], isJoin: true, ageMs: 0 });
    const cut = () => Promise.all([next(sender, 'disconnected'), link.cut()]);
    const mend = () => Promise.all([next(sender, 'connected'), link.mend()]);
    return { stack, link, room, sender, screen, thumb, write, cut, mend };
  }

  it('is live at once in a new session after a long outage, with the old one delivered unseen', async (test) => {
    const { stack, room, sender, screen, thumb, write, cut, mend } = await startCapture(test);
    const proctor = await room.joined();
    for (const writer of [screen, thumb]) write(writer);
    const [old] = sender.sessions;
    await proctor.wait('fragment', { session: old.id });

    await cut();
    for (const writer of [screen, thumb]) write(writer);
    await stack.clock.skip(20_000);
    screen.tick();
    expect(sender.sessions.map(({ stream }) => stream)).toEqual(['screen']);
    await Promise.all([next(screen, 'keyframe'), mend()]);
    write(screen);

    await proctor.wait('fragment', { session: sender.sessions[1].id });
    await room.listed({ session: old.id, fragments: 2 });
    expect(proctor.all('fragment', { session: old.id })).toHaveLength(1);
  });

  it('gives up its oldest backlog at the limit, and says how much', async (test) => {
    const bytes = desktop.fragments[0].length + 32;
    const { room, sender, screen, write, cut, mend } = await startCapture(test, { maxUnstoredBytes: 3 * bytes });
    const lost = [];
    sender.on('lost', (each) => lost.push(each));
    await cut();

    const sessions = range(0, 5).map(() => write(screen) ?? sender.sessions.at(-1).id);
    await mend();

    expect(lost).toEqual([bytes, bytes]);
    for (const session of sessions.slice(2)) await room.listed({ session });
    expect((await room.json('')).sessions).toHaveLength(3);
  });

  it('shows by its alternate how far the uplink is behind', async (test) => {
    const { stack, link, sender, thumb, write } = await startCapture(test);
    write(thumb);
    const [session] = sender.sessions;
    await next(session, 'stored');
    expect(session.delayMs).toBe(0);

    link.silence();
    write(thumb);
    stack.clock.advance(5000);

    expect(session.delayMs).toBeGreaterThanOrEqual(5000);
  });
});
