import { type App, addSocketRoute, Clients, type Context, type Service } from '@invigil/shared';
import { SentinelConnection } from './connections/sentinel-connection.ts';
import { addUploadRoute } from './connections/upload-route.ts';
import { addMetrics } from './metrics.ts';
import { Rooms } from './rooms/rooms.ts';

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
