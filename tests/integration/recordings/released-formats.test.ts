// The folders in `stored` were written by Invigil, and stand for users' data. Add one for each new format, and
// never change one that is there.
import { copyFileSync, cpSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { parsePublicKey, verifyPath } from '@invigil/archive/evidence';
import { desktop, range, retimed, scratchFolder } from '@invigil/testing';
import { afterAll, expect, it } from 'vitest';
import { Sending } from '../../support/clients.ts';
import { callApi, recordAt } from '../../support/exports.ts';
import { BIN, ROOT, run } from '../../support/programs.ts';
import { ownStack, Stack } from '../../support/stack.ts';

const SIGNING_KEY = 'a signing key that is only ever used by tests';
const PUBLIC_KEY = parsePublicKey('ed25519:680c8caeb3a1f806738caffa623587bfcbff562035bb4c0ba3c1674e1e2475c9');

const folder = scratchFolder();
afterAll(folder.remove);

async function verdictsOn(path) {
  const verdicts = [];
  for await (const verdict of verifyPath(path, PUBLIC_KEY)) verdicts.push(verdict);
  const about = (name) => verdicts.find(({ summary }) => summary?.includes(name));
  return { problems: verdicts.flatMap(({ problem }) => problem ?? []), ada: about('Ada King'), bo: about('Bo Chen') };
}

it('verifies a data folder in format 1, serves it, and goes on with its unclosed session', async (test) => {
  const [data, keyFile] = [join(folder.path, 'format-1'), join(folder.path, 'key')];
  cpSync(join(ROOT, 'tests/integration/recordings/stored/format-1'), data, { recursive: true });
  writeFileSync(keyFile, SIGNING_KEY);
  const unclosed = { remarks: [expect.stringMatching(/never closed/)] };
  expect(await verdictsOn(data)).toMatchObject({ problems: [], ada: { remarks: [] }, bo: unclosed });

  const stack = await ownStack(test, Stack.single({ INVIGIL_DATA: data, INVIGIL_SIGNING_KEY_FILE: keyFile }));
  const room = stack.room('maths');
  const frames = (count) => range(0, count).map((index) => retimed(desktop.fragments[index], index));
  const ada = await room.listed({ sentinel: 'ada', closed: true, fragments: 5 });
  const bo = await room.listed({ sentinel: 'bo', closed: false, fragments: 3 });

  expect(await room.bytes(`/${ada.session}/media.mp4`)).toEqual(Buffer.concat([desktop.init, ...frames(5)]));
  expect(await callApi(room, 'GET', '/v1/exams/maths')).toMatchObject({ title: 'Maths, year 11' });
  expect((await callApi(room, 'GET', '/v1/exams/maths/roster')).students).toHaveLength(2);
  expect((await callApi(room, 'GET', '/v1/rooms/maths/markers')).markers).toMatchObject([{ note: 'Looked away' }]);
  expect((await stack.room('gone').upload(Buffer.concat([desktop.init, ...frames(1)]))).status).toBe(410);
  const [{ manifest }] = (await room.json('/exports?sentinel=ada')).files;
  expect(await (await room.fetch(stack.archives[0], manifest.path)).json()).toMatchObject({ key: PUBLIC_KEY.text });

  const session = Object.assign(new Sending(), { id: bo.session, sent: frames(3) });
  await session.open(await room.sentinel({ sub: 'bo', name: 'Bo Chen' }), { acked: 3 });
  await session.play(3, 5);
  await session.close();
  await room.expectRecorded(session);
  expect(await verdictsOn(data)).toMatchObject({ problems: [], bo: { remarks: [] } });
});

it('is backed up and restored by the commands of the guide', async (test) => {
  const guide = readFileSync(join(ROOT, 'docs/guide/back-up-and-upgrade.md'), 'utf8');
  const [before, after] = ['before', 'after'].map((name) => join(folder.path, name));
  symlinkSync(BIN, join(folder.path, 'invigil'));
  const follow = async (heading, cwd) => {
    const [, commands] = guide.split(`\n## ${heading}\n`)[1].match(/```sh\n(.*?)```/s);
    const env = { PATH: [folder.path, process.env.PATH].join(delimiter) };
    const { code, stdout, stderr } = await run('sh', ['-ec', commands], { cwd, env });
    expect([code, stderr, stdout]).toEqual([0, '', expect.stringMatching(/^intact/)]);
  };
  const serve = async (path) =>
    (await ownStack(test, Stack.single({ INVIGIL_DATA: join(path, 'invigil-data') }))).room('maths');
  const contentOf = async (room) => {
    const [file] = (await room.json('/exports')).files;
    const { key, statement } = await (await room.fetch(room.stack.archives[0], file.manifest.path)).json();
    return { key, digest: statement.digest, exam: await callApi(room, 'GET', '/v1/exams/maths') };
  };
  const room = await serve(before);
  await callApi(room, 'POST', '/v1/exams', { title: 'Maths', room: room.id });
  await recordAt(room, room.stack.clock.now() - 5000, [0, 10]);
  const content = await contentOf(room);
  await room.stack.archives[0].stop();

  await follow('Back up', before);
  expect(statSync(join(before, 'invigil-backup.tar.gz')).mode & 0o777).toBe(0o600);
  mkdirSync(after);
  for (const name of ['invigil-backup.tar.gz', 'public-key.txt']) copyFileSync(join(before, name), join(after, name));
  await follow('Restore', after);

  expect(await contentOf(await serve(after))).toEqual(content);
});
