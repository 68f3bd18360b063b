import { addGauge, type Context } from '@invigil/shared';
import type { Disk } from './store/disk.ts';
import type { WriterHooks } from './store/writer.ts';

/** The longest lag is reported for this long, so that an archive that is behind does not show zero between two writes. */
const LAG_HOLDS_MS = 5000;

/** Adds the archive's gauges. Returns the function that measures the lag of a write. */
export function addMetrics({ metrics, clock }: Context, disk: Disk): WriterHooks['writing'] {
  const unwritten = new Set<{ arrivalTime: number }>();
  let longest = { lagMs: 0, at: 0 };
  const recentLagMs = (now: number): number => (now - longest.at < LAG_HOLDS_MS ? longest.lagMs : 0);
  addGauge(
    metrics,
    'invigil_archive_free_bytes',
    'Free space on the disk of the data folder',
    async () => (await disk.space()).free,
  );
  addGauge(metrics, 'invigil_archive_size_bytes', 'The size of that disk', async () => (await disk.space()).size);
  addGauge(metrics, 'invigil_archive_lag_seconds', 'How long ago what is being written reached an ingest', () => {
    const now = clock.now();
    return (
      [...unwritten].reduce((lagMs, { arrivalTime }) => Math.max(lagMs, now - arrivalTime), recentLagMs(now)) / 1000
    );
  });
  return (arrivalTime) => {
    const write = { arrivalTime };
    unwritten.add(write);
    return () => {
      const now = clock.now();
      unwritten.delete(write);
      if (now - arrivalTime >= recentLagMs(now)) longest = { lagMs: now - arrivalTime, at: now };
    };
  };
}
