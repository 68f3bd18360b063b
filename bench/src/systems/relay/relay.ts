// The floor: what Node and `ws` cost with no parsing, window or recording.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { WebSocket } from 'ws';
import { desktop } from '../../load/clips.ts';
import { Processes } from '../processes.ts';

const SERVER = fileURLToPath(new URL('ws-relay-server.js', import.meta.url));

export async function startRelay() {
  const processes = new Processes();
  const port = await processes.start('relay', (free) => [process.execPath, SERVER, free]);
  const connect = async (path) => {
    const socket = new WebSocket(`ws://127.0.0.1:${port}/${path}`);
    await once(socket, 'open', { signal: AbortSignal.timeout(30_000) });
    return socket;
  };
  const tagOf = (screen) => Buffer.from(screen.id.padEnd(16));
  return {
    processes,
    async sender(screen) {
      const [socket, tag] = [await connect(screen.id), tagOf(screen)];
      return {
        send: (sequence) => socket.send(desktop.message(tag, screen.firstFrame, sequence)),
        close: () => socket.close(),
      };
    },
    async viewer(screens, onFrame) {
      const socket = await connect('');
      const byTag = new Map(screens.map((screen) => [tagOf(screen).toString(), screen]));
      socket.on('message', (message) => onFrame(byTag.get(message.toString('utf8', 16, 32)), message.readUInt32BE(4)));
      return { play: () => socket.send(screens.map(({ id }) => id).join()), close: () => socket.terminate() };
    },
  };
}
