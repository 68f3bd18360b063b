import { createServer, type Server as HttpServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/** The first byte of every TLS connection, and of no HTTP request. */
const TLS_HANDSHAKE = 22;
const FIRST_REQUEST_MS = 10_000;

/**
 * Makes a TLS server redirect plain HTTP, which is what a browser sends for an address typed without `https://`. It
 * returns a function that drops every connection, because the server itself knows only those that have finished their
 * handshake.
 */
export function redirectPlainHttp(server: HttpServer): () => void {
  const plain = createServer(redirect);
  const shakeHands = server.listeners('connection');
  const sockets = new Set<Socket>();
  server.removeAllListeners('connection').on('connection', (socket: Socket) => {
    const drop = (): void => void socket.destroy();
    const timer = setTimeout(drop, FIRST_REQUEST_MS);
    sockets.add(socket);
    socket.on('error', drop).on('close', () => {
      clearTimeout(timer);
      sockets.delete(socket);
    });
    socket.once('data', (first: Buffer) => {
      socket.pause().unshift(first);
      if (first[0] === TLS_HANDSHAKE) {
        clearTimeout(timer);
        for (const listener of shakeHands) listener.call(server, socket);
      } else {
        plain.emit('connection', socket);
        socket.resume();
      }
    });
  });
  return () => {
    for (const socket of sockets) socket.destroy();
  };
}

function redirect({ headers, url = '/' }: IncomingMessage, response: ServerResponse): void {
  const origin = URL.parse(`https://${headers.host ?? ''}`)?.origin;
  const location = origin && url.startsWith('/') ? URL.parse(origin + url)?.href : undefined;
  // A browser would remember a permanent redirect, and this port may speak plain HTTP another day.
  response.writeHead(location ? 307 : 400, { ...(location && { location }), connection: 'close' });
  response.end('This port speaks TLS. Use https:// in the address.\n');
}
