import { once } from 'node:events';
import { createServer } from 'node:net';

/**
 * Finds a port below the range that the system picks from, so that no outgoing connection takes it before it is used.
 * @returns {Promise<number>}
 */
export async function freePort() {
  for (let tries = 0; tries < 100; tries++) {
    const port = 12_000 + Math.floor(Math.random() * 20_000);
    const probe = createServer().listen(port, '127.0.0.1');
    if (!(await once(probe, 'listening').catch(() => false))) continue;
    await once(probe.close(), 'close');
    return port;
  }
  throw new Error('There is no free port.');
}
