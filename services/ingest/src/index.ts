import { type App, addSocketRoute, Clients, type Context, type Service } from '@invigil/shared';
import { ReadPacer } from './connections/read-pacer.ts';
import { SentinelConnection } from './connections/sentinel-connection.ts';
import { addUploadRoute } from './connections/upload-route.ts';
import { addMetrics } from './metrics.ts';
import { Rooms } from './rooms/rooms.ts';

/** Admits Sentinels, publishes their fragments, and acknowledges what is stored. */
export async function startIngest(app: App, context: Context): Promise<Service> {
  const rooms = new Rooms(context);
  const pacer = new ReadPacer(context.clock, rooms.deliveries.beatMs, () => rooms.deliveries.flush());
  const dependencies = { context, rooms, pacer, clients: new Clients('ingest', context) };
  addMetrics(context, rooms);
  addSocketRoute(app, '/v1/ingest', (socket, tcp) => new SentinelConnection(socket, tcp, dependencies));
  await app.register(async (scope: App) => addUploadRoute(scope, dependencies));
  return {
    async stop(spreadMs) {
      await dependencies.clients.drain(context.clock, spreadMs);
      await rooms.stop();
    },
  };
}
