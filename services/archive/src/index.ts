import { type Cancel, sleep } from '@invigil/primitives';
import { AccessJournal, type App, type ArchiveRecord, type Context, type Service } from '@invigil/shared';
import { Notary } from './export/manifest-signer.ts';
import { auditDeletions, auditRoutes } from './http/audit.ts';
import { addMetrics } from './metrics.ts';
import { addRoutes } from './playback/routes.ts';
import { expireRooms } from './retention/expiry.ts';
import { Leftovers } from './retention/late-record-cleaner.ts';
import { Deletions } from './retention/room-deleter.ts';
import { Library } from './store/catalog.ts';
import type { Disk } from './store/disk.ts';
import { restoreRegistry } from './store/restore-registry.ts';

export { Disk } from './store/disk.ts';

/** The newest rooms are restored first, and they are the ones that Sentinels come back to. The rest can follow. */
const RESTORE_WAIT_MS = 5000;

/** Writes recordings to a disk, and answers for those of every shard. Stopping it closes the disk. */
export async function startArchive(app: App, context: Context, disk: Disk): Promise<Service> {
  const { bus, registry, clock } = context;
  const stopping = new AbortController();
  let shard: { working: Promise<unknown>; cancels: Cancel[] } | undefined;
  const deletions = new Deletions(disk, context);
  const library = new Library(disk, context, deletions);
  const leftovers = new Leftovers(library, context);
  const write = addMetrics(context, disk);
  const store = async (all: ArchiveRecord[]): Promise<void> => {
    const [records, facts] = [all.filter((each) => 'info' in each), all.filter((each) => 'kind' in each)];
    for (const room of new Set(all.map((each) => ('info' in each ? each.info.room : each.room)))) {
      if (disk.isDeleted(room)) leftovers.found(room);
    }
    await disk.note(facts);
    // The registry may have been emptied while they waited in the queue.
    for (const fact of facts) if (!disk.isDeleted(fact.room)) await registry.saveFact(fact);
    await write(records);
  };
  const filling = registry.keepFilled(() => restoreRegistry(disk, context, stopping.signal));

  const journal = new AccessJournal(context);
  await app.register(async (scope: App) => {
    auditRoutes(scope, library, journal, context.log);
    auditDeletions(scope, deletions);
    addRoutes(scope, library, new Notary(disk.signingKey, clock));
  });
  await Promise.race([filling.filled, sleep(clock, RESTORE_WAIT_MS, stopping.signal)]);
  return {
    // A shard is missed for as long as it is away, so only a process that will run may take one.
    listening() {
      shard = {
        cancels: [bus.shards.guard(disk.id, (room) => disk.isDeleted(room)), bus.archives.serve(disk.id, disk)],
        working: Promise.all([
          bus.shards.consume(disk.id, store, stopping.signal),
          expireRooms(disk, library, context, stopping.signal),
        ]),
      };
    },
    async stop() {
      await journal.stop();
      stopping.abort();
      filling.stop();
      await shard?.working;
      leftovers.stop();
      for (const cancel of shard?.cancels ?? []) cancel();
      await disk.close();
    },
  };
}
