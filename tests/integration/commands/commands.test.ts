import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { systemClock } from '@invigil/primitives';
import {
  desktop,
  freePort,
  lacksBrokers,
  mediaPath,
  Program,
  scratchFolder,
  startNats,
  startRedis,
  until,
} from '@invigil/testing';
import { decodeJwt } from 'jose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { BIN, invigil, startInvigil } from '../../support/programs.ts';
import { Room, SECRET } from '../../support/room.ts';

const folder = scratchFolder();
const env = { INVIGIL_SECRET: SECRET, INVIGIL_DATA: `${folder.path}/data` };
const firstFragments = (count) => Buffer.concat([desktop.init, ...desktop.fragments.slice(0, count)]);
const roomOn = (ingest, edge = ingest, archive = ingest) =>
  new Room({ clock: systemClock, ingests: [ingest], edges: [edge], archives: [archive] });

let server;
beforeAll(async () => {
  server = await startInvigil(['serve'], env);
});
afterAll(() => server.stop().then(folder.remove));

describe.concurrent('a mistake gets one line that names the cause', () => {
  const nowhere = ['--url', 'http://127.0.0.1:1'];
  const send = [...nowhere, '--token', 'x'];
  const noFfmpeg = { PATH: folder.path, DISPLAY: ':0' };
  it.each([
    [['serve', '--port', 'http'], {}, /--port must be a number from 0 to 65535/],
    [['serve'], { INVIGIL_WINDOW_SECONDS: '1' }, /INVIGIL_WINDOW_SECONDS must be a number from 2 to 120/],
    [['serve'], { INVIGIL_SECRET: 'short' }, /INVIGIL_SECRET must have at least 32 bytes/],
    [['serve'], { INVIGIL_MAX_JOINS: '-1' }, /INVIGIL_MAX_JOINS must be/],
    [['serve', '--nats', 'nats://127.0.0.1:1'], {}, /REDIS_URL is not set/],
    [['serve', '--data', BIN], {}, /data folder .* cannot be used/],
    [['serve', '--port', '0'], {}, /another Invigil is using it/],
    [['edge'], {}, /needs NATS_URL and REDIS_URL/],
    [['edge', '--nats', 'localhost'], {}, /--nats must be like nats:/],
    [['token', '--role', 'proctor', '--sub', 'x'], {}, /needs --room/],
    [['serve', '--prot', '1'], {}, /^invigil: unknown option '--prot' \(Did you mean --port\?\)$/],
    [['token', '--role', 'admin', '--sub', '..'], {}, /--sub must be/],
    [['token', '--role', 'admin', '--sub', 'x', '--ttl', 'long'], {}, /--ttl must be/],
    [['token', '--role', 'admin', '--sub', 'x'], { INVIGIL_SECRET: '' }, /no secret/],
    [['link', '--url', 'localhost'], {}, /--url must be like/],
    [['link', '--url', 'http://a'], { INVIGIL_SECRET_FILE: 'a' }, /both set/],
    [['serve'], { INVIGIL_SECRET: '', INVIGIL_SECRET_FILE: 'absent' }, /absent, which is not there/],
    [['demo', '--url', 'http://a', '--students', '0'], {}, /--students must be/],
    [['serve', '--cert', BIN, '--data', `${folder.path}/tls`], {}, /--key is not set/],
    [['send', BIN, ...send, '--ca', BIN], {}, /--ca: .* holds no certificate/],
    [['share', '--url', 'http://127.0.0.1:1', '--code', 'x'], {}, /either --code and --name, or --token/],
    [['share', ...send, '--code', 'x', '--name', 'y'], {}, /either --code and --name, or --token/],
    [['send', BIN, ...nowhere], {}, /No token was given/],
    [['export', ...nowhere, '--room', 'a'], { INVIGIL_TOKEN: '' }, /No token was given/],
    [['share', ...nowhere], { INVIGIL_TOKEN: 'a=b' }, /INVIGIL_TOKEN must be a token/],
    [['share', ...nowhere, '--code', 'x', '--name', 'y'], { INVIGIL_TOKEN: 'a=b', ...noFfmpeg }, /ffmpeg is not/],
    [['share', ...send], noFfmpeg, /ffmpeg is not installed/],
    [['export', ...send, '--room', 'a', '--from', '01/02/2026'], {}, /--from .* is not a clear time/],
    [['export', ...send, '--room', 'a', '--from', '2026-01-02', '--to', '2026-01-01'], {}, /--to lies before/],
    [['shards'], {}, /needs NATS_URL/],
    [['send', 'absent.mp4', ...send], {}, /absent.mp4 cannot be read/],
    [['send', '-', '--loop', ...send], {}, /cannot be looped/],
  ])('%j with %j', async (args, more, message) => {
    const { code, stdout, stderr } = await invigil(args, { env: { ...env, ...more } });

    expect([code, stdout, stderr.trim().split('\n')]).toEqual([1, '', [expect.stringMatching(message)]]);
  });

  it('a busy port', async () => {
    const { port } = new URL(server.url);

    const { code, stderr } = await invigil(['serve', '--port', port, '--data', `${folder.path}/other`], { env });

    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(new RegExp(`^invigil: Port ${port} is already in use.*\n$`)),
    ]);
  });
});

it.concurrent.each(['serve', 'ingest', 'edge', 'archive', 'token', 'send', 'share', 'export'])(
  '%s has help',
  async (command) => {
    expect((await invigil([command, '--help'])).stdout).toMatch(
      new RegExp(`^Usage: invigil ${command}[\\s\\S]+Options:\n +--`),
    );
  },
);

it.concurrent('token warns that --room does not confine an admin', async () => {
  const { stdout, stderr } = await invigil(['token', '--role', 'admin', '--sub', 'x', '--room', 'a'], { env });

  expect([decodeJwt(stdout.trim()).role, stderr]).toEqual(['admin', expect.stringContaining('opens every room')]);
});

it.concurrent('token prints a token and nothing else', async () => {
  const args = [
    'token',
    '--role',
    'proctor',
    '--sub',
    'p',
    '--room',
    'a',
    '--room',
    'b',
    '--name',
    'P',
    '--ttl',
    '90m',
  ];

  const { stdout } = await invigil(args, { env });

  expect(stdout).toMatch(/^[\w-]+\.[\w-]+\.[\w-]+\n$/);
  const exp = expect.closeTo(Date.now() / 1000 + 5400, -2.5);
  expect(decodeJwt(stdout)).toEqual({ role: 'proctor', sub: 'p', room: ['a', 'b'], name: 'P', exp });
});

it('serve makes a secret that only its user can read, and token finds it', async (test) => {
  const data = `${folder.path}/own`;
  const own = await startInvigil(['serve', '--data', data]);
  test.onTestFinished(() => own.stop());

  const { stdout } = await invigil(['token', '--role', 'admin', '--sub', 'x', '--data', data]);

  expect((await fetch(`${own.url}/v1/rooms?token=${stdout.trim()}`)).status).toBe(200);
  expect(statSync(`${data}/secret`).mode & 0o777).toBe(0o600);
  await until('the link and the ffmpeg line', () =>
    /:\d+\/#token=ey[\s\S]+ffmpeg .*\/v1\/ingest\/screen\?token=/.test(own.output),
  );
  expect(server.output).not.toContain('token=');
});

it('secret makes a file once, and with that link signs in and demo sends', async (test) => {
  const own = { INVIGIL_SECRET_FILE: `${folder.path}/secrets/secret`, INVIGIL_DATA: `${folder.path}/by-file` };
  await invigil(['secret', own.INVIGIL_SECRET_FILE]);
  const node = await startInvigil(['serve'], own);
  const again = await invigil(['secret', own.INVIGIL_SECRET_FILE]);
  const demo = await new Program(process.execPath, [BIN, 'demo', '--url', node.url, '--students', 2], {
    env: own,
  }).start();
  test.onTestFinished(() => Promise.all([demo.stop(), node.stop()]));

  const link = new URL((await invigil(['link', '--url', node.url, '--room', 'a/b'], { env: own })).stdout);

  const rooms = async () => (await (await fetch(`${node.url}/v1/rooms?${link.hash.slice(1)}`)).json()).rooms;
  await until('two students', async () => (await rooms())[0]?.online === 2);
  expect([link.pathname, again.code, await demo.stop('SIGTERM')]).toEqual(['/rooms/a%2Fb', 0, 0]);
  expect(node.output + again.stdout).not.toMatch(/token=|[0-9a-f]{64}/);
});

it('the students of the demo start now, and each sends different footage', async (test) => {
  const room = roomOn(server);
  const startedAt = Date.now();
  const args = [BIN, 'demo', '--url', server.url, '--room', room.id, '--students', 12];
  const demo = await new Program(process.execPath, args, { env }).start();
  test.onTestFinished(() => demo.stop());
  await until('a recording of each student', async () => (await room.json('')).sessions?.length === 12);

  await demo.stop('SIGTERM');

  const { sessions } = await room.json('');
  const keyframes = await Promise.all(sessions.map(({ session }) => room.bytes(`/${session}/0.m4s`)));
  expect(new Set(keyframes.map((bytes) => bytes.toString('base64'))).size).toBe(12);
  // The first frame is sent when it ends, so it starts 200 ms before that.
  expect(Math.min(...sessions.map(({ startTime }) => startTime))).toBeGreaterThan(startedAt - 1000);
});

it('send and export take their token from INVIGIL_TOKEN, unless --token is given', async () => {
  const room = roomOn(server);
  const [sentinel, proctor] = await Promise.all([room.token('sentinel'), room.token('proctor')]);
  const exporting = (out) => ['export', '--url', server.url, '--room', room.id, '--out', `${folder.path}/${out}`];

  const results = [
    await invigil(['send', '-', '--url', server.url], { env: { INVIGIL_TOKEN: sentinel }, input: firstFragments(2) }),
    await invigil(exporting('by-variable'), { env: { INVIGIL_TOKEN: proctor } }),
    await invigil([...exporting('by-flag'), '--token', proctor], { env: { INVIGIL_TOKEN: sentinel } }),
  ];

  const saved = { code: 0, stdout: expect.stringMatching(/\.mp4$/m) };
  expect(results).toMatchObject([{ code: 0 }, saved, saved]);
});

// The remaining tests mostly wait for real time to pass, so they run together.
describe.concurrent('send', () => {
  const target = async (room) => ['--url', server.url, '--token', await room.token('sentinel')];

  it('sends standard input in real time, and ends when it is stored', async () => {
    const room = roomOn(server);

    const { code } = await invigil(['send', '-', '--stream', 'camera', ...(await target(room))], {
      input: firstFragments(10),
    });

    const [{ session, stream, closed, endTime }] = (await room.json('')).sessions;
    expect([code, stream, closed, endTime <= Date.now()]).toEqual([0, 'camera', true, true]);
    expect((await room.bytes(`/${session}/media.mp4`)).equals(firstFragments(10))).toBe(true);
  });

  it('loops a file in one session whose timeline goes on, and closes it when stopped', async () => {
    const room = roomOn(server);
    const file = `${folder.path}/short.mp4`;
    writeFileSync(file, firstFragments(3));
    const proctor = await room.joined();
    const sender = await new Program(process.execPath, [BIN, 'send', file, '--loop', ...(await target(room))]).start();

    const { media, isJoin } = await proctor.wait('fragment', { sequence: 6 });

    expect([isJoin, media.readBigUInt64BE(media.indexOf('tfdt') + 8)]).toEqual([true, 6n * 2048n]);
    expect(await sender.stop('SIGINT')).toBe(0);
    expect((await room.json('')).sessions).toMatchObject([{ closed: true }]);
  });

  it('names what is wrong with the file, the token or the address', async () => {
    const good = await target(roomOn(server));
    const [file, plain] = [mediaPath('desktop-270p.mp4'), mediaPath('encoders/not-fragmented.mp4')];
    const nowhere = `http://127.0.0.1:${await freePort()}`;

    const results = await Promise.all([
      invigil(['send', plain, ...good]),
      invigil(['send', file, ...good, '--token', 'x']),
      invigil(['send', file, ...good, '--url', nowhere]),
    ]);

    const line = (text) => ({ code: 1, stderr: expect.stringMatching(new RegExp(`^invigil: .*${text}.*\n$`)) });
    expect(results).toMatchObject([line('not fragmented'), line('token is not valid'), line('ECONNREFUSED')]);
  });
});

it.concurrent('an edge keeps trying unreachable brokers, and does not show their passwords', async (test) => {
  const [NATS_URL, REDIS_URL] = [
    `nats://me:hidden@127.0.0.1:${await freePort()}`,
    `redis://:hidden@127.0.0.1:${await freePort()}`,
  ];

  const edge = await startInvigil(['edge'], { ...env, NATS_URL, REDIS_URL });
  test.onTestFinished(() => edge.stop());

  await until(
    'both to be named',
    () => /Cannot reach NATS at nats/.test(edge.output) && /Cannot reach Redis at/.test(edge.output),
  );
  expect(edge.output).not.toMatch(/hidden|\n\s+at /);
  expect([(await fetch(`${edge.url}/healthz`)).status, (await fetch(`${edge.url}/readyz`)).status]).toEqual([200, 503]);
  expect(await edge.stop('SIGTERM')).toBe(0);
});

it.concurrent.skipIf(lacksBrokers)(
  'separate processes carry a session, and a killed archive loses none of it',
  async (test) => {
    const [nats, redis] = await Promise.all([startNats(), startRedis()]);
    const shared = { ...env, NATS_URL: nats.url, REDIS_URL: redis.url, INVIGIL_DATA: `${folder.path}/shard` };
    const start = async (kind) => startInvigil([kind], { ...shared, INVIGIL_PORT: await freePort() });
    const nodes = await Promise.all(['ingest', 'edge', 'archive'].map(start));
    test.onTestFinished(() => Promise.all([...nodes, nats, redis].map((each) => each.stop())));
    await until('all to be ready', async () =>
      (await Promise.all(nodes.map(({ url }) => fetch(`${url}/readyz`)))).every((r) => r.ok),
    );
    const room = roomOn(...nodes);
    const proctor = await room.joined();
    const session = await room.sharing();
    await session.play(0, 20);
    await room.expectRecorded(session);

    await nodes[2].stop('SIGKILL');
    await session.play(20, 40);
    await Promise.all([session.close(), nodes[2].start()]);

    await room.expectRecorded(session);
    expect((await session.seenBy(proctor)).length).toBe(42);
    expect(await Promise.all(nodes.map((node) => node.stop('SIGTERM')))).toEqual([0, 0, 0]);
    expect(JSON.parse(readFileSync(`${folder.path}/shard/format.json`, 'utf8')).format).toBe(1);
  },
);
