import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fragment, freePort, TestClock, testLog, until } from '@invigil/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newKey } from './handshake.ts';
import { readPackets, writePacket } from './packets.ts';
import { RecordClient } from './record-client.ts';
import { RecordServer } from './record-server.ts';

const RECEIPT = { next: 3, isAwaitingQueue: false };
const record = {
  info: { room: 'exam', session: 'one' },
  init: Buffer.from('init'),
  fragments: [40, 900_000, 3000].map((bytes, sequence) => fragment({ sequence, frame: Buffer.alloc(bytes, sequence) })),
  isClosed: false,
  from: 0,
  resendableFrom: 0,
};

/** Starts an archive's end and an ingest's end. `alter` changes the address that the ingest is told. */
async function create(test, store, alter = (address) => address) {
  const context = { clock: new TestClock(), log: testLog() };
  const server = await RecordServer.listen({ host: '127.0.0.1', port: 0 }, { store }, context);
  test.onTestFinished(() => server.close());
  const client = new RecordClient('a', async () => alter(server.address('unused')), context);
  const logged = (pattern) => until('a warning', () => context.log.lines.find((line) => pattern.test(line)));
  /** Sends the record as soon as there is a connection. The promise is wrapped so that it is not awaited. */
  const send = () =>
    until('a connection', () => {
      const answer = client.store(record, 3000);
      return answer && { answer };
    });
  return { ...context, server, client, send, logged };
}

it('carries a record to the archive unchanged, and its receipt back', async (test) => {
  const stored = [];
  const { send } = await create(test, async ({ fragments, init, ...rest }) => {
    const copies = fragments.map((each) => ({ ...each, frame: each.frame.toString('base64') }));
    stored.push({ ...rest, init: Buffer.from(init), fragments: copies });
    return RECEIPT;
  });

  expect(await (await send()).answer).toEqual(RECEIPT);
  const fragments = record.fragments.map((each) => ({ ...each, frame: each.frame.toString('base64') }));
  expect(stored).toEqual([{ ...record, fragments }]);
});

it('keeps a record whole while it waits for the disk and others arrive', async (test) => {
  const waiting = [];
  const store = ({ fragments }) => new Promise((resolve) => waiting.push({ frame: fragments[1].frame, resolve }));
  const { client, send } = await create(test, store);
  const answers = [(await send()).answer];
  await until('the first record', () => waiting.length === 1);
  await nextTurn();
  const other = record.fragments.map((each) => ({ ...each, frame: Buffer.alloc(each.frame.length, 9) }));
  answers.push(client.store({ ...record, fragments: other }, 3000));
  await until('the second record', () => waiting.length === 2);

  expect(waiting[0].frame.equals(record.fragments[1].frame)).toBe(true);
  for (const [next, { resolve }] of [...waiting.entries()].reverse()) resolve({ next });
  expect(await Promise.all(answers)).toEqual([{ next: 0 }, { next: 1 }]);
});

it("passes on the archive's error", async (test) => {
  const { send } = await create(test, () => Promise.reject(new Error('the disk is full')));

  await expect((await send()).answer).rejects.toThrow('the disk is full');
});

it('gives up a record that is not answered in time, and connects again later', async (test) => {
  const answers = [new Promise(() => {}), RECEIPT];
  const { clock, client, send } = await create(test, async () => answers.shift());
  const failure = (await send()).answer.catch((error) => error);
  await until('the record to arrive', () => answers.length === 1);

  clock.advance(3000);

  expect((await failure).message).toBe('it does not answer');
  expect(client.store(record, 3000)).toBeUndefined();
  clock.advance(2000);
  expect(await (await send()).answer).toEqual(RECEIPT);
});

it('fails a record at once when the archive stops', async (test) => {
  const { server, send } = await create(test, () => new Promise(() => {}));
  const { answer } = await send();

  server.close();

  await expect(answer).rejects.toThrow('the connection was lost');
});

it.for([
  ['an ingest without the key', (address) => ({ ...address, ingestKey: newKey() })],
  ['an archive without the key', (address) => ({ ...address, archiveKey: newKey() })],
])('makes no connection with %s', async ([, alter], test) => {
  const { client, logged } = await create(test, async () => RECEIPT, alter);
  client.store(record, 3000);

  await logged(/wrong key/);
  await logged(/Cannot connect to the archive a directly/);
  expect(client.store(record, 3000)).toBeUndefined();
});

it('says so when the archive cannot be reached', async (test) => {
  const port = await freePort();
  const { client, logged } = await create(test, undefined, (address) => ({ ...address, port }));

  expect(client.store(record, 3000)).toBeUndefined();
  expect(await logged(/directly/)).toContain('ECONNREFUSED');
});

it('closes a connection that sends no key', async (test) => {
  const { server, clock, logged } = await create(test);
  const closed = once(connect(server.address('unused')).resume(), 'close');
  const hurry = setInterval(() => clock.advance(1000), 5);

  await closed.finally(() => clearInterval(hurry));
  expect(await logged(/direct connection/)).toContain('does not answer');
});

it('names the setting when its port is taken', async (test) => {
  const other = createServer().listen(0, '127.0.0.1');
  test.onTestFinished(() => other.close());
  await once(other, 'listening');
  const at = { host: '127.0.0.1', port: other.address().port };

  await expect(RecordServer.listen(at, {}, { log: testLog() })).rejects.toThrow(/EADDRINUSE.*INVIGIL_RECORD_PORT/);
});

it('reads the same packets however their bytes are cut', async () => {
  const packet = fc.tuple(fc.string(), fc.uint8Array({ maxLength: 300 }));
  await fc.assert(
    fc.asyncProperty(fc.array(packet, { minLength: 1 }), fc.integer({ min: 1, max: 200 }), async (packets, size) => {
      const [sending, receiving, read] = [new PassThrough(), new PassThrough(), []];
      for (const [head, body] of packets) writePacket(sending, head, [body]);
      const bytes = Buffer.concat(await sending.end().toArray());
      readPackets(receiving, (head, body) => read.push([head, new Uint8Array(body)]));
      for (let at = 0; at < bytes.length; at += size) receiving.write(bytes.subarray(at, at + size));
      await once(receiving.end(), 'end');

      expect(read).toEqual(packets);
    }),
  );
});

it('ends a connection whose bytes are not packets', async () => {
  const socket = new PassThrough();
  readPackets(socket, () => {});

  const [error] = await once(socket.end('GET / HTTP/1.1'), 'error');

  expect(error.message).toBe('what came is not a packet');
});
