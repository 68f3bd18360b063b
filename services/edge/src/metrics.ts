import { addGauge, type Clients, type Context } from '@invigil/shared';
import { Counter, Histogram } from 'prom-client';
import type { Rooms } from './rooms/rooms.ts';

export interface EdgeMetrics {
  /** Starts timing a join. Call the returned function when the join has reached the newest fragment. */
  joining(): () => void;
  delivered(arrivalTime: number): void;
  skipped(): void;
}

const BUCKETS_SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 20];

export function createMetrics({ metrics, clock }: Context, rooms: Rooms, clients: Clients): EdgeMetrics {
  const registers = [metrics];
  const histogram = (name: string, help: string) => new Histogram({ name, help, registers, buckets: BUCKETS_SECONDS });
  const joins = histogram('invigil_edge_join_seconds', 'From a join until the newest fragment is sent');
  const delays = histogram('invigil_edge_delivery_seconds', "From a fragment's arrival at ingest until it is sent on");
  const skips = new Counter({ name: 'invigil_edge_skips_total', help: 'Times a Proctor was skipped ahead', registers });
  addGauge(metrics, 'invigil_edge_proctors', 'Proctors that are connected', () => clients.size);
  addGauge(metrics, 'invigil_edge_rooms', 'Rooms that this edge follows', () => rooms.all.length);
  addGauge(metrics, 'invigil_edge_leases', 'Sessions whose fragments this edge receives', () => rooms.leases.size);
  addGauge(metrics, 'invigil_edge_window_bytes', 'Media in the windows', () =>
    rooms.all.flatMap((room) => room.sessions).reduce((sum, session) => sum + session.windowBytes, 0),
  );
  const secondsSince = (time: number): number => Math.max(0, clock.now() - time) / 1000;
  return {
    joining() {
      const askedAt = clock.now();
      return () => joins.observe(secondsSince(askedAt));
    },
    delivered: (arrivalTime) => delays.observe(secondsSince(arrivalTime)),
    skipped: () => skips.inc(),
  };
}
