// These tests exceed each limit of the built command, under a real memory cap. A healthy Sentinel and Proctor in the
// same room must be unaffected.
import { setTimeout as sleep } from 'node:timers/promises';
import { KIB, MIB, systemClock } from '@invigil/primitives';
import { DEFAULT_LIMITS } from '@invigil/protocol';
import { box, desktop, lacks, padded, range, retimed, scratchFolder, until } from '@invigil/testing';
import { describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { Client, Sending } from '../../support/clients.ts';
import { run, startInvigil } from '../../support/programs.ts';
import { Room, SECRET } from '../../support/room.ts';

/** This cap covers all writable memory, including buffers. An idle `serve` uses about 160 MiB of it. */
const CAP = `--data=${512 * MIB}`;
/** The limits on time are lowered. Those on size and rate are the defaults. */
const TIMEOUTS = {
  INVIGIL_HELLO_TIMEOUT_MS: '2000',
  INVIGIL_SENTINEL_TIMEOUT_MS: '5000',
  INVIGIL_PROCTOR_TIMEOUT_MS: '5000',
  INVIGIL_UPLOAD_TIMEOUT_MS: '2000',
};
const [keyframe, frame] = desktop.fragments;

async function startCapped(test, env) {
  const folder = scratchFolder();
  const program = await startInvigil(['serve'], { INVIGIL_SECRET: SECRET, INVIGIL_DATA: folder.path, ...env });
  test.onTestFinished(() => program.stop().then(folder.remove));
  expect(await run('prlimit', ['--pid', program.child.pid, CAP])).toMatchObject({ code: 0 });
  const room = new Room({ clock: systemClock, ingests: [program], edges: [program], archives: [program] });
  return { program, room };
}

/** Starts a Sentinel and a Proctor, and returns a function that checks that neither was disturbed. */
async function startHealthyPair(test, { program, room }) {
  const session = await room.sharing();
  const proctor = await room.joined();
  const timer = setInterval(() => session.push(desktop.fragments[session.sent.length % 15]), 200);
  test.onTestFinished(() => clearInterval(timer));
  return async () => {
    clearInterval(timer);
    session.push(keyframe);
    expect(await session.seenBy(proctor)).toEqual(['init', ...range(0, session.sent.length)]);
    await session.stored();
    await room.expectRecorded(session);
    for (const client of [session.client, proctor]) {
      expect([client.closeCode, client.all('error'), client.all('resend')]).toEqual([undefined, [], []]);
    }
    expect((await fetch(`${program.url}/healthz`)).ok).toBe(true);
    expect(program.output).not.toContain('"level":"error"');
  };
}

async function expectError(client, code, message) {
  expect(await client.wait('error')).toMatchObject({ code, message: expect.stringMatching(message) });
}

/** Expects this media to be refused, both on a WebSocket and as an upload. */
async function expectMediaRefused({ room, sub, upload }, { init = desktop.init, fragment = keyframe }, code, message) {
  const client = await room.sentinel({ sub });
  const session = Object.assign(new Sending({ clip: { init } }), { client });
  session.request(client);
  session.resend(0, 0, fragment);
  await expectError(client, code, message);
  const answer = await (await upload(Buffer.concat([init, fragment]))).json();
  expect(answer).toMatchObject({ code, message: expect.stringMatching(message) });
}

/** Makes the client stop answering pings, and expects the server to disconnect it. */
async function expectCutOffWhenSilent(client) {
  client.socket.pong = () => {};
  expect(await client.closed()).toBe(1006);
}

const OFFENCES = {
  maxFragmentBytes: (offender) =>
    expectMediaRefused(offender, { fragment: padded(keyframe, 16 * MIB) }, 'too_large', /16777216 bytes/),

  maxInitBytes(offender) {
    const init = Buffer.concat([box('free', Buffer.alloc(256 * KIB)), desktop.init]);
    return expectMediaRefused(offender, { init }, 'too_large', /262144 bytes/);
  },

  maxSamples(offender) {
    const fragment = Buffer.from(keyframe);
    fragment.writeUInt32BE(10_001, fragment.indexOf('trun') + 8);
    return expectMediaRefused(offender, { fragment }, 'too_large', /10000 samples/);
  },

  maxBoxDepth(offender) {
    const moof = range(0, 16).reduce((inner) => box('moof', inner), box('traf'));
    return expectMediaRefused(offender, { fragment: Buffer.concat([moof, box('mdat')]) }, 'bad_media', /too deeply/);
  },

  async maxControlBytes({ room, sub }) {
    for (const client of [await room.sentinel({ sub }), await room.proctor()]) {
      client.send({ type: 'ping', padding: 'x'.repeat(512 * KIB) });
      await expectError(client, 'too_large', /524288 bytes/);
      await client.sync();
    }
  },

  async maxSessions({ room, sub }) {
    const client = await room.sentinel({ sub });
    const sessions = range(0, 17).map((index) => new Sending({ stream: `screen-${index}` }));
    for (const session of sessions) session.request(client);
    await client.sync();
    expect(client.all('error')).toMatchObject([{ code: 'rate_limited', session: sessions[16].id }]);
  },

  async maxJoins({ room }) {
    const proctor = await room.proctor();
    for (const index of range(0, 1001)) proctor.send({ type: 'join', room: room.id, sentinel: `absent-${index}` });
    await proctor.sync();
    expect(proctor.all('error', { code: 'rate_limited' })).toMatchObject([{ sentinel: 'absent-1000' }]);
  },

  async maxWindowBytes({ room, sub }) {
    const session = await room.sharing({}, { sub });
    for (const _ of range(0, 10)) session.push(padded(keyframe, 4 * MIB));
    await session.client.sync();
    const proctor = await room.joined({ sentinel: sub, startFrom: 'oldest' });
    // Seven of them fit into 32 MiB.
    expect((await proctor.wait('fragment')).sequence).toBe(3);
    proctor.socket.terminate();
  },

  // A rate limit is checked as a minimum duration, which also holds on a slow machine. The first second is a burst.
  async maxBytesPerSecond({ room, sub, upload }) {
    const fragments = range(0, 24).map((index) => retimed(padded(keyframe, MIB), index));
    const beganAt = Date.now();
    const answer = await (await upload(Buffer.concat([desktop.init, ...fragments]))).json();
    expect(Date.now() - beganAt).toBeGreaterThan(1900);
    await room.listed({ sentinel: sub, session: answer.sessions[0].session, fragments: 24 });
  },

  async maxFragmentsPerSecond({ room, sub }) {
    const session = await room.sharing({}, { sub });
    const beganAt = Date.now();
    for (const _ of range(0, 6000)) session.push(frame);
    await session.client.sync();
    expect(Date.now() - beganAt).toBeGreaterThan(1900);
    await room.expectRecorded(session);
  },

  async helloTimeoutMs({ program }) {
    const clients = await Promise.all(['ingest', 'live'].map((path) => Client.connect(`${program.url}/v1/${path}`)));
    for (const client of clients) expect([await client.closed(), client.inbox[0].code]).toEqual([1008, 'unauthorized']);
  },

  sentinelTimeoutMs: async ({ room, sub }) => expectCutOffWhenSilent(await room.sentinel({ sub })),

  proctorTimeoutMs: async ({ room }) => expectCutOffWhenSilent(await room.proctor()),

  async uploadTimeoutMs({ upload }) {
    const body = new ReadableStream({ start: (it) => it.enqueue(Buffer.concat([desktop.init, keyframe])) });
    expect((await (await upload(body)).json()).message).toMatch(/Nothing came/);
  },

  async 'what comes before hello'({ program }) {
    // Together they are more than the cap.
    const unfinished = Buffer.alloc(15 * MIB);
    // With a WebSocket mask of zeros, all the clients can send the same buffer.
    const connect = () =>
      new Client(new WebSocket(`${program.url}/v1/ingest`, { generateMask: (mask) => mask.fill(0) }));
    const clients = range(0, 40).map(connect);
    for (const { socket } of clients) socket.on('open', () => socket.send(unfinished, { fin: false }));
    for (const client of clients) await expectError(client, 'too_large', /before a hello/);
    for (const client of clients) await client.closed();
  },

  async "a Sentinel's connections"({ program, room, sub }) {
    await Promise.all(range(0, 64).map(() => room.sentinel({ sub })));
    const client = await Client.connect(`${program.url}/v1/ingest`, await room.token('sentinel', { sub }));
    await expectError(client, 'unavailable', /64 connections/);
  },
};

/** outages.test.ts tests the queues, which fill only while storage fails. full-node.test.ts tests `maxClients`. */
const TESTED_ELSEWHERE = ['maxSessionQueueBytes', 'maxQueueBytes', 'maxClients'];

it('every limit has a row', () => {
  expect([...Object.keys(OFFENCES), ...TESTED_ELSEWHERE]).toEqual(expect.arrayContaining(Object.keys(DEFAULT_LIMITS)));
});

describe.skipIf(lacks('prlimit'))('under a memory cap', () => {
  it('a process cannot fill more buffers than the cap allows', async () => {
    const script = `Array.from({ length: 64 }, () => Buffer.alloc(${16 * MIB}))`;

    expect((await run('prlimit', [CAP, process.execPath, '-e', script])).stderr).toMatch(/allocation failed/i);
  });

  // Sending oversized data keeps this process too busy to answer within the lowered timeouts.
  it.for([
    ['time', TIMEOUTS],
    ['size and rate', { INVIGIL_HELLO_TIMEOUT_MS: '60000', INVIGIL_SENTINEL_TIMEOUT_MS: '60000' }],
  ])('the limits on %s hold at once, and a healthy Sentinel and Proctor notice nothing', async ([kind, env], test) => {
    const offences = Object.entries(OFFENCES).filter(([name]) => name.endsWith('TimeoutMs') === (kind === 'time'));
    const server = await startCapped(test, env);
    const expectUndisturbed = await startHealthyPair(test, server);

    const failures = await Promise.all(
      offences.map(async ([sub, offend]) => {
        const headers = { authorization: `Bearer ${await server.room.token('sentinel', { sub })}` };
        const upload = (body) => server.room.upload(body, { headers });
        return offend({ ...server, sub, upload }).then(
          () => [],
          (error) => `${sub}: ${error.stack}`,
        );
      }),
    );

    expect(failures.flat(), server.program.output.slice(-2000)).toEqual([]);
    await expectUndisturbed();
  });

  it('a node whose memory is full refuses new clients, and takes them again when the load has gone', async (test) => {
    const server = await startCapped(test, {
      INVIGIL_MAX_MEMORY_MIB: '90',
    });
    const { program, room } = server;
    const expectUndisturbed = await startHealthyPair(test, server);
    const knock = async () => {
      const client = await Client.connect(`${program.url}/v1/ingest`, await room.token('sentinel', { sub: 'new' }));
      const { type, code } = await until('an answer', () => client.inbox[0]);
      client.socket.terminate();
      return code ?? type;
    };
    // Messages that stay unfinished hold their memory for as long as the test likes.
    const heavy = await Promise.all(range(0, 6).map((index) => room.sentinel({ sub: `heavy-${index}` })));
    for (const { socket } of heavy) socket.send(Buffer.alloc(15 * MIB), { fin: false });

    await until('a refusal', async () => (await sleep(100).then(knock)) === 'unavailable');
    for (const { socket } of heavy) socket.terminate();
    await until('a welcome', async () => (await sleep(100).then(knock)) === 'welcome');

    expect(program.output).toContain('INVIGIL_MAX_MEMORY_MIB');
    await expectUndisturbed();
  });
});
