import { Sentinel } from '@invigil/sentinel';
import { desktop, retimed } from '@invigil/testing';
import { WebSocket } from 'ws';

const FRAME_MS = 200;
const DAY_MS = 86_400_000;

/** Sends the footage's first `frames` again and again through the real client, and tells `note` of its errors. */
export async function startStudent(room, sub, { url, frames, note }) {
  const sentinel = new Sentinel({ url, WebSocket, token: await room.token('sentinel', { sub }, DAY_MS) });
  const session = sentinel.open({ stream: 'screen', init: desktop.init, canKeyframe: false });
  for (const each of [sentinel, session]) each.on('error', ({ message }) => note(`${sub} was told: ${message}`));
  const sent = [];
  const timer = setInterval(() => {
    sent.push(retimed(desktop.fragments[sent.length % frames], sent.length));
    session.send(sent.at(-1), FRAME_MS);
  }, FRAME_MS);
  return {
    room,
    sub,
    session,
    id: session.id,
    sent,
    get bytes() {
      return Buffer.concat([desktop.init, ...sent]);
    },
    /** Resolves when all is stored. */
    finish() {
      clearInterval(timer);
      return session.close();
    },
    stop() {
      clearInterval(timer);
      sentinel.stop();
    },
  };
}
