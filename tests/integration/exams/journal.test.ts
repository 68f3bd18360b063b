import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { digest } from '@invigil/shared';
import { range, until } from '@invigil/testing';
import { expect, it } from 'vitest';
import { onBothDeployments, ownStack, Stack } from '../../support/stack.ts';

const get = (room, path, role = 'admin') => room.fetch(room.stack.edges.at(-1), path, { role });
const journalOf = async (room) => (await get(room, `/v1/rooms/${room.path}/journal`)).json();

onBothDeployments("a room's journal", (newRoom) => {
  it('says who watched, replayed and exported what, in a line for each', async ({ expect }) => {
    const room = newRoom();
    const [session, proctor] = [await room.sharing(), await room.proctor()];
    await session.play(0, 5);

    for (const number of range(0, 100)) proctor.send({ type: 'join', room: room.id, sentinel: `s${number}` });
    await (await get(room, `/v1/live/${room.path}/student/screen.mp4`)).body.cancel();
    await session.close();
    await room.listed({ closed: true });
    await Promise.all(range(0, 30).map((number) => room.bytes(`/${session.id}/00000${number % 5}.m4s`)));
    await room.recording(`/${randomUUID()}/media.mp4`, { role: 'admin' });
    const [{ path }] = (await room.json('/exports')).files;
    await (await room.fetch(room.stack.archives[0], path, { role: 'admin' })).arrayBuffer();
    await room.bytes('/absences.csv');
    await get(room, `/v1/rooms/${room.path}/markers.csv`, 'proctor');

    const told = ({ by, action, sentinels = ['all'] }) =>
      `${by.sub} ${action} ${sentinels.length > 1 ? sentinels.length : sentinels}`;
    await expect
      .poll(async () => (await journalOf(room)).entries.map(told).sort(), { timeout: 20_000 })
      .toEqual([
        'admin exported student',
        'admin watched student',
        'proctor exported_absences all',
        'proctor exported_markers all',
        'proctor replayed student',
        'proctor watched 100',
      ]);
    const lines = readFileSync(`${room.stack.archives[0].data}/rooms/${digest(room.id)}/journal`, 'utf8');
    expect(lines.trim().split(/\n+/).length).toBeLessThan(10);
    const refused = [`/v1/rooms/${room.path}/journal`, '/v1/deletions'].map((each) => get(room, each, 'proctor'));
    expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([403, 403]);
  });
});

it.concurrent('the journal outlasts a restart, and of a deleted room keeps only who was first to delete it', async (test) => {
  const stack = await ownStack(test, Stack.single());
  const [kept, gone] = [stack.room(), stack.room()];
  await Promise.all([kept.joined(), gone.joined()]);
  for (const sub of ['head', 'deputy']) {
    const headers = { authorization: `Bearer ${await gone.token('admin', { sub })}` };
    await gone.recording('', { method: 'DELETE', headers });
  }

  const { data, stop } = stack.archives[0];
  await stop();
  await stack.add('serve', { INVIGIL_DATA: data });

  const deletion = { digest: digest(gone.id), time: expect.any(Number), by: { sub: 'head', role: 'admin' } };
  await until('the deletion', async () => (await journalOf(gone)).deletion);
  expect(await journalOf(gone)).toEqual({ entries: [], deletion });
  expect(await (await get(gone, '/v1/deletions')).json()).toEqual({ deletions: [deletion] });
  expect((await journalOf(kept)).entries).toMatchObject([{ action: 'watched', sentinels: ['student'] }]);
});
