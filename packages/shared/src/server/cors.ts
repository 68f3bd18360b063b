import type { FastifyInstance } from 'fastify';

const PREFLIGHT = {
  'access-control-allow-methods': 'GET, PUT, POST, PATCH, DELETE',
  'access-control-allow-headers': 'authorization, content-type, range',
  'access-control-max-age': '7200',
};

/** Lets a page anywhere embed the player. No cookie is ever taken, so a page can do only what its token allows. */
export function allowOtherOrigins(app: FastifyInstance): void {
  app.addHook('onRequest', async ({ url, method, headers }, reply) => {
    if (!headers.origin || !url.startsWith('/v1/')) return;
    reply.headers({ 'access-control-allow-origin': '*', 'access-control-expose-headers': 'content-range' });
    if (method === 'OPTIONS') await reply.code(204).headers(PREFLIGHT).send();
  });
}
