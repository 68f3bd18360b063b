import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { scratchFolder } from '@invigil/testing';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { FileExistsError } from '../../files/atomic-write.ts';
import { save } from './folder.ts';

let folder;
beforeEach(() => {
  folder = { ...scratchFolder(), overwrites: false };
});
afterEach(() => folder.remove());

const download = (meanwhile) =>
  async function* () {
    yield Buffer.from('half');
    meanwhile();
  };

it('leaves nothing of a download that breaks off', async () => {
  const breaking = download(() => {
    throw new Error('broke off');
  });

  await expect(save(folder, 'a.mp4', breaking)).rejects.toThrow('broke off');

  expect(readdirSync(folder.path)).toEqual([]);
});

it('keeps a file that has come meanwhile', async () => {
  const racing = download(() => writeFileSync(`${folder.path}/a.mp4`, 'theirs'));

  await expect(save(folder, 'a.mp4', racing)).rejects.toThrow(FileExistsError);

  expect([readdirSync(folder.path), readFileSync(`${folder.path}/a.mp4`, 'utf8')]).toEqual([['a.mp4'], 'theirs']);
});

it.each(['../a.mp4', '..', 'a\\b', 'C:a', ''])('refuses the name %j', async (name) => {
  await expect(save(folder, name, download(Date.now))).rejects.toThrow('not a plain file name');
});
