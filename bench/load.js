// Simulated Sentinels and Proctors. They speak the protocol directly, so that they cost the machine little.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { FRAME_MS, frameFor, init, KEYFRAME_EVERY } from './footage.js';
import { token } from './system.js';

const ANSWER_MS = 30_000;

async function connect(url, claims, onFragment) {
  const socket = new WebSocket(url);
  socket.on('message', (data, isBinary) => {
    if (isBinary) return onFragment(data.toString('hex', 16, 32), data.readUInt32BE(4));
    const notice = JSON.parse(data);
    if (notice.type === 'skip' || notice.type === 'error') {
      throw new Error(`The load is too much for this machine, or the server is at fault: ${data}`);
    }
    socket.emit(notice.type, notice);
  });
  const say = (message) => socket.send(JSON.stringify(message));
  const hear = (type) => once(socket, type, { signal: AbortSignal.timeout(ANSWER_MS) });
  await hear('open');
  say({ type: 'hello', token: await token(claims) });
  await hear('welcome');
  return { socket, say, hear };
}

export class Sentinel {
  session = randomUUID();
  key = this.session.replaceAll('-', '');
  /** When each fragment was sent. */
  sentAt = [];
  bytes = init.length;
  #sessionBytes = Buffer.from(this.key, 'hex');

  constructor(index, room) {
    Object.assign(this, { room, id: `student-${index}`, firstFrame: (index % 4) * KEYFRAME_EVERY });
  }

  async connect(url) {
    this.link = await connect(`${url}/v1/ingest`, { role: 'sentinel', sub: this.id, room: this.room });
    this.link.say({ type: 'session.open', session: this.session, stream: 'screen', init: init.toString('base64') });
    await this.link.hear('session.ready');
  }

  #send(ageMs) {
    const frame = frameFor(this.#sessionBytes, this.firstFrame, this.sentAt.length, ageMs);
    this.bytes += frame.length - 32;
    this.sentAt.push(performance.now());
    this.link.socket.send(frame);
  }

  /** Sends what it would have captured in the last `ms`, and goes on until it has caught up with the present. */
  async sendPast(ms) {
    const began = Date.now() - ms;
    const age = () => Date.now() - began - this.sentAt.length * FRAME_MS;
    while (age() >= FRAME_MS) {
      this.#send(age());
      // Time spent in a queue would count as a later start.
      this.link.say({ type: 'ping' });
      await this.link.hear('pong');
    }
  }

  start(delayMs) {
    const startAt = performance.now() + delayMs - this.sentAt.length * FRAME_MS;
    const send = () => {
      this.#send(FRAME_MS);
      this.timer = setTimeout(send, startAt + this.sentAt.length * FRAME_MS - performance.now());
    };
    this.timer = setTimeout(send, delayMs);
  }

  async close() {
    clearTimeout(this.timer);
    this.link.say({ type: 'session.close', session: this.session });
    await this.link.hear('session.closed');
    this.link.socket.close();
  }
}

/** Watches these Sentinels, and calls `onDelay` with each fragment's time under way. Throws at a gap or a repeat. */
export async function watch(url, sentinels, onDelay) {
  const [{ room }] = sentinels;
  const places = new Map(sentinels.map((sentinel) => [sentinel.key, { sentinel, next: 0 }]));
  const link = await connect(`${url}/v1/live`, { role: 'proctor', sub: 'proctor', room }, (key, sequence) => {
    const place = places.get(key);
    if (sequence !== place.next++) throw new Error(`A Proctor got fragment ${sequence} out of order.`);
    onDelay(performance.now() - place.sentinel.sentAt[sequence]);
  });
  for (const { id } of sentinels) link.say({ type: 'join', room, sentinel: id });
  link.say({ type: 'ping' });
  await link.hear('pong');
  return { hasAll: () => [...places.values()].every(({ sentinel, next }) => next === sentinel.sentAt.length) };
}

/** Returns a function that joins a Sentinel, and resolves with the time until its newest fragment has come. */
export async function joiner(url) {
  let wanted;
  const link = await connect(`${url}/v1/live`, { role: 'admin', sub: 'joiner' }, (key, sequence) => {
    if (key === wanted?.key && sequence >= wanted.sequence) link.socket.emit('newest');
  });
  return async ({ room, id: sentinel, key, sentAt }) => {
    wanted = { key, sequence: sentAt.length - 1 };
    const askedAt = performance.now();
    link.say({ type: 'join', room, sentinel });
    await link.hear('newest');
    const tookMs = performance.now() - askedAt;
    link.say({ type: 'leave', room, sentinel });
    return tookMs;
  };
}
