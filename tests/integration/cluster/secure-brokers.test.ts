import { once } from 'node:events';
import { connect } from 'node:net';
import { systemClock } from '@invigil/primitives';
import { askRedis, freePort, lacks, runNats, runRedis, scratchFolder, until } from '@invigil/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { invigil, run, startInvigil } from '../../support/programs.ts';
import { Room, SECRET } from '../../support/room.ts';

const PASSWORD = 'p@ss:w/rd,100%';

describe.skipIf(lacks('nats-server', 'redis-server', 'openssl')).concurrent('brokers with TLS and passwords', () => {
  const folder = scratchFolder();
  const [cert, key] = [`${folder.path}/cert.pem`, `${folder.path}/key.pem`];
  let nats;
  let redis;
  let redisTlsPort;
  beforeAll(async () => {
    const subject = ['-subj', '/CN=brokers', '-addext', 'subjectAltName=DNS:localhost'];
    await run('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', cert, ...subject]);
    redisTlsPort = await freePort();
    const redisTls = [
      '--tls-port',
      redisTlsPort,
      '--tls-cert-file',
      cert,
      '--tls-key-file',
      key,
      '--tls-auth-clients',
      'no',
    ];
    nats = await runNats(['--tls', '--tlscert', cert, '--tlskey', key, '--user', 'invigil', '--pass', PASSWORD]);
    redis = await runRedis([...redisTls, '--requirepass', PASSWORD]);
  });
  afterAll(() => Promise.all([nats.stop(), redis.stop()]).then(folder.remove));

  async function start(test, kind, { password = PASSWORD, host = 'localhost', ...env } = {}) {
    const node = await startInvigil([kind], {
      NATS_URL: `tls://invigil:${encodeURIComponent(password)}@${host}:${new URL(nats.url).port}`,
      REDIS_URL: `rediss://:${encodeURIComponent(password)}@${host}:${redisTlsPort}`,
      NODE_EXTRA_CA_CERTS: cert,
      INVIGIL_SECRET: SECRET,
      INVIGIL_DATA: `${folder.path}/data`,
      ...env,
    });
    test.onTestFinished(() => node.stop());
    return node;
  }

  it('carry a session, for which the archive opens no unencrypted port', async (test) => {
    const port = await freePort();
    const nodes = await Promise.all([start(test, 'archive', { INVIGIL_RECORD_PORT: port }), start(test, 'ingest')]);
    for (const { url } of nodes) await until('readiness', async () => (await fetch(`${url}/readyz`)).ok);
    const room = new Room({ clock: systemClock, archives: [nodes[0]], ingests: [nodes[1]] });

    const session = await room.sharing();
    await session.play(0, 3);
    await session.close();

    await room.expectRecorded(session);
    expect(await askRedis(redis.url, `AUTH ${PASSWORD}\r\nHVALS invigil:rooms`)).toContain(room.id);
    await expect(once(connect(port, '127.0.0.1'), 'connect')).rejects.toThrow('ECONNREFUSED');
  });

  it.for([
    ['a wrong password', { password: 'hidden' }, /authorization violation/i, /WRONGPASS/],
    ['an unknown certificate', { NODE_EXTRA_CA_CERTS: '' }, /self.signed/, /self.signed/],
    ['a certificate for another name', { host: '127.0.0.1' }, /altnames/, /altnames/],
  ])('are not used with %s, which the log names', async ([, env, fromNats, fromRedis], test) => {
    const node = await start(test, 'edge', env);

    const line = (broker) =>
      until(
        () => `a line on ${broker} in ${node.output}`,
        () => node.output.match(`Cannot reach ${broker}.*`)?.[0],
      );

    expect([await line('NATS'), await line('Redis')]).toEqual([
      expect.stringMatching(fromNats),
      expect.stringMatching(fromRedis),
    ]);
    expect([(await fetch(`${node.url}/readyz`)).status, node.output.includes('hidden')]).toEqual([503, false]);
  });

  it('tls:// is refused by a NATS that has none, and a token works as a credential', async (test) => {
    const plain = await runNats(['--auth', 'a-token']);
    test.onTestFinished(plain.stop);
    const shards = (scheme) =>
      invigil(['shards'], { env: { NATS_URL: plain.url.replace('nats://', `${scheme}://a-token@`) } });

    expect(await Promise.all([shards('nats'), shards('tls')])).toMatchObject([{ code: 0 }, { code: 1 }]);
  });
});
