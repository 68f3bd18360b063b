import { type Cancel, sleep } from '@invigil/primitives';
import { AccessJournal, type App, type Context, RecordServer, type Service } from '@invigil/shared';
import { ManifestSigner } from './export/manifest-signer.ts';
import { addExportRoutes } from './export/routes.ts';
import { auditRoutes } from './http/audit.ts';
import { addMetrics } from './metrics.ts';
import { addPlaybackRoutes } from './playback/routes.ts';
import { expireRooms } from './retention/expiry.ts';
import { LateRecordCleaner } from './retention/late-record-cleaner.ts';
import { RoomDeleter } from './retention/room-deleter.ts';
import { addDeletionRoute } from './retention/routes.ts';
import { addReviewRoutes } from './review/routes.ts';
import { Catalog } from './store/catalog.ts';
import type { Disk } from './store/disk.ts';
import { HeldRecords } from './store/held-records.ts';
import { restoreRegistry } from './store/restore-registry.ts';
import { Writer } from './store/writer.ts';

export { Disk } from './store/disk.ts';

/**
 * The archive waits at most this long for the registry to be restored before it starts. The newest rooms are restored
 * first, because Sentinels come back to them, and older rooms can follow later.
 */
const RESTORE_WAIT_MS = 5000;

/**
 * Starts an archive, which records to `disk` and serves the recordings of all shards. Stopping it closes the disk.
 * With `directAt`, it takes direct connections from ingests there.
 */
export async function startArchive(
  app: App,
  context: Context,
  disk: Disk,
  directAt?: { host: string; port: number },
): Promise<Service> {
  const { bus, registry, clock } = context;
  const stopping = new AbortController();
  let shard: { working: Promise<unknown>; cancels: Cancel[] } | undefined;
  const catalog = new Catalog(disk, context);
  const deleter = new RoomDeleter(disk, catalog, context);
  const cleaner = new LateRecordCleaner(deleter, context);
  const writing = addMetrics(context, disk);
  const held = new HeldRecords(disk, context);
  const writer = new Writer(disk, held, context, { writing, lateRecord: (room) => cleaner.add(room) });
  const direct = directAt && (await RecordServer.listen(directAt, writer, context));
  const filling = registry.keepFilled(() => restoreRegistry(disk, context, stopping.signal));

  const journal = new AccessJournal(context);
  await app.register(async (scope: App) => {
    auditRoutes(scope, catalog, journal, context.log);
    scope.addHook('onSend', async (_, reply) => {
      reply.header('cache-control', 'no-store');
    });
    addReviewRoutes(scope, catalog);
    addExportRoutes(scope, catalog, new ManifestSigner(disk.signingKey, clock));
    addPlaybackRoutes(scope, catalog);
    addDeletionRoute(scope, deleter);
  });
  await Promise.race([filling.filled, sleep(clock, RESTORE_WAIT_MS, stopping.signal)]);
  return {
    // The cluster waits for a shard whose archive is away, so the archive takes one only after its start has succeeded.
    listening() {
      shard = {
        cancels: [bus.placements.guard(disk.id, (room) => disk.isDeleted(room)), bus.archives.serve(disk.id, disk)],
        working: Promise.all([
          bus.shards.serve(disk.id, writer, stopping.signal, direct),
          held.run(stopping.signal),
          expireRooms(disk, deleter, context, stopping.signal),
        ]),
      };
    },
    async stop() {
      await journal.stop();
      stopping.abort();
      direct?.close();
      filling.stop();
      await shard?.working;
      cleaner.stop();
      for (const cancel of shard?.cancels ?? []) cancel();
      await disk.close();
    },
  };
}
