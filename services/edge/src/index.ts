import { AccessJournal, type App, addSocketRoute, Clients, type Context, type Service } from '@invigil/shared';
import { createMetrics } from './metrics.ts';
import { addLiveMp4Route } from './proctors/live-mp4-route.ts';
import { ProctorConnection } from './proctors/proctor-connection.ts';
import { Rooms } from './rooms/rooms.ts';
import { addRoomRoutes } from './rooms/routes.ts';

/** Keeps windows for the rooms that its Proctors watch, and serves their joins. */
export function startEdge(app: App, context: Context): Service {
  const rooms = new Rooms(context);
  const clients = new Clients('edge', context);
  const journal = new AccessJournal(context);
  const dependencies = { context, rooms, clients, journal, metrics: createMetrics(context, rooms, clients) };
  addSocketRoute(app, '/v1/live', (socket, tcp) => new ProctorConnection(socket, tcp, dependencies));
  addLiveMp4Route(app, dependencies);
  addRoomRoutes(app, context);
  return {
    async stop(spreadMs) {
      await clients.drain(context.clock, spreadMs);
      rooms.stop();
      await journal.stop();
    },
  };
}
