import { Tokens } from '@invigil/shared';
import { desktop } from '@invigil/testing';
import { UnsecuredJWT } from 'jose';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Client } from '../../support/clients.ts';
import { Stack } from '../../support/stack.ts';

let stack;
let room;
let url;
beforeAll(async () => {
  stack = await Stack.single();
  [room, url] = [stack.room('exam'), stack.edges[0].url];
});
afterAll(() => stack.stop());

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
