import { ids, messageOf } from '@invigil/protocol';
import { type App, principalOf } from '@invigil/shared';
import { z } from 'zod';
import type { IngestDependencies } from '../dependencies.ts';
import { identityOf } from '../rooms/rooms.ts';
import { Upload } from './upload.ts';

const result = z.object({
  sessions: z.array(z.object({ session: z.string(), fragments: z.number() })),
  synced: z
    .boolean()
    .describe(
      "Whether all of it is synced on an archive's disk. If not, the archive is away and the upload waits in " +
        'JetStream. Keep your copy until the recording is listed as closed.',
    ),
});

/** Needs a Fastify scope of its own, because it replaces the parsers of request bodies. */
export function addUploadRoute(app: App, dependencies: IngestDependencies): void {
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
      response: { 200: result },
    },
    async handler(request) {
      const identity = identityOf(principalOf(request));
      try {
        return await new Upload(identity, request.params.stream, dependencies).run(request.raw);
      } catch (error) {
        // ffmpeg does not show the answer, so the log is where its user can learn the cause.
        dependencies.context.log.warn(
          { room: identity.room, sentinel: identity.sentinel },
          `An upload ended: ${messageOf(error)}`,
        );
        throw error;
      }
    },
  });
}
