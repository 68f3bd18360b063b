import { randomUUID } from 'node:crypto';
import { Tokens } from '@invigil/shared/node';
import { desktop } from '@invigil/shared/testing';
import { UnsecuredJWT } from 'jose';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Client } from './support/clients.ts';
import { Stack } from './support/stack.ts';

let stack;
let room;
let url;
beforeAll(async () => {
  stack = await Stack.single();
  [room, url] = [stack.room('exam'), stack.edges[0].url];
});
afterAll(() => stack.stop());

const recording = `/v1/recordings/exam/${randomUUID()}`;
const watchers = ['proctor', 'proctor of several', 'admin'];
const ROUTES = [
  ['GET', '/v1/rooms', [...watchers, 'other proctor']],
  ['GET', '/v1/rooms/exam', watchers],
  ['GET', '/v1/live/exam/student/screen.mp4', watchers],
  ['GET', '/v1/recordings/exam', watchers],
  ...['fragments', 'init.mp4', '000000.m4s', 'media.mp4', 'index.m3u8'].map((name) => [
    'GET',
    `${recording}/${name}`,
    watchers,
  ]),
  ['GET', '/v1/exams', [...watchers, 'other proctor']],
  ...['exams/exam', 'exams/exam/roster', 'rooms/exam/markers', 'rooms/exam/markers.csv'].map((path) => [
    'GET',
    `/v1/${path}`,
    watchers,
  ]),
  ...['PUT', 'DELETE'].map((method) => [method, `/v1/rooms/exam/markers/${randomUUID()}`, watchers]),
  ...['', '/exam/end', '/exam/invitations'].map((path) => ['POST', `/v1/exams${path}`, ['admin']]),
  ['PATCH', '/v1/exams/exam', ['admin']],
  ['PUT', '/v1/exams/exam/roster', ['admin']],
  ['GET', '/v1/join', ['sentinel']],
  ['PUT', '/v1/ingest/screen', ['sentinel']],
  ['POST', '/v1/ingest/screen', ['sentinel']],
  ['DELETE', '/v1/recordings/spare', ['admin']],
];

it.each(ROUTES)('%s %s opens to %j alone', async (method, path, allowed) => {
  const tokens = {
    sentinel: await room.token('sentinel'),
    proctor: await room.token('proctor'),
    'proctor of several': await room.token('proctor', { room: ['spare', 'exam'] }),
    'other proctor': await room.token('proctor', { room: 'Exam' }),
    admin: await room.token('admin', { room: undefined }),
  };
  const statusFor = async (token) => (await fetch(`${url}${path}?token=${token}`, { method })).status;

  expect(await statusFor('')).toBe(401);
  for (const [who, token] of Object.entries(tokens)) {
    const status = await statusFor(token);
    expect([who, status === 403, status === 401]).toEqual([who, !allowed.includes(who), false]);
  }
});

it.each([
  ['has expired', () => room.token('proctor', {}, -5000), /expired/],
  [
    'is for another secret',
    () => new Tokens('x'.repeat(32), stack.clock).sign({ role: 'admin', sub: 'x' }, 9e5),
    /secret/,
  ],
  ['is not signed', () => new UnsecuredJWT({ role: 'admin', sub: 'x' }).setExpirationTime('1h').encode(), /not valid/],
  ['has no known role', () => room.token('root'), /role/],
  ['names no room', () => room.token('proctor', { room: undefined }), /room/],
  ['has a control character in an id', () => room.token('proctor', { sub: 'a\nb' }), /sub/],
])('a token that %s is refused, on HTTP and on a socket', async (_, make, message) => {
  const token = await make();

  const response = await fetch(`${url}/v1/rooms`, { headers: { authorization: `Bearer ${token}` } });
  const client = await Client.connect(`${url}/v1/live`, token);
  await client.closed();

  const refusal = { code: 'unauthorized', message: expect.stringMatching(message) };
  expect([response.status, await response.json(), client.inbox]).toMatchObject([401, refusal, [refusal]]);
});

it('a socket takes only its own role, and nothing before hello', async () => {
  const reader = await Client.connect(`${url}/v1/live`, await room.token('sentinel'));
  const writer = await Client.connect(`${url}/v1/ingest`, await room.token('admin'));
  const hasty = await Client.connect(`${url}/v1/live`);
  for (const client of [reader, hasty]) client.send({ type: 'room.watch', room: 'exam' });
  await Promise.all([reader.closed(), hasty.closed(), writer.wait('error')]);

  const codes = [reader, writer, hasty].map((client) => client.inbox.map((each) => each.code));
  expect(codes).toEqual([['forbidden', 'unauthorized'], ['forbidden'], ['unauthorized']]);
});

it('no other route becomes a socket', async () => {
  await expect(Client.connect(`${url}/v1/rooms?token=${await room.token('proctor')}`)).rejects.toThrow(/400/);
});

it('a Proctor loses a room that the renewing token does not open', async () => {
  const session = await room.sharing();
  const [proctor, witness] = [await room.joined(), await room.joined()];

  proctor.send({ type: 'hello', token: await room.token('proctor', { room: 'another' }) });
  proctor.send({ type: 'fps.set', room: 'exam', sentinel: 'student', fps: 1 });
  await proctor.sync();
  await session.play(0, 1);
  await Promise.all([session.seenBy(witness), proctor.sync()]);

  expect(proctor.all('error').map((each) => each.code)).toEqual(['forbidden', 'forbidden']);
  expect([proctor.all('fragment'), session.client.all('fps.change')]).toEqual([[], []]);
});

it('no token reaches a log or an error, and nothing about a student reaches a probe', async () => {
  const token = await room.token('sentinel', { name: 'A Name' });
  const answers = await Promise.all([
    fetch(`${url}/v1/ingest/screen?token=${token}`, { method: 'PUT', body: desktop.bytes.subarray(0, 9000) }),
    ...['/nowhere', '/v1/rooms/%zz', '/v1/rooms', '/assets/..%2f..%2fpackage.json', '/v1/live'].map((path) =>
      fetch(`${url}${path}?token=${token}`),
    ),
  ]);
  const probes = await Promise.all(
    ['healthz', 'readyz', 'metrics'].map(async (name) => (await fetch(`${url}/${name}`)).text()),
  );

  const errors = await Promise.all(answers.map((answer) => answer.json()));
  expect(errors.map(Object.keys)).toEqual(errors.map(() => ['code', 'message']));
  expect(stack.log.lines.join()).toContain('An upload ended');
  expect(JSON.stringify([errors, stack.log.lines])).not.toContain(token);
  expect(probes.join()).not.toMatch(/exam|student|A Name/);
});
