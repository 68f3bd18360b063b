import { Sentinel } from '@invigil/sentinel';
import { desktop, padded, retimed } from '@invigil/testing';
import { WebSocket } from 'ws';

const FRAME_MS = 200;
const DAY_MS = 86_400_000;

/**
 * Sends the footage's first `frames` again and again through the real client, and tells `note` of its errors. The
 * student stands for the session of their screen. `streams` lists that session and, if there is one, the thumbnail's.
 */
export async function startStudent(room, sub, { url, frames, note, hasThumbnail = false }) {
  const sentinel = new Sentinel({ url, WebSocket, token: await room.token('sentinel', { sub }, DAY_MS) });
  const tell = ({ message }) => note(`${sub} was told: ${message}`);
  sentinel.on('error', tell);
  const open = (options) => {
    const session = sentinel.open({ ...options, init: desktop.init, canKeyframe: false });
    session.on('error', tell);
    return {
      ...{ room, sub, session, id: session.id, stream: options.stream, sent: [] },
      /** Each fragment grows by this many bytes, as when the screen is busy. */
      extraBytes: 0,
      get bytes() {
        return Buffer.concat([desktop.init, ...this.sent]);
      },
    };
  };
  const streams = [open({ stream: 'screen' })];
  if (hasThumbnail) streams.push(open({ stream: 'screen-thumb', alternateOf: 'screen' }));
  const timer = setInterval(() => {
    for (const { session, sent, extraBytes } of streams) {
      sent.push(retimed(padded(desktop.fragments[sent.length % frames], extraBytes), sent.length));
      session.send(sent.at(-1), FRAME_MS);
    }
  }, FRAME_MS);
  return Object.assign(streams[0], {
    streams,
    /** Resolves when all is stored. */
    finish() {
      clearInterval(timer);
      return Promise.all(streams.map(({ session }) => session.close()));
    },
    stop() {
      clearInterval(timer);
      sentinel.stop();
    },
  });
}
