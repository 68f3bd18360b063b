import type { Socket } from 'node:net';
import { Server as TlsServer } from 'node:tls';
import websocket, { type WebSocket } from '@fastify/websocket';
import type { Clock } from '@invigil/primitives';
import { FRAME_HEADER_BYTES, InvigilError } from '@invigil/protocol';
import Fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type RawReplyDefaultExpression,
  type RawRequestDefaultExpression,
  type RawServerDefault,
} from 'fastify';
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { guardRoutes } from '../access/route-guard.ts';
import { socketClass } from '../clients/too-large.ts';
import { allowOtherOrigins } from './cors.ts';
import { sendError } from './errors.ts';
import { redirectPlainHttp } from './plain-http.ts';
import type { Context } from './service.ts';
import { refuseStrayUpgrades, turnAwayUpgrades, WebSocketOnlyRequest } from './upgrades.ts';

export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

/** An id has up to 128 characters of up to four bytes, and percent-encoding writes each byte as three. */
const MAX_PARAM_LENGTH = 128 * 4 * 3;
const LAST_RESPONSE_MS = 5000;

/** What a process says of itself. */
export interface Health {
  /** Returns the reason why `/readyz` fails, if it does. */
  whyNotReady(): string | undefined;
  /** Returns what is wrong although the process can take clients, if anything is. */
  warning(): string | undefined;
  isDraining(): boolean;
}

/** A certificate with its chain, and its key, as PEM. */
export interface TlsCredentials {
  cert: string;
  key: string;
}

export interface Network {
  tls?: TlsCredentials;
  /** The addresses and ranges of proxies whose `X-Forwarded-For` is trusted. */
  trustedProxies?: string[];
}

const dropConnections = new WeakMap<App, () => void>();

/** The HTTP server of one process, for services to add their routes to. */
export async function createApp(context: Context, health: Health, { tls, trustedProxies }: Network = {}): Promise<App> {
  const { log, limits, tokens } = context;
  // At lower levels Fastify logs each URL, and a URL can hold a token.
  const loggerInstance: FastifyBaseLogger = log.child({}, { level: log.level === 'info' ? 'warn' : log.level });
  const app = Fastify({
    loggerInstance,
    childLoggerFactory: (logger) =>
      logger.child(
        {},
        { serializers: { req: ({ method }) => ({ method }), res: ({ statusCode }) => ({ statusCode }) } },
      ),
    routerOptions: { maxParamLength: MAX_PARAM_LENGTH },
    http: { IncomingMessage: WebSocketOnlyRequest },
    ...(tls && { https: { ...tls, IncomingMessage: WebSocketOnlyRequest } }),
    trustProxy: trustedProxies ?? false,
    frameworkErrors: sendError,
    return503OnClosing: false,
    // This is longer than proxies keep an idle connection, so that the server never closes one just as a request is
    // sent.
    keepAliveTimeout: 130_000,
  }).withTypeProvider<ZodTypeProvider>();
  if (tls) dropConnections.set(app, redirectPlainHttp(app.server));
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(sendError);
  app.setNotFoundHandler(({ method }) => {
    throw new InvigilError('not_found', `This service has no such ${method} route. Check the path and the address.`);
  });
  await app.register(websocket, {
    options: {
      maxPayload: Math.max(FRAME_HEADER_BYTES + limits.maxFragmentBytes, limits.maxControlBytes),
      WebSocket: socketClass(limits),
    },
    errorHandler: (error) => log.info(`A WebSocket failed: ${error.message}`),
  });
  refuseStrayUpgrades(app);
  turnAwayUpgrades(app, health.isDraining);
  allowOtherOrigins(app);
  guardRoutes(app, tokens);
  addProbes(app, context, health);
  return app;
}

/** Uses another certificate for new connections. */
export function replaceCertificate({ server }: App, tls: TlsCredentials): void {
  if (!(server instanceof TlsServer)) throw new Error('This server does not speak TLS.');
  server.setSecureContext(tls);
}

/** Adds a WebSocket route. `accept` must attach its listeners before it returns, or early messages are lost. */
export function addSocketRoute(app: App, url: string, accept: (socket: WebSocket, tcp: Socket) => void): void {
  app.route({
    method: 'GET',
    url,
    config: { access: 'hello' },
    schema: { hide: true },
    wsHandler: (socket, request) => accept(socket, request.raw.socket),
    handler() {
      throw new InvigilError('bad_message', `${url} is a WebSocket. Check that every proxy passes upgrades on.`);
    },
  });
}

/** Stops listening, and gives the responses that are under way a while to finish. */
export async function closeApp(app: App, clock: Clock): Promise<void> {
  const cancels = [
    clock.every(50, () => app.server.closeIdleConnections()),
    clock.after(LAST_RESPONSE_MS, () => {
      app.server.closeAllConnections();
      dropConnections.get(app)?.();
    }),
  ];
  await app.close();
  for (const cancel of cancels) cancel();
}

function addProbes(app: App, { metrics }: Context, { whyNotReady, warning }: Health): void {
  const config = { access: 'public' } as const;
  const response = { 200: z.object({ status: z.literal('ok') }) };
  app.get('/healthz', { config, schema: { summary: 'Whether the process is alive', response } }, () => ({
    status: 'ok' as const,
  }));
  const readiness = { 200: response[200].extend({ warning: z.string().optional() }) };
  app.get('/readyz', { config, schema: { summary: 'Whether to send it new clients', response: readiness } }, () => {
    const reason = whyNotReady();
    if (reason) throw new InvigilError('unavailable', reason);
    return { status: 'ok' as const, warning: warning() };
  });
  app.get('/metrics', { config, schema: { summary: 'Prometheus metrics' } }, async (_, reply) =>
    reply.type(metrics.contentType).send(await metrics.metrics()),
  );
}
