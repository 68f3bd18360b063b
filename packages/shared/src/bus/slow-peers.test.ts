// What a record waits for when its archive or the broker's stored values hang.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fragment, lacksBrokers, range, sessionInfo, startNats, TestClock, testLog, until } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { Bus } from './bus.ts';
import { NatsBroker } from './nats/nats-broker.ts';

const record = {
  info: sessionInfo({ room: 'room' }),
  init: Buffer.from('init'),
  fragments: [fragment({ sequence: 0 })],
};

/** Starts an ingest's bus and an archive's. Their clock stands still once the room is placed. */
async function start(test, store) {
  const [nats, clock, stopping] = [await startNats(), new TestClock(), new AbortController()];
  const context = { clock, log: testLog() };
  const stopFlowing = clock.flow();
  const brokers = range(0, 2).map(() => new NatsBroker({ url: nats.url, ...context }));
  const [ingest, archive] = brokers.map((broker) => new Bus(broker, context));
  test.onTestFinished(async () => {
    stopping.abort();
    const stop = clock.flow();
    await Promise.all(brokers.map((broker) => broker.close())).finally(stop);
    await nats.stop();
  });
  await archive.ready();
  void archive.shards.serve('one', { store }, stopping.signal);
  await until('a shard', async () => (await archive.placements.archives()).length > 0);
  await ingest.ready();
  await ingest.placements.of('room');
  stopFlowing();
  return { ingest, clock, nats };
}

describe.skipIf(lacksBrokers).concurrent('a record', () => {
  it('does not wait for an archive that has just left other records unanswered', async (test) => {
    let asked = 0;
    const { ingest, clock } = await start(test, () => new Promise(() => asked++));
    const receipts = Promise.all(range(0, 100).map(() => ingest.shards.store(record)));
    await until('the first records to arrive', () => asked === 32);

    clock.advance(3000);

    expect(await receipts).toEqual(range(0, 100).map(() => undefined));
    expect(asked).toBe(32);
  });

  it.skipIf(process.env.TEST_WITH_DOCKER)(
    'keeps its placement while the broker is slow to confirm it',
    async (test) => {
      const { ingest, clock, nats } = await start(test);
      nats.program.child.kill('SIGSTOP');
      clock.advance(5000);
      const placement = ingest.placements.of('room');

      clock.advance(250);

      expect(await Promise.race([placement, nextTurn()])).toEqual({ shard: 0, archive: 'one' });
    },
  );
});
