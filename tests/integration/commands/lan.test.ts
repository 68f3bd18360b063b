import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:https';
import { json } from 'node:stream/consumers';
import { desktop, scratchFolder, until } from '@invigil/testing';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { invigil, startInvigil } from '../../support/programs.ts';

const folder = scratchFolder();
const [cert, key] = ['certificate', 'key'].map((name) => `${folder.path}/data/tls/${name}.pem`);
const env = { INVIGIL_DATA: `${folder.path}/data`, INVIGIL_HOST: '127.0.0.1' };

let server;
let admin;
beforeAll(async () => {
  server = await startInvigil(['serve', '--lan', '--demo'], env);
  [, admin] = await until('the link', () => server.output.match(/#token=(\S+)/));
});
afterAll(() => server.stop().then(folder.remove));

async function getJson(url) {
  const [response] = await once(get(url, { ca: readFileSync(cert), agent: false }), 'response');
  return json(response);
}

it("serve --lan prints the students' address and the fingerprint, and its demo connects", async () => {
  expect(server.url).toMatch(/^https:/);
  for (const text of [
    `${server.url}/join\n`,
    new X509Certificate(readFileSync(cert)).fingerprint256,
    `${server.url}/rooms/demo#`,
  ]) {
    expect(server.output).toContain(text);
  }
  await until(
    'twelve students',
    async () => (await getJson(`${server.url}/v1/rooms?token=${admin}`)).rooms[0]?.online === 12,
  );
});

it('the ffmpeg line that it prints checks the certificate', () => {
  expect(server.output).toContain(` -tls_verify 1 -ca_file "${cert}" `);
});

it('plain HTTP is redirected', async () => {
  const { status, headers } = await fetch(`${server.url.replace('https', 'http')}/join?a=b`, { redirect: 'manual' });

  expect([status, headers.get('location')]).toEqual([307, `${server.url}/join?a=b`]);
});

it('commands trust the certificate with --ca, and say so without it', async () => {
  const { stdout: token } = await invigil(['token', '--role', 'sentinel', '--sub', 's', '--room', 'r'], { env });
  const input = Buffer.concat([desktop.init, desktop.fragments[0]]);
  const exporting = ['export', '--token', admin, '--room', 'r', '--out', `${folder.path}/out`, '--url'];

  const sent = await invigil(['send', '-', '--url', `${server.url}/join`, '--token', token, '--ca', cert], { input });
  const results = await Promise.all([
    invigil([...exporting, server.url, '--ca', cert]),
    invigil([...exporting, server.url]),
    invigil([...exporting, server.url.replace('https', 'http')]),
  ]);

  const line = (text) => ({ code: 1, stderr: expect.stringMatching(new RegExp(`^invigil: .*${text}.*\n$`)) });
  expect([sent, ...results]).toMatchObject([{ code: 0 }, { code: 0 }, line('with --ca'), line('Use https://')]);
});

it("serve speaks TLS with an operator's certificate", async (test) => {
  const own = await startInvigil(['serve', '--cert', cert], {
    INVIGIL_TLS_KEY: key,
    INVIGIL_DATA: `${folder.path}/other`,
  });
  test.onTestFinished(() => own.stop());

  expect(await getJson(`${own.url}/healthz`)).toEqual({ status: 'ok' });
  expect(await own.stop('SIGTERM')).toBe(0);
});
