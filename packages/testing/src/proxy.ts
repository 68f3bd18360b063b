import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const SLICE_BYTES = 2048;

/** Starts a TCP proxy on loopback, with which a test can cut, silence or slow a connection. */
export async function startProxy(targetUrl) {
  const target = new URL(targetUrl);
  const sockets = new Set();
  let state = 'open';
  let rate;
  let freeAt = 0;
  const trickle = async (chunk, from, to) => {
    from.pause();
    for (let offset = 0; offset < chunk.length && !to.destroyed; offset += SLICE_BYTES) {
      const slice = chunk.subarray(offset, offset + SLICE_BYTES);
      freeAt = Math.max(freeAt, performance.now()) + (rate ? (slice.length * 1000) / rate : 0);
      await sleep(freeAt - performance.now());
      to.write(slice);
    }
    from.resume();
  };
  const server = createServer((client) => {
    if (state === 'cut') return client.destroy();
    const upstream = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from.setNoDelay());
      from.on('data', (chunk) => {
        if (state !== 'open') return;
        if (to === client && rate) trickle(chunk, from, to);
        else to.write(chunk);
      });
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
    /** Limits the bytes a second that reach the clients. Without a number, it lifts the limit. */
    throttle(bytesPerSecond) {
      rate = bytesPerSecond;
    },
    mend: () => dropAll('open'),
    stop() {
      dropAll('cut');
      server.close();
    },
  };
}
