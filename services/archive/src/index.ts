import { type Cancel, sleep } from '@invigil/shared';
import { AccessJournal, type App, type ArchiveRecord, type Context, type Service } from '@invigil/shared/node';
import { auditDeletions, auditRoutes } from './audit.ts';
import { Deletions } from './deletions.ts';
import type { Disk } from './disk/disk.ts';
import { Library } from './library.ts';
import { addMetrics } from './metrics.ts';
import { restoreRegistry } from './restore.ts';
import { addRoutes } from './routes.ts';

export { Disk } from './disk/disk.ts';

/** The newest rooms are restored first, and they are the ones that Sentinels come back to. The rest can follow. */
const RESTORE_WAIT_MS = 5000;

/** Writes recordings to a disk, and answers for those of every shard. Stopping it closes the disk. */
export async function startArchive(app: App, context: Context, disk: Disk): Promise<Service> {
  const { bus, registry, clock } = context;
  const stopping = new AbortController();
  let shard: { consuming: Promise<void>; stopServing: Cancel } | undefined;
  const write = addMetrics(context, disk);
  const store = async (all: ArchiveRecord[]): Promise<void> => {
    const [records, facts] = [all.filter((each) => 'info' in each), all.filter((each) => 'kind' in each)];
    // An ingest that still sends for a deleted room has missed the news, and could not ask the registry.
    for (const room of new Set(records.map(({ info }) => info.room))) {
      if (disk.isDeleted(room)) bus.publishDeletion(room);
    }
    await disk.note(facts);
    // The registry may have been emptied while they waited in the queue.
    for (const fact of facts) if (!disk.isDeleted(fact.room)) await registry.saveFact(fact);
    await write(records);
  };
  const filling = registry.keepFilled(() => restoreRegistry(disk, context, stopping.signal));

  const deletions = new Deletions(disk, context);
  const library = new Library(disk, context, deletions);
  const journal = new AccessJournal(context);
  await app.register(async (scope: App) => {
    auditRoutes(scope, library, journal, context.log);
    auditDeletions(scope, deletions);
    addRoutes(scope, library);
  });
  await Promise.race([filling.filled, sleep(clock, RESTORE_WAIT_MS, stopping.signal)]);
  return {
    // A shard is missed for as long as it is away, so only a process that will run may take one.
    listening() {
      shard = {
        stopServing: bus.archives.serve(disk.id, disk),
        consuming: bus.shards.consume(disk.id, store, stopping.signal),
      };
    },
    async stop() {
      await journal.stop();
      stopping.abort();
      filling.stop();
      await shard?.consuming;
      shard?.stopServing();
      await disk.close();
    },
  };
}
