import { Sentinel } from '@invigil/sentinel';
import { desktop, range, startProxy, until } from '@invigil/shared/testing';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { ownStack, Stack } from './support/stack.ts';

async function start(test, options = {}) {
  const stack = await ownStack(test, Stack.single());
  const link = await startProxy(stack.ingests[0].url);
  const room = stack.room();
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

  it('stops, and says why, when its token is refused', async (test) => {
    const { session } = await start(test, { token: 'nonsense' });

    await expect(session.close()).rejects.toMatchObject({ code: 'unauthorized' });
  });
});
