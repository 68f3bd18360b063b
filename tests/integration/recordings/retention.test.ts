import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { digest } from '@invigil/shared';
import { askRedis, fragment, lacksBrokers, sessionInfo, until } from '@invigil/testing';
import { connect } from 'nats';
import { expect, it } from 'vitest';
import { ownStack, Stack } from '../../support/stack.ts';

const DAY_MS = 24 * 3_600_000;

async function call(room, method, path, body) {
  const request = { method, role: 'admin', headers: { 'content-type': 'application/json' } };
  return (await room.fetch(room.stack.edges[0], path, { ...request, body: JSON.stringify(body) })).json();
}

async function recordedExam(stack, fields = {}) {
  const room = stack.room();
  const { code } = await call(room, 'POST', '/v1/exams', { title: 'Algebra', room: room.id, ...fields });
  const session = await room.sharing({}, { name: 'Ada King' });
  await session.play(0, 3);
  await session.close();
  await room.listed({ closed: true });
  return Object.assign(room, { code });
}

/** Days pass while the server is off, so that no timer has to run through them. */
async function restartAfter(stack, days) {
  const { data, stop } = stack.archives[0];
  await stop();
  stack.clock.advance(days * DAY_MS);
  await stack.add('serve', { INVIGIL_DATA: data });
}

const roomsOnDisk = ({ data }) => readdirSync(`${data}/rooms`).sort();

it.concurrent("students are told the exam's retention, or else the server's", async (test) => {
  const stack = await ownStack(test, Stack.single({ INVIGIL_RETENTION_DAYS: '30' }));
  const room = stack.room();
  const { code } = await call(room, 'POST', '/v1/exams', { title: 'Algebra', room: room.id });
  const told = [];

  for (const change of [
    {},
    { retentionDays: 7 },
    { title: 'B' },
    { retentionDays: 'forever' },
    { retentionDays: null },
  ]) {
    await call(room, 'PATCH', `/v1/exams/${room.path}`, change);
    told.push((await call(room, 'GET', `/v1/join/${code}`)).retentionDays);
  }

  expect(told).toEqual([30, 7, 7, 'forever', 30]);
  expect((await call(room, 'PATCH', `/v1/exams/${room.path}`, { retentionDays: 0 })).code).toBe('bad_message');
});

it.concurrent('a room expires when its time is up, unless it is in use or has not begun', async (test) => {
  const stack = await ownStack(test, Stack.single({ INVIGIL_RETENTION_DAYS: '7' }));
  const [due, longer, attended, reviewed] = await Promise.all(
    [{}, { retentionDays: 30 }, {}, {}].map((fields) => recordedExam(stack, fields)),
  );
  const ahead = stack.room();
  await call(ahead, 'POST', '/v1/exams', { title: 'Next month', room: ahead.id });
  await restartAfter(stack, 8);
  await attended.sentinel();
  await reviewed.bytes('/absences.csv');

  await stack.clock.skip(60_000);

  const { deletion } = await until('expiry', async () => {
    const journal = await call(due, 'GET', `/v1/rooms/${due.path}/journal`);
    return journal.deletion && !roomsOnDisk(stack.archives[0]).includes(digest(due.id)) && journal;
  });
  await stack.clock.skip(5000);
  expect(deletion).toEqual({ digest: digest(due.id), time: expect.any(Number) });
  expect(roomsOnDisk(stack.archives[0])).toEqual(
    [longer, attended, reviewed, ahead].map(({ id }) => digest(id)).sort(),
  );
});

/** Lists every subject that JetStream has a message on, and every key and hash value in Redis. */
async function inBrokers(stack, nats) {
  const { streams } = await nats.jetstreamManager();
  const subjects = [];
  for await (const name of streams.names())
    subjects.push(...Object.keys((await streams.info(name, { subjects_filter: '>' })).state.subjects ?? {}));
  const keys = (await askRedis(stack.redis.url, 'KEYS *')).match(/invigil:\S+/g).filter((key) => !/filled/.test(key));
  const values = await Promise.all(keys.map((key) => askRedis(stack.redis.url, `HGETALL ${key}`)));
  return { subjects: subjects.sort(), keys: keys.sort(), values: values.join() };
}

it.skipIf(lacksBrokers).concurrent(
  'expiry leaves only a digest, also after late records and a new archive',
  async (test) => {
    const stack = await ownStack(test, Stack.brokers());
    const nats = await connect({ servers: stack.nats.url });
    stack.defer(() => nats.close());
    await stack.add('serve');
    const room = await recordedExam(stack, { retentionDays: 1 });
    await call(room, 'PUT', `/v1/exams/${room.path}/roster`, { students: [{ name: 'Ada King' }] });
    await call(room, 'POST', `/v1/join/${room.code}`, { name: 'Ada King', key: randomUUID() });
    await call(room, 'PATCH', `/v1/exams/${room.path}`, { newCode: true });
    await room.joined();
    expect((await inBrokers(stack, nats)).subjects).toContain(`$KV.invigil.room.${digest(room.id)}`);
    const expectNothingLeft = async () => {
      await test.expect
        .poll(() => inBrokers(stack, nats), { timeout: 20_000 })
        .toEqual({
          subjects: ['$KV.invigil.shards'],
          keys: ['invigil:deleted', 'invigil:deletions', 'invigil:shards'],
          values: expect.not.stringContaining(room.id),
        });
      expect(stack.archives.flatMap(roomsOnDisk)).toEqual([]);
    };

    await restartAfter(stack, 2);
    await stack.clock.skip(60_000);
    await expectNothingLeft();

    const [{ data, context }] = stack.archives;
    expect(JSON.parse(readFileSync(`${data}/deleted/journal`, 'utf8'))).toEqual({
      digest: digest(room.id),
      time: expect.any(Number),
    });
    for (const _ of [1, 2, 3]) await stack.add('archive');
    await context.registry.savePresence(room.id, { sentinel: 'late', name: 'Late', online: true, since: 1 });
    const late = { info: sessionInfo({ room: room.id }), init: Buffer.from('init'), isClosed: false };
    await context.bus.shards.store({ ...late, fragments: [fragment({ sequence: 0 })] });
    await expectNothingLeft();
  },
);
