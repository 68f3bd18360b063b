// A light load in which clients and rooms come and go in every way.
import { setTimeout as sleep } from 'node:timers/promises';
import { desktop, range, retimed } from '@invigil/testing';
import { expect } from 'vitest';
import { Room } from '../../support/room.ts';

const ROOMS_AT_ONCE = 2;
/** Rooms begin at a steady pace, so that as many are in use early as late. */
const VISIT_MS = 6000;
const nextFrame = (session) => desktop.fragments[session.sent.length % 15];

async function send(session, count) {
  for (const _ of range(0, count)) await sleep(200).then(() => session.push(nextFrame(session)));
}

const VISITORS = [
  async function closesCleanly(room, sub) {
    const session = await room.sharing({}, { sub });
    const proctor = await room.joined({ sentinel: sub });
    await send(session, 5);
    await session.seenBy(proctor);
    proctor.send({ type: 'leave', room: room.id, sentinel: sub });
    await session.close();
    for (const { socket } of [proctor, session.client]) socket.close();
  },

  async function resumesAndVanishes(room, sub) {
    const session = await room.sharing({}, { sub });
    const proctor = await room.joined({ sentinel: sub });
    await send(session, 3);
    session.client.socket.terminate();
    await session.open(await room.sentinel({ sub }));
    for (const sequence of range(session.next, 3)) session.resend(sequence);
    await send(session, 3);
    await session.seenBy(proctor);
    for (const { socket } of [proctor, session.client]) socket.terminate();
  },

  async function uploads(room, sub, breaks) {
    const [{ readable, writable }, cut] = [new TransformStream(), new AbortController()];
    const headers = { authorization: `Bearer ${await room.token('sentinel', { sub })}` };
    const answer = room.upload(readable, { headers, signal: cut.signal }).then(
      (response) => response.json(),
      ({ name }) => name,
    );
    const proctor = await room.joined({ sentinel: sub });
    const body = writable.getWriter();
    await body.write(Buffer.concat([desktop.init, ...range(0, 5).map((at) => retimed(desktop.fragments[at], at))]));
    await proctor.wait('fragment');
    const path = `/v1/live/${room.path}/${sub}/screen.mp4`;
    const watched = await room.fetch(room.stack.edges[0], path);
    expect(watched.status).toBe(200);
    await (breaks ? cut.abort() : body.close());
    await (breaks ? watched.body.cancel() : watched.arrayBuffer());
    expect([await answer]).toMatchObject([breaks ? 'AbortError' : { sessions: [{ fragments: 5 }] }]);
    proctor.socket.close();
  },
];

export const SESSIONS_PER_VISIT = VISITORS.length;

export class Load {
  /** The rooms that were left as they are, and those that are in use. Every other was deleted. */
  kept = new Set();
  visits = 0;

  constructor(stack) {
    this.stack = stack;
  }

  async run(signal) {
    const lanes = range(0, ROOMS_AT_ONCE).map(async (lane) => {
      await sleep((lane * VISIT_MS) / ROOMS_AT_ONCE);
      while (!signal.aborted) await Promise.all([this.#useRoom(this.visits++), sleep(VISIT_MS)]);
    });
    await Promise.all([...lanes, this.#holdExam(signal)]);
  }

  async #useRoom(turn) {
    const room = new Room(this.stack);
    this.kept.add(room.id);
    await Promise.all(VISITORS.map((visit) => visit(room, visit.name, turn % 2 === 0)));
    if (turn % 3 === 0) return;
    expect((await room.recording('', { method: 'DELETE', role: 'admin' })).ok).toBe(true);
    this.kept.delete(room.id);
  }

  /** One room, session and Proctor that last throughout, for what leaks only while they do. */
  async #holdExam(signal) {
    const room = new Room(this.stack);
    room.token = (role, claims) => Room.prototype.token.call(room, role, claims, 30 * 86_400_000);
    this.kept.add(room.id);
    const [session, proctor] = [await room.sharing(), await room.joined()];
    while (!signal.aborted) {
      const passing = await room.joined();
      await send(session, 15);
      passing.socket.terminate();
    }
    expect(await session.seenBy(proctor)).toEqual(['init', ...range(0, session.sent.length)]);
    await room.expectRecorded(session);
  }
}
