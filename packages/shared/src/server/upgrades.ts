import { IncomingMessage } from 'node:http';
import { InvigilError } from '@invigil/protocol';
import type { FastifyInstance } from 'fastify';

const asksForUpgrade = new WeakSet<object>();

/** `curl --http2` and Java offer HTTP/2 in an `Upgrade` header. With this class they get an ordinary answer. */
export class WebSocketOnlyRequest extends IncomingMessage {
  get upgrade(): boolean {
    return asksForUpgrade.has(this) && this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(asks: boolean) {
    if (asks) asksForUpgrade.add(this);
    else asksForUpgrade.delete(this);
  }
}

/**
 * Drops new WebSockets of a draining node without an answer. A balancer then tries another node at once, whereas it
 * would pass a 503 on to the client.
 */
export function turnAwayUpgrades(app: FastifyInstance, isDraining: () => boolean): void {
  app.addHook('onRequest', async ({ ws, raw }, reply) => {
    if (!ws || !isDraining()) return;
    reply.hijack();
    raw.socket.destroy();
  });
}

/**
 * Refuses an upgrade on an ordinary route. The WebSocket plugin would accept it, and then close it with no explanation.
 */
export function refuseStrayUpgrades(app: FastifyInstance): void {
  app.addHook('onRequest', async ({ ws, is404, routeOptions }) => {
    if (!ws || is404 || routeOptions.config.access === 'hello') return;
    throw new InvigilError('bad_message', 'This route is not a WebSocket. Those are /v1/ingest and /v1/live.');
  });
}
