import { AccessJournal, type App, addSocketRoute, Clients, type Context, type Service } from '@invigil/shared/node';
import { addExamRoutes } from './exams/exam-routes.ts';
import { addJoinRoutes } from './exams/join-routes.ts';
import { addJournalRoutes } from './exams/journal-routes.ts';
import { addMarkerRoutes } from './exams/marker-routes.ts';
import { addRosterRoutes } from './exams/roster-routes.ts';
import { addLiveMp4Route } from './live-mp4.ts';
import { createMetrics } from './metrics.ts';
import { addPages } from './pages.ts';
import { ProctorConnection } from './proctor-connection.ts';
import { addRoomRoutes } from './room-routes.ts';
import { Rooms } from './rooms.ts';

/** Keeps windows for the rooms that its Proctors watch, serves their joins, and serves the console. */
export async function startEdge(app: App, context: Context, consoleFolder: string): Promise<Service> {
  const rooms = new Rooms(context);
  const clients = new Clients('edge', context);
  const journal = new AccessJournal(context);
  const parts = { context, rooms, clients, journal, metrics: createMetrics(context, rooms, clients) };
  addSocketRoute(app, '/v1/live', (socket, tcp) => new ProctorConnection(socket, tcp, parts));
  addLiveMp4Route(app, parts);
  addRoomRoutes(app, context);
  addExamRoutes(app, context);
  addJoinRoutes(app, context);
  addMarkerRoutes(app, context, journal);
  addJournalRoutes(app, context);
  await app.register(async (scope: App) => addRosterRoutes(scope, context));
  await addPages(app, consoleFolder);
  return {
    async stop(spreadMs) {
      await clients.drain(context.clock, spreadMs);
      rooms.stop();
      await journal.stop();
    },
  };
}
