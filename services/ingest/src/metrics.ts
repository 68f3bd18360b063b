import { addGauge, type Context } from '@invigil/shared';
import type { Rooms } from './rooms/rooms.ts';

export function addMetrics({ metrics, clock }: Context, rooms: Rooms): void {
  const sessions = () => rooms.all.flatMap((room) => [...room.sessions]);
  addGauge(metrics, 'invigil_ingest_sentinels', 'Sentinels that are connected', () =>
    rooms.all.reduce((sum, room) => sum + room.sentinels.filter(({ online }) => online).length, 0),
  );
  addGauge(metrics, 'invigil_ingest_leases', 'Leases that edges hold on sessions of this ingest', () =>
    sessions().reduce((sum, session) => sum + session.live.leaseCount, 0),
  );
  addGauge(metrics, 'invigil_ingest_window_bytes', 'Media in the windows', () =>
    sessions().reduce((sum, session) => sum + session.live.window.bytes, 0),
  );
  addGauge(
    metrics,
    'invigil_ingest_unstored_bytes',
    'Media in memory that is not yet synced',
    () => rooms.backlog.bytes,
  );
  addGauge(
    metrics,
    'invigil_ingest_recording_lag_seconds',
    'How long the oldest fragment that is not yet synced has waited',
    () => {
      const now = clock.now();
      return rooms.all.reduce((lag, room) => Math.max(lag, room.recordingLagMs(now)), 0) / 1000;
    },
  );
}
