import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { scratchFolder, TestClock, testLog, until } from '@invigil/testing';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { reachableAddresses } from './addresses.ts';
import { configuredCertificate, hostsFor } from './certificate.ts';
import { DAY_MS, ownCertificate } from './own-certificate.ts';
import { ServerTls } from './server-tls.ts';

let folder;
beforeEach(() => {
  folder = scratchFolder();
});
afterEach(() => folder.remove());

const own = (addresses, days = 0, data = folder.path) =>
  ownCertificate(data, addresses, { clock: new TestClock(Date.now() + days * DAY_MS), log: testLog() });
const fingerprint = async (...args) => (await own(...args)).leaf.fingerprint256;

it('its own certificate is kept until it nearly expires, lacks an address or is damaged', async () => {
  const first = await fingerprint(['192.0.2.1', '192.0.2.2']);
  expect(await fingerprint(['192.0.2.1'], 300)).toBe(first);
  expect(statSync(`${folder.path}/tls/key.pem`).mode & 0o777).toBe(0o600);

  const moved = await fingerprint(['192.0.2.3']);
  const renewed = await fingerprint(['192.0.2.3'], 370);
  writeFileSync(`${folder.path}/tls/key.pem`, '');
  const mended = await fingerprint(['192.0.2.3'], 370);

  expect(new Set([first, moved, renewed, mended]).size).toBe(4);
});

it('a running server renews it on its last day', async () => {
  let [now, check, used] = [Date.now()];
  const clock = { now: () => now, every: (_, task) => (check = task) };
  const tls = await ServerTls.open({ data: folder.path, host: '127.0.0.1' }, true, { clock, log: testLog() });
  const before = tls.certificate.credentials;
  tls.startRenewing((credentials) => (used = credentials));

  now += 389.5 * DAY_MS;
  check();

  expect(await until('a new certificate', () => used)).not.toEqual(before);
});

it("an operator's certificate is read however it was saved", async () => {
  const { leaf, credentials } = await own([]);
  const both = `Bag Attributes\n${credentials.key}${credentials.cert}`;
  const forms = [Buffer.from(`\uFEFF${both}`, 'utf16le'), both.replaceAll('\n', ' \r\n  '), both.replaceAll('\n', ' ')];

  for (const form of forms) {
    writeFileSync(`${folder.path}/saved`, form);
    const read = await configuredCertificate(`${folder.path}/saved`, `${folder.path}/saved`, Date.now());
    expect(read.credentials).toEqual(credentials);
  }
  writeFileSync(`${folder.path}/der`, leaf.raw);
  expect((await configuredCertificate(`${folder.path}/der`, `${folder.path}/saved`, 0)).credentials).toEqual(
    credentials,
  );
});

it("what is wrong with an operator's certificate is named", async () => {
  const { path } = await own([]);
  await own([], 0, `${folder.path}/other`);
  const key = `${folder.path}/tls/key.pem`;
  writeFileSync(`${folder.path}/locked`, readFileSync(key, 'utf8').replaceAll('PRIVATE', 'ENCRYPTED PRIVATE'));

  await expect(configuredCertificate(key, path, 0)).rejects.toThrow('holds no certificate');
  await expect(configuredCertificate(path, path, 0)).rejects.toThrow('holds no private key');
  await expect(configuredCertificate(path, `${folder.path}/locked`, 0)).rejects.toThrow('has a passphrase');
  await expect(configuredCertificate(path, `${folder.path}/other/tls/key.pem`, 0)).rejects.toThrow('is not the key');
  await expect(configuredCertificate(path, key, Date.now() + 400 * DAY_MS)).rejects.toThrow('expired on');
});

it("students are given a real network's address, or the name that the certificate is for", async () => {
  const ipv4 = (address, internal = false) => [{ family: 'IPv4', address, internal }];
  const interfaces = { lo: ipv4('127.0.0.1', true), docker0: ipv4('172.17.0.1'), wlan0: ipv4('192.0.2.1') };

  const addresses = reachableAddresses('0.0.0.0', interfaces);

  expect(addresses).toEqual(['192.0.2.1', '172.17.0.1']);
  expect(hostsFor(await own(['exams.example']), addresses)).toEqual(['exams.example']);
});
