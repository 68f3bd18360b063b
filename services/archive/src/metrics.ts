import { addGauge, type Context, type SessionRecord } from '@invigil/shared';
import type { Disk } from './store/disk.ts';

/** The last lag is reported for this long, so that an archive that is behind does not show zero between two writes. */
const LAG_HOLDS_MS = 5000;

/** Adds the archive's gauges. Returns a function that writes to the disk and measures the lag. */
export function addMetrics({ metrics, clock }: Context, disk: Disk): (records: SessionRecord[]) => Promise<void> {
  let oldestUnwritten: number | undefined;
  let last = { lagMs: 0, at: 0 };
  addGauge(
    metrics,
    'invigil_archive_free_bytes',
    'Free space on the disk of the data folder',
    async () => (await disk.space()).free,
  );
  addGauge(metrics, 'invigil_archive_size_bytes', 'The size of that disk', async () => (await disk.space()).size);
  addGauge(metrics, 'invigil_archive_lag_seconds', 'How long ago what is being written reached an ingest', () => {
    const now = clock.now();
    return Math.max(now - (oldestUnwritten ?? now), now - last.at < LAG_HOLDS_MS ? last.lagMs : 0) / 1000;
  });
  return async (records) => {
    const oldest = records.reduce(
      (time, { fragments }) => Math.min(time, fragments[0]?.arrivalTime ?? time),
      clock.now(),
    );
    oldestUnwritten = Math.min(oldest, oldestUnwritten ?? oldest);
    await disk.write(records);
    oldestUnwritten = undefined;
    last = { lagMs: clock.now() - oldest, at: clock.now() };
  };
}
