import type { Clients, Context } from '@invigil/shared';
import type { ReadPacer } from './connections/read-pacer.ts';
import type { Rooms } from './rooms/rooms.ts';

/** What each of an ingest's connections is given. */
export interface IngestDependencies {
  context: Context;
  rooms: Rooms;
  clients: Clients;
  pacer: ReadPacer;
}
