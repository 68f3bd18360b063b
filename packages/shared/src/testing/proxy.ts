import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A TCP proxy on loopback that stands in for a link which fails. */
export async function startProxy(targetUrl) {
  const target = new URL(targetUrl);
  const sockets = new Set();
  let state = 'open';
  const server = createServer((client) => {
    if (state === 'cut') return client.destroy();
    const upstream = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from.setNoDelay());
      from.on('data', (chunk) => state === 'open' && to.write(chunk));
      from.on('error', () => from.destroy());
      from.on('close', () => sockets.delete(from) && state !== 'silent' && to.end());
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const dropAll = (next) => {
    state = next;
    for (const socket of sockets) socket.destroy();
  };
  return {
    url: `${target.protocol}//127.0.0.1:${server.address().port}`,
    /** Breaks every connection, and refuses new ones. */
    cut: () => dropAll('cut'),
    /** Keeps the connections, and loses all that is sent on them. */
    silence() {
      state = 'silent';
    },
    mend: () => dropAll('open'),
    stop() {
      dropAll('cut');
      server.close();
    },
  };
}
