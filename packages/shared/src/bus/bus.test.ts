// The contract that both brokers keep.
import { randomBytes, randomUUID } from 'node:crypto';
import { systemClock as clock } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import { fragment, lacksBrokers, range, sessionInfo, startNats, testLog, until } from '@invigil/testing';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { MemoryStore } from '../registry/memory-store.ts';
import { Registry } from '../registry/registry.ts';
import { Bus } from './bus.ts';
import { MemoryBroker } from './memory-broker.ts';
import { NatsBroker } from './nats/nats-broker.ts';
import { keys } from './subjects.ts';

const adapters = {
  async memory() {
    const broker = new MemoryBroker();
    return { connect: () => broker, stop() {} };
  },
  async nats() {
    const { url, stop } = await startNats();
    return { connect: () => new NatsBroker({ url, clock, log: testLog() }), stop };
  },
};

const update = (room, serial, events = []) => ({ room, ingest: 'a', serial, isComplete: false, events });
const recordOf = (room, sequence, frame = undefined) => {
  const fragments = [{ ...fragment({ sequence }), ...(frame && { frame }) }];
  return { info: sessionInfo({ room }), init: Buffer.from('init'), fragments, isClosed: false };
};

for (const [name, start] of Object.entries(adapters)) {
  describe.skipIf(name === 'nats' && lacksBrokers)(`the bus on ${name}`, () => {
    let server;
    let cleanups;
    beforeEach(async () => {
      server = await start();
      cleanups = [server.stop];
    });
    afterEach(async () => {
      for (const cleanup of cleanups.reverse()) await cleanup();
    });

    /** The bus of one more process. */
    async function join(backup = undefined) {
      const broker = server.connect();
      const bus = new Bus(broker, { clock, log: testLog() }, backup);
      cleanups.push(() => broker.close());
      await bus.ready();
      return bus;
    }

    /** An answer from `other` proves that the broker knows all that `bus` has subscribed to. */
    async function roundTrip(bus, other) {
      const id = randomUUID();
      const stop = other.ingests.serve(id, { announce: async () => {} });
      await until('a heartbeat', () => bus.ingests.ids().includes(id));
      await bus.ingests.at(id).announce('');
      stop();
    }

    async function startArchive(id, { store = async () => {}, holds = () => false, backup } = {}) {
      const bus = await join(backup);
      const stopping = new AbortController();
      const stored = [];
      const stopServing = bus.archives.serve(id, { holds: async (room) => holds(room) });
      const storeQueued = async (batch) => {
        await store(batch);
        stored.push(...batch.flatMap(({ info, fragments }) => fragments.map((each) => ({ ...each, room: info.room }))));
      };
      const writer = { storeQueued, store: (each) => storeQueued([each]).then(() => ({ next: 1 })) };
      const consuming = bus.shards.serve(id, writer, stopping.signal);
      const stop = async () => {
        stopping.abort();
        stopServing();
        await consuming;
      };
      cleanups.push(stop);
      await until('the archive to have a shard', async () =>
        (await bus.placements.archives()).some((each) => each.id === id),
      );
      return { bus, stored, stop };
    }

    /** Sends a record as an ingest does: to the archive or else to its queue, until one of them takes it. */
    const record = (bus, room, ...rest) =>
      until('storage', async () => {
        const each = recordOf(room, ...rest);
        try {
          if (!(await bus.shards.store(each))) await bus.shards.enqueue(room, [each]);
          return true;
        } catch {
          return false;
        }
      });

    it("delivers a room's updates in order, to its subscribers alone, whatever the room is called", async () => {
      const [ingest, edge] = await Promise.all([join(), join()]);
      const heard = { 'a.b *>': [], a: [], gone: [] };
      const cancels = Object.keys(heard).map((room) => edge.onUpdate(room, ({ serial }) => heard[room].push(serial)));
      cancels[2]();
      await roundTrip(edge, ingest);

      ingest.publisherFor('gone')(update('gone', 0));
      for (const serial of range(0, 100)) ingest.publisherFor('a.b *>')(update('a.b *>', serial));
      await until('all updates', () => heard['a.b *>'].length === 100);

      expect(heard).toEqual({ 'a.b *>': range(0, 100), a: [], gone: [] });
    });

    it("carries a fragment that is larger than the broker's limit, live and to storage", async () => {
      const archive = await startArchive('one');
      const [ingest, edge] = await Promise.all([join(), join()]);
      const frame = randomBytes(5_000_000);
      const heard = {};
      edge.onUpdate('room', ({ events }) => Object.assign(heard, events[0]));
      await roundTrip(edge, ingest);

      ingest.publisherFor('room')(update('room', 0, [{ fragment: { frame } }]));
      await record(ingest, 'room', 0, frame);
      await until('both copies', () => heard.fragment && archive.stored[0]);

      expect([frame.equals(heard.fragment.frame), frame.equals(archive.stored[0].frame)]).toEqual([true, true]);
    });

    it('knows the ingests that were there before it, calls them, and forgets one that leaves', async () => {
      const ingest = await join();
      const stop = ingest.ingests.serve('old', {
        online: async (rooms) => rooms,
        announce: () => Promise.reject(new InvigilError('room_closed', 'It is over.')),
      });
      const edge = await join();
      await until('the ingest', () => edge.ingests.ids().includes('old'));

      expect(await edge.ingests.askAll((peer) => peer.online(['x']))).toEqual({ answers: [['x']], failures: [] });
      await expect(edge.ingests.at('old').announce('x')).rejects.toMatchObject({ code: 'room_closed' });
      stop();
      await until('it to be forgotten', () => edge.ingests.ids().length === 0);
      await expect(edge.ingests.at('old').online()).rejects.toMatchObject({ code: 'unavailable' });
    });

    it.skipIf(name === 'memory')('passes a queue on in order, though storage fails now and then', async () => {
      let calls = 0;
      const archive = await startArchive('one', { store: async () => expect(calls++ % 4).not.toBe(0) });
      const ingest = await join();

      for (const sequence of range(0, 10)) await ingest.shards.enqueue('room', [recordOf('room', sequence)]);

      expect(await archive.bus.shards.catchUp('one', 10_000)).toBe('caught-up');
      expect([...new Set(archive.stored.map((each) => each.sequence))]).toEqual(range(0, 10));
    });

    it.skipIf(name === 'memory')('says that a queue is behind while its archive cannot store it', async () => {
      const archive = await startArchive('one', { store: () => Promise.reject(new Error('the disk is full')) });
      await archive.bus.shards.enqueue('room', [recordOf('room', 0)]);

      expect(await archive.bus.shards.catchUp('one', 600)).toBe('behind');
    });

    it('remembers the rooms of an archive that is away when the broker loses its data', async () => {
      const store = new MemoryStore(clock);
      cleanups.push(() => store.close());
      const backup = new Registry(store, { clock, log: testLog() });
      const away = await startArchive('away', { backup });
      const rooms = range(0, 8).map((index) => `room-${index}`);
      for (const room of rooms) await away.bus.placements.of(room);
      await away.stop();
      const broker = server.connect();
      cleanups.push(() => broker.close());
      await broker.recording.connected;
      for (const key of [keys.shards, ...rooms.map(keys.placement)]) await broker.erase(key);

      const { bus } = await startArchive('other', { backup });

      for (const room of rooms) expect(await bus.placements.of(room)).toEqual({ shard: 0, archive: 'away' });
      expect(await bus.placements.archives()).toMatchObject([{ id: 'away', isUp: false }, { id: 'other' }]);
    });

    it('keeps a room on its shard when others are added, and gives new rooms to all', async () => {
      const first = await startArchive('one');
      const ingest = await join();
      const rooms = range(0, 12).map((index) => `old-${index}`);
      for (const room of rooms) await record(ingest, room, 0);
      const second = await startArchive('two');
      await until('the second archive', () => ingest.archives.ids().length === 2);

      for (const room of rooms) await Promise.all([record(ingest, room, 1), record(ingest, `new-${room}`, 0)]);
      await until('all records', () => first.stored.length + second.stored.length === 36);

      const kinds = ({ stored }) => [...new Set(stored.map(({ room }) => room.slice(0, 3)))].sort();
      expect([kinds(first), kinds(second)]).toEqual([['new', 'old'], ['new']]);
    });

    it('gives a room that it does not know to the archive that holds it', async () => {
      await startArchive('one');
      const holder = await startArchive('two', { holds: () => true });
      const ingest = await join();
      await until('both archives', () => ingest.archives.ids().length === 2);

      for (const room of range(0, 8)) await record(ingest, `room-${room}`, 0);

      await until('all eight at the holder', () => holder.stored.length === 8);
      expect((await ingest.placements.archives()).map(({ id }) => id)).toEqual(['one', 'two']);
    });

    it.skipIf(name === 'memory')(
      'delivers what was sent before any archive ran, or while its archive was away',
      async () => {
        const ingest = await join();
        const early = record(ingest, 'room', 0);
        const before = await startArchive('one');
        await early;
        await until('the early record', () => before.stored.length > 0);
        await before.stop();

        const late = record(ingest, 'room', 1);
        const after = await startArchive('one');
        await late;

        await until('the late record', () => after.stored.length > 0 && after.stored.at(-1).sequence === 1);
        expect(before.stored.map((each) => each.sequence)).toEqual([0]);
      },
    );
  });
}
