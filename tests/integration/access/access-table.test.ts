// Who may use each route and each message. A route or a message that has no row here fails the test.
import { randomUUID } from 'node:crypto';
import { parseProctorRequest, parseSentinelRequest } from '@invigil/protocol';
import { until } from '@invigil/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Client, Sending } from '../../support/clients.ts';
import { Stack } from '../../support/stack.ts';

const ADMINS = ['admin'];
const WATCHERS = ['proctor', 'proctor of several', ...ADMINS];
const ANY_WATCHER = [...WATCHERS, 'other proctor'];
const ANY_SENTINEL = ['sentinel', 'other sentinel'];
const ANYONE = [...ANY_WATCHER, ...ANY_SENTINEL, 'nobody'];

/** The row of a GET route also applies to HEAD. */
const ROUTES = {
  'GET /healthz': ANYONE,
  'GET /readyz': ANYONE,
  'GET /metrics': ANYONE,
  'GET /openapi.json': ANYONE,
  'GET /docs': ANYONE,
  'GET /assets/:name': ANYONE,
  'GET /': ANYONE,
  'GET /signed-in': ANYONE,
  'GET /rooms/:room': ANYONE,
  'GET /rooms/:room/setup': ANYONE,
  'GET /rooms/:room/review': ANYONE,
  'GET /share': ANYONE,
  'GET /join': ANYONE,
  'GET /join/:code': ANYONE,
  'GET /v1/sign-in': ANYONE,
  'POST /v1/sign-in/start': ANYONE,
  'POST /v1/sign-in/finish': ANYONE,
  'POST /v1/sign-in/exchange': ANYONE,
  'GET /v1/join/:code': ANYONE,
  'POST /v1/join/:code': ANYONE,
  'GET /v1/join': ANY_SENTINEL,
  // These two WebSockets get their token in the `hello` message.
  'GET /v1/ingest': ANYONE,
  'GET /v1/live': ANYONE,
  'PUT /v1/ingest/:stream': ANY_SENTINEL,
  'POST /v1/ingest/:stream': ANY_SENTINEL,
  'GET /v1/live/:room/:sentinel/:stream.mp4': WATCHERS,
  'GET /v1/rooms': ANY_WATCHER,
  'GET /v1/rooms/:room': WATCHERS,
  'GET /v1/rooms/:room/markers': WATCHERS,
  'GET /v1/rooms/:room/markers.csv': WATCHERS,
  'GET /v1/rooms/:room/journal': ADMINS,
  'GET /v1/deletions': ADMINS,
  'PUT /v1/rooms/:room/markers/:marker': WATCHERS,
  'DELETE /v1/rooms/:room/markers/:marker': WATCHERS,
  'GET /v1/exams': ANY_WATCHER,
  'POST /v1/exams': ADMINS,
  'GET /v1/exams/:room': WATCHERS,
  'PATCH /v1/exams/:room': ADMINS,
  'POST /v1/exams/:room/end': ADMINS,
  'POST /v1/exams/:room/invitations': ADMINS,
  'GET /v1/exams/:room/roster': WATCHERS,
  'PUT /v1/exams/:room/roster': ADMINS,
  'GET /v1/recordings/:room': WATCHERS,
  'DELETE /v1/recordings/:room': ADMINS,
  'GET /v1/recordings/:room/activity': WATCHERS,
  'GET /v1/recordings/:room/absences.csv': WATCHERS,
  'GET /v1/recordings/:room/exports': WATCHERS,
  'GET /v1/recordings/:room/exports/:file.mp4': WATCHERS,
  'GET /v1/recordings/:room/exports/:file/manifest.json': WATCHERS,
  'GET /v1/recordings/:room/:session/fragments': WATCHERS,
  'GET /v1/recordings/:room/:session/init.mp4': WATCHERS,
  'GET /v1/recordings/:room/:session/:fragments.m4s': WATCHERS,
  'GET /v1/recordings/:room/:session/media.mp4': WATCHERS,
  'GET /v1/recordings/:room/:session/index.m3u8': WATCHERS,
};

/** Each message concerns the room's Sentinel `student`, or its session. */
const MESSAGES = {
  '/v1/live hello': ANY_WATCHER,
  '/v1/live ping': ANY_WATCHER,
  '/v1/live room.watch': WATCHERS,
  '/v1/live join': WATCHERS,
  '/v1/live select': WATCHERS,
  '/v1/live fps.set': WATCHERS,
  '/v1/live leave': WATCHERS,
  '/v1/live fragment': [],
  '/v1/ingest hello': ANY_SENTINEL,
  '/v1/ingest ping': ANY_SENTINEL,
  '/v1/ingest status': ANY_SENTINEL,
  '/v1/ingest session.open': ['sentinel'],
  '/v1/ingest session.close': ['sentinel'],
  '/v1/ingest fragment': ['sentinel'],
};

let stack;
let url;
const added = new Set();
beforeAll(async () => {
  stack = new Stack({});
  ({ url } = await stack.add('serve', {}, async (app) => {
    app.addHook('onRoute', (route) => {
      for (const method of [route.method].flat()) added.add(`${method} ${route.url}`);
    });
    // The health routes were added before this hook, so they are read from the router.
    for (const [, path] of app.printRoutes({ commonPrefix: false }).matchAll(/(\/\S*) \(/g)) added.add(`GET ${path}`);
  }));
});
afterAll(() => stack.stop());

async function tokensFor(room) {
  const other = room.id.toUpperCase();
  return {
    nobody: undefined,
    'other sentinel': await room.token('sentinel', { room: other }),
    'other proctor': await room.token('proctor', { room: other }),
    proctor: await room.token('proctor'),
    'proctor of several': await room.token('proctor', { room: ['spare', room.id] }),
    admin: await room.token('admin', { room: undefined }),
    sentinel: await room.token('sentinel'),
  };
}

describe('HTTP', () => {
  it('every route has a row', () => {
    const routes = new Set([...added].map((route) => route.replace(/^HEAD/, 'GET')));
    expect([...routes].sort()).toEqual(Object.keys(ROUTES).sort());
  });

  it.each(Object.entries(ROUTES))('%s opens to %j alone', async (route, allowed) => {
    const [method, pattern] = route.split(' ');
    const room = stack.room();
    const values = { room: room.path, stream: 'screen', fragments: '000000' };
    const path = pattern.replace(/:(\w+)/g, (_, name) => values[name] ?? randomUUID());
    const hasHead = method === 'GET' && added.has(`HEAD ${pattern}`);

    for (const [who, token] of Object.entries(await tokensFor(room))) {
      const expected = allowed.includes(who) ? 'let in' : token ? 403 : 401;
      const answers = await Promise.all([
        fetch(url + path, { method, headers: token && { authorization: `Bearer ${token}` } }),
        fetch(`${url}${path}?token=${token ?? ''}`, { method: hasHead ? 'HEAD' : method }),
      ]);
      await Promise.all(answers.map((answer) => answer.arrayBuffer()));
      const outcomes = answers.map(({ status }) => ([401, 403].includes(status) ? status : 'let in'));
      expect([who, ...new Set(outcomes)]).toEqual([who, expected]);
    }
  });

  it("a list that any Proctor may ask for shows nothing of another's room", async () => {
    const room = stack.room();
    const body = JSON.stringify({ title: 'Latin', room: room.id });
    const headers = { 'content-type': 'application/json' };
    await room.fetch({ url }, '/v1/exams', { role: 'admin', method: 'POST', headers, body });
    const tokens = await tokensFor(room);

    for (const path of ['/v1/rooms?', '/v1/exams?', `/v1/exams?room=${room.path}&`]) {
      const read = async (who) => (await fetch(`${url}${path}token=${tokens[who]}`)).text();
      expect(await read('proctor')).toContain(room.id);
      expect(await read('other proctor')).not.toContain(room.id);
    }
  });

  it('every page has a strict content security policy', async () => {
    const pages = [...added].filter((route) => /^GET \/(?!v1\/|assets\/|openapi|healthz|readyz|metrics)/.test(route));
    const [script] = (await (await fetch(url)).text()).match(/\/assets\/[^"]+\.js/);
    expect(pages).toContain('GET /share');

    for (const path of [...pages.map((route) => route.slice(4).replaceAll(':', '')), script]) {
      const { status, headers } = await fetch(url + path, { method: 'HEAD' });
      const policy = headers.get('content-security-policy')?.split('; ') ?? [];
      const closed = ['default-src', 'base-uri', 'form-action', 'frame-ancestors'].map((name) => `${name} 'none'`);
      const sources = new Set(policy.flatMap((directive) => directive.split(' ').slice(1)));
      expect([path, status, policy]).toEqual([path, 200, expect.arrayContaining([...closed, "script-src 'self'"])]);
      // Swagger UI, and no other page, may show images from data: URLs.
      const images = path === '/docs' ? ["img-src 'self' data:"] : [];
      expect(policy.filter((directive) => directive.includes('data:'))).toEqual(images);
      expect([...sources].filter((source) => source !== 'data:').sort()).toEqual(["'none'", "'self'", 'blob:']);
      expect([headers.get('referrer-policy'), headers.get('x-content-type-options')]).toEqual([
        'no-referrer',
        'nosniff',
      ]);
    }
  });
});

describe('WebSockets', () => {
  /** Returns the message types that a parser accepts, which it lists in its error for an unknown type. */
  function typesOf(parse) {
    try {
      return parse('{"type": "?"}');
    } catch ({ message }) {
      return [...message.matchAll(/'([^']+)'/g)].map(([, type]) => type);
    }
  }

  it('every message has a row', () => {
    const parsers = { '/v1/live': parseProctorRequest, '/v1/ingest': parseSentinelRequest };
    const messages = Object.entries(parsers).flatMap(([path, parse]) =>
      [...typesOf(parse), 'fragment'].map((type) => `${path} ${type}`),
    );
    expect(messages.sort()).toEqual(Object.keys(MESSAGES).sort());
  });

  /** Resolves when all that was sent has been answered, or the socket has been closed. */
  function settled(client) {
    const pong = client.all('pong').length;
    client.send({ type: 'ping' });
    return until('an answer', () => client.closeCode || client.all('pong').length > pong);
  }

  it.each(Object.entries(MESSAGES))('%s is taken from %j alone', async (message, allowed) => {
    const [path, type] = message.split(' ');
    const room = stack.room();
    const session = await room.sharing();
    await session.play(0, 1);
    const about = { room: room.id, sentinel: 'student', session: session.id, streams: ['screen'], fps: 1, alerts: [] };
    const greeted = MESSAGES[`${path} hello`];

    for (const [who, token] of Object.entries(await tokensFor(room))) {
      const client = await Client.connect(url + path, token);
      const sender = Object.assign(new Sending(), { id: session.id, sent: [...session.sent], client });
      if (allowed.includes(who)) {
        if (type === 'select') client.send({ type: 'join', ...about });
        if (type === 'fragment' || type === 'session.close') await sender.open(client);
      }
      if (type === 'fragment') sender.push(sender.clip.fragments[1]);
      else if (type === 'session.open') sender.request(client);
      else if (type !== 'ping') client.send({ type, token, ...about });
      await settled(client);
      client.socket.close();

      const codes = [...new Set(client.all('error').map(({ code }) => code))];
      // A socket knows only the sessions that it has opened, so another socket's session is reported as unknown.
      const refusal = type === 'fragment' || type === 'session.close' ? 'bad_message' : 'forbidden';
      const ungreeted = token ? ['forbidden', 'unauthorized'] : ['unauthorized'];
      expect([who, codes]).toEqual([who, allowed.includes(who) ? [] : greeted.includes(who) ? [refusal] : ungreeted]);
      if (allowed.includes(who)) continue;
      expect(client.inbox.filter((each) => !['welcome', 'error', 'pong'].includes(each.type))).toEqual([]);
      if (who === 'sentinel') continue;
      await session.client.sync();
      expect([...session.client.all('error'), ...session.client.all('session.closed')]).toEqual([]);
      if (who.startsWith('other')) expect(session.client.all('fps.change')).toEqual([]);
    }
    session.client.socket.close();
  });
});
