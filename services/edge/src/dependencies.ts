import type { AccessJournal, Clients, Context } from '@invigil/shared';
import type { EdgeMetrics } from './metrics.ts';
import type { Rooms } from './rooms/rooms.ts';

/** What each of an edge's connections is given. */
export interface EdgeDependencies {
  context: Context;
  rooms: Rooms;
  clients: Clients;
  journal: AccessJournal;
  metrics: EdgeMetrics;
}
