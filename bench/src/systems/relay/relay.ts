// A relay shows the least that Node and `ws` can cost, because it has no parsing, window or recording.
import { fileURLToPath } from 'node:url';
import type { Stream } from '../../load/student.ts';
import { FragmentSocket, Session } from '../fragment-socket.ts';
import { Processes } from '../processes.ts';
import type { System } from '../system.ts';

const SERVER = fileURLToPath(new URL('relay-server.js', import.meta.url));

export async function startRelay(): Promise<System> {
  const processes = new Processes();
  const url = `ws://127.0.0.1:${await processes.start('relay', process.execPath, (port) => [SERVER, port])}`;
  const pathOf = ({ student, name }: Stream): string => `/${student.id}/${name}`;
  const publish = async (stream: Stream) => ({
    session: new Session(stream),
    socket: await FragmentSocket.open(url + pathOf(stream)),
  });
  return {
    processes,
    async sender(_, streams) {
      const published = await Promise.all(streams.map(publish));
      return {
        send(sequence, ageMs) {
          for (const { socket, session } of published) socket.sendFragment(session, sequence, ageMs);
        },
        close() {
          for (const { socket } of published) socket.close();
        },
      };
    },
    async viewer(_room, _streams, onFrame) {
      const socket = await FragmentSocket.open(url, onFrame);
      return { join: (stream) => socket.send(pathOf(stream)), close: () => socket.terminate() };
    },
  };
}
