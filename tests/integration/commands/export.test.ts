import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { lacks, scratchFolder } from '@invigil/testing';
import { expect, it } from 'vitest';
import { recordAt } from '../../support/exports.ts';
import { decodedFrames, invigil } from '../../support/programs.ts';
import { ownStack, Stack } from '../../support/stack.ts';

it.skipIf(lacks('ffmpeg'))(
  'export saves namesakes apart, with both tables, and replaces only when told to',
  async (test) => {
    const stack = await ownStack(test, Stack.single());
    const [room, folder] = [stack.room('a/b c'), scratchFolder()];
    test.onTestFinished(folder.remove);
    const start = stack.clock.now() - 600_000;
    for (const sub of ['a', 'A']) await recordAt(room, start, [0, 100], { sub, name: '../Ann Lee' });
    const target = ['--url', stack.edges[0].url, '--token', await room.token('proctor'), '--room', room.id];
    const run = (out, ...more) => invigil(['export', ...target, '--out', `${folder.path}/${out}`, ...more]);
    const names = (out) => readdirSync(`${folder.path}/${out}`).sort();

    const from = new Date(start + 18_000).toISOString();
    const [all, clip, byName] = await Promise.all([
      run('all'),
      run('clip', '--sentinel', 'a', '--from', from),
      run('none', '--sentinel', '../ann lee'),
    ]);

    const video = expect.stringMatching(/^Ann-Lee_\w+\.mp4$/);
    const signed = [video, expect.stringMatching(/^Ann-Lee_\w+\.mp4\.manifest\.json$/)];
    expect([all.code, all.stderr, names('all')]).toEqual([
      0,
      '',
      [...signed, ...signed, 'absences.csv', 'markers.csv'],
    ]);
    expect([clip.code, names('clip').length, byName.stderr]).toEqual([0, 4, expect.stringMatching(/That is a name/)]);
    const path = `${folder.path}/clip/${names('clip')[0]}`;
    expect(await decodedFrames(path)).toBe(25);

    writeFileSync(path, 'edited');
    const again = await run('clip', '--sentinel', 'a', '--from', from);
    expect([again.code, again.stderr, readFileSync(path, 'utf8')]).toEqual([
      1,
      expect.stringMatching(/--overwrite/),
      'edited',
    ]);
    await run('clip', '--sentinel', 'a', '--from', from, '--overwrite');
    expect(await decodedFrames(path)).toBe(25);
  },
);
