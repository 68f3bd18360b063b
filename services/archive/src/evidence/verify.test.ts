import { renameSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { desktop, range, until } from '@invigil/testing';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { parsePublicKey, signingKeyFrom } from '../signing/keys.ts';
import { entriesAfter, firstLink, sha256 } from '../store/hash-chain.ts';
import { ENTRY_BYTES, encodeEntries } from '../store/index-file.ts';
import { DataFolder, mediaOf, record } from '../testing/data-folder.ts';

const COUNT = 12;
const ALL = range(0, COUNT);
const position = fc.integer({ min: 0, max: COUNT - 1 });
const bit = fc.integer({ min: 0, max: 7 });
const twoPositions = fc.uniqueArray(position, { minLength: 2, maxLength: 2 }).map((two) => two.sort((a, b) => a - b));

const flipped = (bytes, at, bit) => Buffer.from(bytes).fill(bytes[at] ^ (1 << bit), at, at + 1);
const swapped = ([a, b]) => ALL.with(a, b).with(b, a);
const forAll = (...parts) => fc.assert(fc.asyncProperty(...parts), { numRuns: 15 });
const entryOf = (at) => (at === 0 ? 'the first fragment' : `the fragment after fragment ${at - 1} \\(.*\\)`);

describe('a closed recording', () => {
  const data = new DataFolder();
  let sealed;
  let entries;
  beforeAll(async () => {
    const disk = await data.open();
    await disk.write([record(ALL, true)]);
    entries = await disk.entries((await disk.recordings('room'))[0].key, 0, COUNT);
    sealed = data.files;
    await data.close();
  });
  afterAll(() => data.remove());

  const problemWith = async (files) => {
    data.files = { ...sealed, ...files };
    return (await data.verdict()).problem;
  };
  const indexOf = (order) => encodeEntries(order.map((at) => entries[at]));
  /** As a forger who knows the format would write it. */
  const rechained = (order) => {
    const link = firstLink({ description: sha256(sealed['session.json']), init: sha256(desktop.init) });
    const fragments = order.map((at) => entries[at]);
    const index = encodeEntries(entriesAfter(undefined, { link, offset: desktop.init.length }, fragments));
    return { 'media.mp4': mediaOf(order), index };
  };

  it('is intact, by its public key and by no other', async () => {
    data.files = sealed;

    expect(await data.verdict(parsePublicKey(data.key.text))).toMatchObject({ isIntact: true, remarks: [] });
    expect((await data.verdict(signingKeyFrom('other').publicKey)).problem).toMatch(/names another key/);
  });

  it('names the first fragment that was altered', () =>
    forAll(position, fc.nat(), bit, async (at, byte, bit) => {
      const { offset, bytes } = entries[at];
      const media = flipped(sealed['media.mp4'], offset + (byte % bytes), bit);

      expect(await problemWith({ 'media.mp4': media })).toMatch(new RegExp(`^fragment ${at} .* was altered$`));
    }));

  it('names an index entry that was altered, also with its checksum mended', () =>
    forAll(position, fc.integer({ min: 4, max: ENTRY_BYTES - 5 }), bit, async (at, byte, bit) => {
      const index = flipped(sealed.index, at * ENTRY_BYTES + byte, bit);
      const checksumAt = (at + 1) * ENTRY_BYTES - 4;
      index.writeUInt32BE(crc32(index.subarray(at * ENTRY_BYTES, checksumAt)), checksumAt);

      expect(await problemWith({ index })).toMatch(new RegExp(`^the index entry of ${entryOf(at)} was altered`));
    }));

  it('names a fragment that was removed, from the media alone or from the index too', () =>
    forAll(position, async (at) => {
      const [order, fragment] = [ALL.toSpliced(at, 1), new RegExp(`^fragment ${at} .* was removed`)];

      expect(await problemWith({ 'media.mp4': mediaOf(order) })).toMatch(fragment);
      expect(await problemWith({ 'media.mp4': mediaOf(order), index: indexOf(order) })).toMatch(
        new RegExp(`^${entryOf(at)} was removed`),
      );
    }));

  it('names a fragment that was reordered, in the media alone or in the index too', () =>
    forAll(twoPositions, fc.boolean(), async (two, inIndex) => {
      const files = { 'media.mp4': mediaOf(swapped(two)), index: indexOf(inIndex ? swapped(two) : ALL) };

      expect(await problemWith(files)).toMatch(new RegExp(`^fragment ${two[0]} .* was reordered`));
    }));

  it('fails when the chain is worked out anew after a change', () =>
    forAll(twoPositions, async (two) => {
      expect(await problemWith(rechained(swapped(two)))).toMatch(/the index was rewritten/);
      expect(await problemWith(rechained(ALL.toSpliced(two[0], 1)))).toMatch(/the index has 11 of 12 entries/);
    }));

  const edited = (name, from, to) => ({ [name]: sealed[name].toString().replace(from, to) });
  it.each([
    ['session.json was altered', () => edited('session.json', '"Student"', '"Another"')],
    ['the seal was altered after it was signed', () => edited('seal.json', '"fragments": 12', '"fragments": 11')],
    ['the init segment was altered', () => ({ 'media.mp4': flipped(sealed['media.mp4'], 50, 0) })],
    ['something was added after the 12 fragments', () => ({ 'media.mp4': mediaOf(range(0, COUNT + 1)) })],
    ['it has no seal', () => ({ 'seal.json': undefined })],
    ['index was removed', () => ({ index: undefined })],
  ])('says that %s', async (problem, change) => {
    expect(await problemWith(change())).toContain(problem);
  });

  it('is neither vouched for nor sealed anew by an archive that finds it forged', async () => {
    data.files = { ...sealed, ...rechained(swapped([3, 4])) };
    const disk = await data.open();

    expect(await disk.attest((await disk.recordings('room'))[0].key)).toEqual({
      discrepancy: 'its files are not as they were sealed',
    });
    await data.close();
    expect(data.files['seal.json']).toEqual(sealed['seal.json']);
  });

  it('says that it was moved', async () => {
    data.files = sealed;
    renameSync(data.recording, data.recording.replace('01234567', '76543210'));

    expect((await data.verdict()).problem).toMatch(/moved or renamed/);
  });
});

it('seals a session that falls silent as unclosed, and anew when it comes back after a restart', async (test) => {
  const data = new DataFolder();
  test.onTestFinished(() => data.remove());
  await (await data.open()).write([record([0, 1])]);

  data.clock.advance(30_000);
  await until('the seal', async () => (await data.verdict()).isIntact);
  expect((await data.verdict()).remarks).toEqual([expect.stringMatching(/never closed/)]);

  await (await data.open()).write([record([2, 5], true)]);
  expect(await data.verdict()).toMatchObject({ remarks: ['2 fragments never reached the archive.'] });
});

it('signs with the key that it is given, and refuses one that is missing or short', async (test) => {
  const data = new DataFolder();
  test.onTestFinished(() => data.remove());
  const [signingKeyFile, secret] = [`${data.folder.path}/given`, 'k'.repeat(32)];

  await expect(data.open({ signingKeyFile })).rejects.toThrow(/INVIGIL_SIGNING_KEY_FILE .* is not there/);
  writeFileSync(signingKeyFile, 'short');
  await expect(data.open({ signingKeyFile })).rejects.toThrow(/32 or more bytes/);
  writeFileSync(signingKeyFile, `\uFEFF${secret}\r\n`);
  await data.open({ signingKeyFile });
  expect(data.key.text).toBe(signingKeyFrom(secret).publicKey.text);
});
