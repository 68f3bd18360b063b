import type { FastifyInstance, FastifyRequest } from 'fastify';
import { type Principal, type Role, requireRole, requireRoom, type Tokens } from './tokens.ts';

/**
 * Who may use a route: a list of roles, `public`, or `hello` for a WebSocket, whose token comes in its first message.
 */
export type Access = readonly Role[] | 'hello' | 'public';

export const WATCHERS: readonly Role[] = ['proctor', 'admin'];

declare module 'fastify' {
  interface FastifyContextConfig {
    access?: Access;
  }
}

const principals = new WeakMap<FastifyRequest, Principal>();

/** Checks the token of every request against its route's `access`, and against its `:room` if it has one. */
export function guardRoutes(app: FastifyInstance, tokens: Tokens): void {
  app.addHook('onRoute', ({ method, url, config }) => {
    if (!config?.access) throw new Error(`The route ${method} ${url} does not say who may use it.`);
  });
  app.addHook<{ Params: { room?: string } }>('onRequest', async (request) => {
    const { access } = request.routeOptions.config;
    if (request.is404 || access === 'public' || access === 'hello') return;
    const principal = await tokens.verify(bearerToken(request) ?? queryToken(request));
    requireRole(principal, access ?? []);
    if (request.params.room !== undefined) requireRoom(principal, request.params.room);
    principals.set(request, principal);
  });
}

export function principalOf(request: FastifyRequest): Principal {
  const principal = principals.get(request);
  if (!principal) throw new Error(`The route ${request.routeOptions.url} takes no token.`);
  return principal;
}

export function queryToken(request: FastifyRequest): string | undefined {
  const { token } = request.query as { token?: unknown };
  return typeof token === 'string' ? token : undefined;
}

function bearerToken(request: FastifyRequest): string | undefined {
  return request.headers.authorization?.match(/^Bearer +(\S+)$/i)?.[1];
}
