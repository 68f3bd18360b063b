import { hash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findSigningKey, Layout, verifyPath } from '@invigil/archive/evidence';
import { digest } from '@invigil/shared';
import { scratchFolder } from '@invigil/testing';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { download, recordAt } from '../../support/exports.ts';
import { invigil } from '../../support/programs.ts';
import { onBothDeployments, Stack } from '../../support/stack.ts';

const folder = scratchFolder();
afterAll(folder.remove);

const flipped = (bytes, at) => Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);
const keyOf = async ({ data }) => (await findSigningKey(new Layout(data))).publicKey;

async function verdictOn(path, key) {
  for await (const verdict of verifyPath(path, key)) return verdict;
}

/** Saves the student's one file and its manifest. */
async function exported(room, archive = room.stack.archives[0]) {
  const [file] = (await room.json('/exports?sentinel=student', { archive })).files;
  const { path, bytes } = await download(room, file, folder, archive);
  const text = await (await room.fetch(archive, file.manifest.path)).text();
  writeFileSync(`${path}.manifest.json`, text);
  return { file, path, bytes, text, manifest: JSON.parse(text).statement };
}

function damageRecording(room, sentinel) {
  const roomFolder = room.stack.archives.map(({ data }) => join(data, 'rooms', digest(room.id)))[0];
  const recording = readdirSync(roomFolder)
    .map((name) => join(roomFolder, name))
    .find((path) => JSON.parse(readFileSync(join(path, 'session.json'))).sentinel === sentinel);
  writeFileSync(join(recording, 'media.mp4'), flipped(readFileSync(join(recording, 'media.mp4')), 2000));
}

onBothDeployments('a manifest', (newRoom) => {
  it('is signed by any archive for a session that goes on, and by none once the recording is damaged', async () => {
    const room = newRoom();
    const session = await room.sharing();
    await session.play(0, 10);
    await room.expectRecorded(session);
    const archive = room.stack.nats ? await room.stack.add('archive') : room.stack.archives[0];

    const { file, path, bytes, manifest } = await exported(room, archive);

    expect(manifest).toMatchObject({ room: room.id, sentinel: 'student', digest: hash('sha256', bytes) });
    expect(await verdictOn(path, await keyOf(archive))).toMatchObject({ isIntact: true });
    const stale = await room.fetch(archive, file.manifest.path.replace(/version=\w+/, 'version=0'));
    const refused = await room.fetch(archive, file.manifest.path, { role: 'sentinel' });
    expect([stale.status, refused.status]).toEqual([404, 403]);

    damageRecording(room, 'student');
    expect(await (await room.fetch(archive, file.manifest.path)).json()).toEqual({
      code: 'bad_media',
      message: expect.stringMatching(/not signed.*fragment 0 .* was altered/),
    });
  });
});

describe('an export', () => {
  let stack;
  let key;
  let saved;
  let parts;
  beforeAll(async () => {
    stack = await Stack.single();
    key = await keyOf(stack.archives[0]);
    const room = stack.room();
    await recordAt(room, stack.clock.now() - 600_000, [0, 300]);
    saved = await exported(room);
    let offset = 0;
    parts = saved.manifest.parts.map(({ bytes }) => {
      offset += bytes;
      return saved.bytes.subarray(offset - bytes, offset);
    });
  });
  afterAll(() => stack.stop());

  const problemWith = async (video, text = saved.text) => {
    writeFileSync(saved.path, Buffer.concat(video));
    writeFileSync(`${saved.path}.manifest.json`, text);
    return (await verdictOn(saved.path, key)).problem;
  };
  const nameOf = (at) => (at ? `the part from ${new Date(saved.manifest.parts[at].startTime).toJSON()}` : 'its header');

  it('has the first part named that was altered, removed or reordered', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(parts.length - 2), fc.nat(), async (at, other) => {
        const later = at + 1 + (other % (parts.length - at - 1));
        const says = (fate) => new RegExp(`^${nameOf(at)} .* was ${fate}`);

        expect(await problemWith(parts.with(at, flipped(parts[at], other % parts[at].length)))).toMatch(
          says('altered'),
        );
        expect(await problemWith(parts.toSpliced(at, 1))).toMatch(says('removed'));
        expect(await problemWith(parts.with(at, parts[later]).with(later, parts[at]))).toMatch(says('reordered'));
      }),
      { numRuns: 15 },
    ));

  it('fails if it is cut short or added to, or if its manifest is altered or gone', async () => {
    expect(await problemWith(parts)).toBeUndefined();
    expect(await problemWith(parts.slice(0, -1))).toMatch(/cut short/);
    expect(await problemWith([...parts, parts[1]])).toMatch(/was added/);
    expect(await problemWith(parts, saved.text.replace('"student"', '"another"'))).toMatch(/manifest was altered/);
    rmSync(`${saved.path}.manifest.json`);
    expect((await verdictOn(saved.path, key)).problem).toMatch(/is not beside it/);
  });

  it('is saved unsigned if its recording is damaged, and the command tells it from the others', async () => {
    const [room, out] = [stack.room(), join(folder.path, 'out')];
    for (const sub of ['a', 'b']) await recordAt(room, stack.clock.now() - 600_000, [0, 5], { sub, name: sub });
    damageRecording(room, 'a');
    const target = ['--url', stack.edges[0].url, '--token', await room.token('proctor'), '--room', room.id];

    const [saving, printed] = await Promise.all([
      invigil(['export', ...target, '--out', out]),
      invigil(['public-key', '--data', stack.archives[0].data]),
    ]);
    const [checking, keyless] = await Promise.all([
      invigil(['verify', out, '--public-key', printed.stdout]),
      invigil(['verify', out, '--public-key', 'ed25519:00']),
    ]);

    expect([saving.code, saving.stderr]).toEqual([1, expect.stringMatching(/fragment 0 .* was altered/)]);
    expect([checking.code, checking.stderr]).toEqual([1, 'invigil: 1 of 2 failed the check.\n']);
    expect(checking.stdout).toMatch(
      /^FAILED .*\/a_.*\n.*not beside it\nintact .*\/b_.*\n.*\n.*5 fragments arrived late/,
    );
    expect(keyless.stderr).toMatch(/^invigil: --public-key is neither a public key nor a file.*\n$/);
  });
});
