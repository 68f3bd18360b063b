// The built product. Its clients speak the protocol directly, so that they cost the machine little.
import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { findTool } from '@invigil/scripts/system-tools';
import { root } from '@invigil/scripts/workspace';
import { SignJWT } from 'jose';
import { WebSocket } from 'ws';
import { desktop } from '../../load/clips.ts';
import { Processes, until } from '../processes.ts';

const SECRET = randomBytes(32).toString('hex');
const ANSWER_MS = 30_000;

export function token(claims) {
  return new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).setExpirationTime('1h').sign(Buffer.from(SECRET));
}

export async function startInvigil({ isCluster = false, settings = {} } = {}) {
  const processes = new Processes();
  const env = { INVIGIL_SECRET: SECRET, INVIGIL_LOG_LEVEL: 'warn', ...settings };
  const startBroker = (name, ...args) => processes.start(name, (port) => [findTool(name), ...args, '--port', port]);
  const startService = async (kind, name = kind) => {
    const command = [process.execPath, ...process.execArgv, join(root, 'dist/invigil.js'), kind];
    const url = `http://127.0.0.1:${await processes.start(name, (port) => [...command, '--port', port], env)}`;
    await until(`invigil ${kind} did not get ready.`, async () => (await fetch(`${url}/readyz`)).ok);
    return url;
  };
  if (isCluster) {
    env.NATS_URL = `nats://127.0.0.1:${await startBroker('nats-server', '-a', '127.0.0.1', '-js', '-sd', '.')}`;
    env.REDIS_URL = `redis://127.0.0.1:${await startBroker('redis-server', '--bind', '127.0.0.1', '--save', '')}`;
  }
  const archive = await startService(isCluster ? 'archive' : 'serve');
  const [ingest, edge] = isCluster ? [await startService('ingest'), await startService('edge')] : [archive, archive];
  const sessions = new Map();

  return {
    edge,
    archive,
    processes,
    fillMs: 20_000,

    async sender(screen) {
      const link = await connect(`${ingest}/v1/ingest`, { role: 'sentinel', sub: screen.id, room: screen.room });
      const sender = await openSession(link, desktop, screen.firstFrame, { stream: 'screen' });
      sessions.set(screen, sender);
      return sender;
    },

    async viewer(screens, onFrame, url = edge) {
      const [{ room }] = screens;
      const byKey = new Map(screens.map((screen) => [sessions.get(screen).key, screen]));
      const link = await connect(`${url}/v1/live`, { role: 'proctor', sub: 'proctor', room }, (message) =>
        onFrame(byKey.get(message.toString('hex', 16, 32)), message.readUInt32BE(4)),
      );
      return {
        play() {
          for (const { id } of screens) link.say({ type: 'join', room, sentinel: id });
        },
        close: () => link.socket.terminate(),
      };
    },

    async isRecorded(screens) {
      const headers = { authorization: `Bearer ${await token({ role: 'admin', sub: 'bench' })}` };
      const listing = await (await fetch(`${archive}/v1/recordings/${screens[0].room}`, { headers })).json();
      const stored = new Map(listing.sessions.map(({ session, bytes }) => [session, bytes]));
      return screens.map((screen) => sessions.get(screen)).every(({ session, bytes }) => stored.get(session) === bytes);
    },

    async windowBytes() {
      const text = await (await fetch(`${ingest}/metrics`)).text();
      return Number(text.match(/^invigil_ingest_window_bytes (.*)$/m)[1]);
    },

    ...(isCluster && {
      async withColdEdge(use) {
        const result = await use(await startService('edge', 'cold edge'));
        processes.kill('cold edge');
        return result;
      },
    }),
  };
}

export async function openSession(link, footage, firstFrame, options) {
  const session = randomUUID();
  const key = session.replaceAll('-', '');
  const sessionBytes = Buffer.from(key, 'hex');
  link.say({ type: 'session.open', session, init: footage.init.toString('base64'), ...options });
  await link.hear('session.ready');
  return {
    link,
    session,
    key,
    bytes: footage.init.length,
    send(sequence, ageMs) {
      const message = footage.message(sessionBytes, firstFrame, sequence, ageMs);
      this.bytes += message.length - 32;
      link.socket.send(message);
    },
    /** Resolves when the server has read all that was sent. */
    flush() {
      link.say({ type: 'ping' });
      return link.hear('pong');
    },
    async close() {
      link.say({ type: 'session.close', session });
      await link.hear('session.closed');
      link.socket.close();
    },
  };
}

async function connect(url, claims, onFragment) {
  const socket = new WebSocket(url);
  socket.on('message', (data, isBinary) => {
    if (isBinary) return onFragment(data);
    const notice = JSON.parse(data);
    // An edge says so when an ingest is slow to answer. The join stands, and the wait counts against it.
    if (notice.code === 'sentinel_offline') return;
    if (['skip', 'resend', 'error'].includes(notice.type)) throw new Error(`The server did not keep up: ${data}`);
    socket.emit(notice.type, notice);
  });
  const say = (message) => socket.send(JSON.stringify(message));
  const hear = (type) => once(socket, type, { signal: AbortSignal.timeout(ANSWER_MS) });
  await hear('open');
  say({ type: 'hello', token: await token(claims) });
  await hear('welcome');
  return { socket, say, hear };
}
