// The contract that both stores keep.
import { randomUUID } from 'node:crypto';
import { systemClock } from '@invigil/primitives';
import {
  askRedis,
  lacksBrokers,
  sessionInfo,
  startProxy,
  startRedis,
  TestClock,
  testLog,
  until,
} from '@invigil/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { MemoryStore } from './memory-store.ts';
import { RedisStore } from './redis-store.ts';
import { Registry } from './registry.ts';

const context = { clock: systemClock, log: testLog() };
const newInfo = () => sessionInfo({ session: randomUUID(), room: `a room: ${randomUUID()} *` });
const entry = (info, fields) => ({
  info,
  init: 'aW5pdA==',
  firstEpoch: 1,
  isClosed: false,
  stored: { next: 0 },
  ...fields,
});
const presence = (since, online) => ({ sentinel: 'Ünï:code', name: 'N', online, since });

async function connectRedis(url) {
  const store = new RedisStore({ url, ...context });
  await store.tried;
  return store;
}

for (const name of ['memory', 'redis']) {
  describe.skipIf(name === 'redis' && lacksBrokers)(`the registry on ${name}`, () => {
    let server;
    let store;
    let registry;
    beforeAll(async () => {
      server = name === 'redis' ? await startRedis() : undefined;
      store = server ? await connectRedis(server.url) : new MemoryStore(systemClock);
      registry = new Registry(store, context);
    });
    afterAll(() => Promise.all([store.close(), server?.stop()]));

    it('keeps a session with its init segment, and ignores the late word of an earlier open', async () => {
      const info = newInfo();
      expect(await registry.session(info.session)).toBeUndefined();

      await registry.saveSession(entry(info, { epoch: 1_800_000_000_002 }));
      await registry.saveSession(entry(info, { epoch: 1_800_000_000_001 }));

      expect(await registry.session(info.session)).toEqual(entry(info, { epoch: 1_800_000_000_002 }));
    });

    it('never reopens a closed session', async () => {
      const info = newInfo();

      await registry.saveSession(entry(info, { epoch: 1, isClosed: true }));
      await registry.saveSession(entry(info, { epoch: 2 }));

      expect((await registry.session(info.session)).isClosed).toBe(true);
    });

    it('knows which session went live last on each stream', async () => {
      const info = newInfo();

      await registry.saveLive(info, 2);
      await registry.saveLive({ ...info, session: randomUUID() }, 1);

      expect(await registry.newestLive(info)).toEqual({ session: info.session, epoch: 2 });
      expect(await registry.newestLive({ ...info, stream: 'camera' })).toBeUndefined();
    });

    it('lists rooms, and the newest word of each Sentinel', async () => {
      const { room } = newInfo();

      await registry.savePresence(room, presence(2, false));
      await registry.savePresence(room, presence(1, true));

      expect(await registry.sentinels(room)).toEqual([presence(2, false)]);
      expect(await registry.rooms()).toContain(room);
    });

    it('keeps nothing of a deleted room but that it was deleted', async () => {
      const info = newInfo();
      await registry.saveSession(entry(info, { epoch: 1 }));
      await registry.saveLive(info, 1);
      await registry.savePresence(info.room, presence(1, true));

      await registry.deleteRoom(info.room);

      const left = [registry.session(info.session), registry.newestLive(info), registry.sentinels(info.room)];
      expect(await Promise.all(left)).toEqual([undefined, undefined, []]);
      expect(await registry.rooms()).not.toContain(info.room);
      expect([await registry.isDeleted(info.room), await registry.isDeleted('another')]).toEqual([true, false]);
    });

    it('lets only one of two facts take the place of another, and none that of a fact that is gone', async () => {
      const held = { room: newInfo().room, kind: 'end', id: '', version: 1_800_000_000_001, value: 0 };
      const swap = (value) => registry.swapFact(held, { ...held, version: held.version + value, value });
      expect(await swap(1)).toBe(false);
      await registry.saveFact(held);

      expect(await Promise.all([swap(1), swap(2)])).toEqual([true, false]);
      expect((await registry.fact(held.room, 'end')).value).toBe(1);
    });

    it('lets a table expire', async () => {
      await store.put('brief', 'field', 1, { version: 0, ttlMs: 1 });
      await store.put('lasting', 'field', 1, { version: 0 });

      await until('the table to go', async () => (await store.get('brief', 'field')) === undefined);
      expect(await store.get('lasting', 'field')).toBe(1);
    });
  });
}

it.skipIf(lacksBrokers)('goes on without Redis, and is filled again when Redis is back or empty', async (test) => {
  const server = await startRedis();
  const link = await startProxy(server.url);
  const store = await connectRedis(link.url);
  const clock = new TestClock();
  const registry = new Registry(store, { clock, log: testLog() });
  let fills = 0;
  const filling = registry.keepFilled(async () => void fills++);
  test.onTestFinished(() => Promise.all([filling.stop(), store.close(), link.stop(), server.stop()]));
  const filled = (count) => until('a fill', () => fills >= count || clock.advance(2000));
  await filling.filled;

  link.silence();
  expect(await registry.session(randomUUID())).toBeUndefined();
  await expect(registry.rooms()).rejects.toMatchObject({ code: 'unavailable' });
  link.mend();
  await filled(2);
  await askRedis(server.url, 'FLUSHALL');
  await filled(3);
});
