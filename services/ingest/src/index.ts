import { ids, messageOf } from '@invigil/protocol';
import { type App, addSocketRoute, Clients, type Context, principalOf, type Service } from '@invigil/shared';
import { z } from 'zod';
import { type IngestParts, SentinelConnection } from './connections/sentinel-connection.ts';
import { Upload } from './connections/upload.ts';
import { addMetrics } from './metrics.ts';
import { identityOf, Rooms } from './rooms/rooms.ts';

/** Admits Sentinels, publishes their fragments, and acknowledges what is stored. */
export async function startIngest(app: App, context: Context): Promise<Service> {
  const parts = { context, rooms: new Rooms(context), clients: new Clients('ingest', context) };
  addMetrics(context, parts.rooms);
  addSocketRoute(app, '/v1/ingest', (socket, tcp) => new SentinelConnection(socket, tcp, parts));
  await app.register(async (scope: App) => addUploadRoute(scope, parts));
  return {
    async stop(spreadMs) {
      await parts.clients.drain(context.clock, spreadMs);
      await parts.rooms.stop();
    },
  };
}

function addUploadRoute(app: App, parts: IngestParts): void {
  // The body is read as it comes, whatever type it claims to have.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
  app.addHook('onRequest', async (request) => {
    request.raw.headers['content-type'] = 'video/mp4';
  });
  app.route({
    method: ['PUT', 'POST'],
    url: '/v1/ingest/:stream',
    config: { access: ['sentinel'] },
    schema: {
      summary: 'Send fragmented MP4 of any length',
      params: z.object({ stream: ids.streamName }),
      response: { 200: z.object({ sessions: z.array(z.object({ session: z.string(), fragments: z.number() })) }) },
    },
    async handler(request) {
      const identity = identityOf(principalOf(request));
      try {
        return { sessions: await new Upload(identity, request.params.stream, parts).run(request.raw) };
      } catch (error) {
        // ffmpeg does not show the answer, so the log is where its user can learn the cause.
        parts.context.log.warn(
          { room: identity.room, sentinel: identity.sentinel },
          `An upload ended: ${messageOf(error)}`,
        );
        throw error;
      }
    },
  });
}
