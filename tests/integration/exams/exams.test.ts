import { randomUUID } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { digest, MemoryStore } from '@invigil/shared';
import { askRedis, desktop, lacksBrokers, range, until } from '@invigil/testing';
import { expect, it, vi } from 'vitest';
import { Client, Sending } from '../../support/clients.ts';
import { onBothDeployments, ownStack, Stack } from '../../support/stack.ts';

/** Calls the last edge, as an admin unless told otherwise. */
async function call(room, method, path, body, role = 'admin') {
  const isFile = typeof body === 'string';
  const headers = body === undefined ? {} : { 'content-type': isFile ? 'text/csv' : 'application/json' };
  const response = await room.fetch(room.stack.edges.at(-1), path, {
    method,
    role,
    headers,
    body: isFile ? body : JSON.stringify(body),
  });
  return { status: response.status, ...(response.status !== 204 && (await response.json())) };
}

async function createExam(room, roster) {
  const exam = await call(room, 'POST', '/v1/exams', { title: 'Maths', room: room.id, streams: ['camera'] });
  if (roster) await call(room, 'PUT', `/v1/exams/${room.path}/roster`, roster);
  const join = (name, key = randomUUID()) => call(room, 'POST', `/v1/join/${exam.code}`, { name, key });
  const mark = (body, id = randomUUID()) =>
    call(room, 'PUT', `/v1/rooms/${room.path}/markers/${id}`, { sentinel: 'student', ...body }, 'proctor');
  return { ...exam, join, mark };
}

onBothDeployments('an exam', (newRoom) => {
  it('is joined by its code, however that is typed, with a token that sends', async () => {
    const room = newRoom();
    const { code, join } = await createExam(room);

    const terms = await call(room, 'GET', `/v1/join/${code.toLowerCase().replace('-', '%20')}`);
    const { token, sentinel } = await join(' <b>Ada</b>\u202E ');

    expect(terms).toEqual({
      status: 200,
      room: room.id,
      title: 'Maths',
      streams: ['camera'],
      notice: '',
      hasRoster: false,
      retentionDays: 'forever',
    });
    await (await Client.connect(`${room.stack.ingests[0].url}/v1/ingest`, token)).wait('welcome', {
      sentinel,
      room: room.id,
    });
    expect((await call(room, 'GET', `/v1/rooms/${room.path}`)).sentinels).toMatchObject([{ name: '<b>Ada</b>' }]);
    await call(room, 'PATCH', `/v1/exams/${room.path}`, { newCode: true });
    expect([(await join('Late')).status, (await call(room, 'GET', `/v1/exams/${room.path}`)).title]).toEqual([
      404,
      'Maths',
    ]);
  });

  it('is created once, however many ask at the same moment', async () => {
    const room = newRoom();

    const answers = await Promise.all(range(0, 5).map(() => createExam(room)));

    const { code } = await call(room, 'GET', `/v1/exams/${room.path}`);
    expect(answers.filter(({ status }) => status === 201).map((each) => each.code)).toEqual([code]);
  });

  it('keeps each of several changes that come at the same moment, and its end', async () => {
    const room = newRoom();
    const { code } = await createExam(room);
    const changes = [{ title: 'Physics' }, { notice: 'No notes.' }, { streams: [] }, { retentionDays: 7 }];

    const answers = await Promise.all([
      ...[...changes, { newCode: true }].map((change) => call(room, 'PATCH', `/v1/exams/${room.path}`, change)),
      call(room, 'POST', `/v1/exams/${room.path}/end`),
    ]);

    const exam = await call(room, 'GET', `/v1/exams/${room.path}`);
    expect(answers.map(({ status }) => status)).toEqual(answers.map(() => 200));
    expect(exam).toMatchObject(Object.assign({ endedAt: expect.any(Number) }, ...changes));
    expect(exam.code).not.toBe(code);
  });

  it("gives nobody another's seat for typing their name, and gives a key its own seat back", async () => {
    const room = newRoom();
    const { join } = await createExam(room, 'ID;Name\n1;Ada King\nstudent;Bo Chen');
    expect((await call(room, 'PUT', `/v1/exams/${room.path}/roster`, 'ID;Name\n')).message).toMatch(/no students/);
    await room.sentinel();
    const key = randomUUID();

    const rivals = await Promise.all([join('ada king', key), ...range(0, 5).map(() => join('Ada King'))]);

    const seats = rivals.map(({ sentinel }) => sentinel);
    expect([new Set(seats).size, seats.filter((seat) => seat === '1').length]).toEqual([6, 1]);
    expect((await join('Somebody else', key)).sentinel).toBe(seats[0]);
    expect((await join('Bo Chen')).sentinel).toMatch(/^guest-/);
  });

  it('shows markers and alerts to other Proctors at once, and keeps notes as text in CSV', async () => {
    const room = newRoom();
    const { mark } = await createExam(room);
    const [proctor, student] = [await room.joined(), await room.sentinel({ name: '@Ada' })];

    student.send({ type: 'status', alerts: ['black_frames', 'of_a_later_version'] });
    const [first, second] = [await mark({ time: 5000 }), await mark({})];
    await mark({ note: '=1+1;=2, "so"' }, first.id);
    await call(room, 'DELETE', `/v1/rooms/${room.path}/markers/${second.id}`);

    await until('four changes', () => proctor.all('marker').length === 4);
    await until('the alert', () => proctor.all('presence').at(-1)?.alerts?.join() === 'black_frames');
    expect(proctor.all('marker').at(-1).marker).toMatchObject({ id: second.id, removed: true });
    const csv = await (await room.fetch(room.stack.edges[0], `/v1/rooms/${room.path}/markers.csv`)).text();
    expect(csv.split('\r\n').slice(1)).toEqual([
      `1970-01-01T00:00:05.000Z,'@Ada,student,"'=1+1;'=2, ""so""",proctor`,
      '',
    ]);
  });

  it('invites a Proctor to this room alone', async () => {
    const room = newRoom();
    await createExam(room);

    const { token, path } = await call(room, 'POST', `/v1/exams/${room.path}/invitations`, { name: 'Mr B' });

    const get = (path) => fetch(`${room.stack.edges[0].url}${path}?token=${token}`);
    expect((await (await get('/v1/exams')).json()).exams.map((each) => each.room)).toEqual([room.id]);
    const other = newRoom();
    await createExam(other);
    expect(await call(room, 'GET', `/v1/exams?room=${other.path}`, undefined, 'proctor')).toEqual({
      status: 200,
      exams: [],
    });
    expect([(await get('/v1/rooms/other')).status, path]).toEqual([403, `/rooms/${room.path}#token=${token}`]);
  });

  it('stops every Sentinel when it ends, and still takes what they have captured', async () => {
    const room = newRoom();
    const { join } = await createExam(room);
    const [proctor, session, idle] = [await room.joined(), await room.sharing(), await room.sentinel({ sub: 'idle' })];
    await session.play(0, 3, 1000);
    await session.seenBy(proctor);

    await call(room, 'POST', `/v1/exams/${room.path}/end`);

    await session.client.wait('error', { code: 'room_closed', session: session.id, takesBacklog: true });
    await Promise.all([idle.wait('error', { code: 'room_closed' }), proctor.wait('exam'), proctor.wait('ended')]);
    await session.play(3, 5, 600);
    await session.close();
    await room.expectRecorded(session);
    const [late, client] = [new Sending(), await room.sentinel({ ingest: room.stack.ingests.at(-1) })];
    late.request(client);
    await client.wait('error', { code: 'room_closed', session: late.id });
    await (await late.open(client, { backlog: true })).play(0, 2, 60_000);
    await late.close();
    await room.expectRecorded(late);
    expect([proctor.story(session), (await join('Ada')).status, (await room.upload(desktop.bytes)).status]).toEqual([
      ['init', 0, 1, 2, 'closed'],
      410,
      410,
    ]);
  });

  it('is gone with its room', async () => {
    const room = newRoom();
    const { join, mark } = await createExam(room, 'Ada');

    await room.recording('', { method: 'DELETE', role: 'admin' });

    expect([
      (await join('Ada')).status,
      (await mark({})).status,
      (await call(room, 'GET', `/v1/exams/${room.path}/roster`)).students,
    ]).toEqual([404, 410, []]);
  });
});

/** Sets up an exam, calls `loss` to wipe everything that is not on disk, and expects the exam to be unchanged. */
async function expectToOutlast(room, loss) {
  const { join, mark } = await createExam(room, 'Ada\nBo');
  const key = randomUUID();
  const [seat, marker] = [await join('Ada', key), await mark({ note: 'first' })];
  await mark({ note: 'second' }, marker.id);
  const changes = [{ title: 'Physics' }, { notice: 'No notes.' }, { retentionDays: 7 }];
  await Promise.all(changes.map((change) => call(room, 'PATCH', `/v1/exams/${room.path}`, change)));
  const state = async () =>
    JSON.stringify(
      await Promise.all(
        [`exams/${room.path}`, `exams/${room.path}/roster`, `rooms/${room.path}/markers`].map((path) =>
          call(room, 'GET', `/v1/${path}`),
        ),
      ),
    );
  const before = await state();

  await loss();

  await until('the exam to be back', async () => (await state()) === before);
  expect([
    before.includes('second'),
    (await join('Ada')).sentinel === seat.sentinel,
    (await join('x', key)).sentinel,
  ]).toEqual([true, false, seat.sentinel]);
}

it.concurrent('exams, rosters, seats and markers outlast a restart, and a line that a crash has cut', async (test) => {
  const stack = await ownStack(test, Stack.single());
  const room = stack.room();
  const restart = async () => {
    const [{ data, stop }] = stack.archives;
    await stop();
    appendFileSync(`${data}/rooms/${digest(room.id)}/journal`, '{"room":"cut sh');
    await stack.add('serve', { INVIGIL_DATA: data });
  };

  await expectToOutlast(room, restart);

  await call(room, 'POST', `/v1/exams/${room.path}/end`);
  await restart();
  expect((await call(room, 'GET', `/v1/exams/${room.path}`)).endedAt).toBeGreaterThan(0);
});

it.skipIf(lacksBrokers).concurrent('they outlast the loss of Redis', async (test) => {
  const stack = await ownStack(test, Stack.brokers());
  for (const kind of ['archive', 'edge']) await stack.add(kind);

  await expectToOutlast(stack.room(), () => askRedis(stack.redis.url, 'FLUSHALL'));
});

it.skipIf(lacksBrokers).concurrent('a change of an exam that cannot be stored is taken back', async (test) => {
  const stack = await ownStack(test, Stack.brokers());
  for (const kind of ['archive', 'edge']) await stack.add(kind);
  const room = stack.room();
  await createExam(room);
  const title = async () => (await call(room, 'GET', `/v1/exams/${room.path}`)).title;
  await stack.nats.stop();

  let answer;
  void call(room, 'PATCH', `/v1/exams/${room.path}`, { title: 'Physics' }).then((given) => (answer = given));
  await until('the change to be tried', async () => answer ?? (await title()) === 'Physics');
  if (!answer) await stack.clock.skip(10_000);

  expect([(await until('the answer', () => answer)).status, await title()]).toEqual([503, 'Maths']);
});

it.concurrent('a seat that was taken with a token is not given away while the registry fails or refills', async (test) => {
  const stack = await ownStack(test, Stack.single());
  const room = stack.room();
  const { join } = await createExam(room, 'ID;Name\nstudent;Bo Chen');
  const session = await room.sharing();
  await session.play(0, 2);
  await session.close();
  const { data, stop } = stack.archives[0];
  await stop();
  const { put, values } = MemoryStore.prototype;
  const isOwn = (table, kind) => table.endsWith(`${digest(room.id)}:${kind}`);
  const written = [];
  const puts = vi.spyOn(MemoryStore.prototype, 'put').mockImplementation(function (table, ...rest) {
    written.push(...['sentinels', 'exam'].filter((kind) => isOwn(table, kind)));
    return put.call(this, table, ...rest);
  });
  const reads = vi.spyOn(MemoryStore.prototype, 'values').mockImplementation(function (table) {
    return isOwn(table, 'sentinels') ? Promise.reject(new Error('timed out')) : values.call(this, table);
  });
  test.onTestFinished(() => [puts, reads].forEach((spy) => void spy.mockRestore()));

  await stack.add('serve', { INVIGIL_DATA: data });

  expect([written.slice(0, 2), (await join('Bo Chen')).status]).toEqual([['sentinels', 'exam'], 503]);
});

it.concurrent('nothing that began well after the end is recorded', async (test) => {
  const stack = await ownStack(test, Stack.single());
  const room = stack.room();
  await createExam(room);
  const session = await room.sharing();
  await session.play(0, 2);
  await call(room, 'POST', `/v1/exams/${room.path}/end`);
  await stack.clock.skip(11_000);

  await session.play(2, 3, 0);

  expect((await session.client.wait('session.closed')).next).toBe(2);
});
