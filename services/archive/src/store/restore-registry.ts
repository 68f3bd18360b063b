import { toBase64 } from '@invigil/primitives';
import type { Deletion } from '@invigil/protocol';
import { type Context, fingerprint, LASTING_INIT_BYTES, SESSION_TTL_MS } from '@invigil/shared';
import type { Disk } from './disk.ts';
import { readLines } from './journal.ts';

/** Fills the registry from this disk. What an ingest has saved about an open session is not overwritten. */
export async function restoreRegistry(disk: Disk, context: Context, signal: AbortSignal): Promise<void> {
  const { registry, clock } = context;
  for (const roomDigest of disk.deleted) await registry.saveDeleted(roomDigest);
  const ended = new Set<string>();
  for await (const fact of disk.facts()) {
    if (signal.aborted) return;
    if (fact.kind === 'exam') await registry.saveArchiveOf(fact.room, disk.id);
    if (fact.kind === 'end') ended.add(fact.room);
    // Saving the exam makes its code work. The attendees are restored first, so that the code cannot be used to take
    // the seat of a student who came with a token.
    if (fact.kind === 'exam' && !ended.has(fact.room)) await restoreAttendees(disk, context, fact.room);
    await registry.saveFact(fact);
  }
  for await (const deletion of readLines<Deletion>(disk.deletionJournal, context.log)) {
    if (signal.aborted) return;
    await registry.saveDeletion(deletion);
  }
  for await (const recording of disk.all()) {
    if (signal.aborted) return;
    const { info, summary, last } = recording;
    if (!info || !summary || !last) continue;
    const { room, sentinel, name } = info;
    await registry.savePresence(room, { sentinel, name, online: false, since: last.arrivalTime });
    if (clock.now() - last.arrivalTime > SESSION_TTL_MS) continue;
    await registry.saveArchiveOf(room, disk.id);

    // Epochs are not stored on disk. They are estimated so that, in doubt, the session is shown.
    const firstEpoch = summary.arrivalTime;
    const init = await recording.read(0, summary.initBytes);
    await registry.saveSession({
      info,
      fingerprint: fingerprint(info, init),
      init: init.length <= LASTING_INIT_BYTES ? toBase64(init) : undefined,
      firstEpoch,
      epoch: 0,
      isClosed: summary.closed,
      stored: { next: last.sequence + 1, previous: { startTime: last.startTime } },
    });
    if (!info.backlog) await registry.saveLive(info, Math.min(summary.startTime, firstEpoch));
  }
}

async function restoreAttendees(disk: Disk, { registry, log }: Context, room: string): Promise<void> {
  // One recording that cannot be read must not keep every other room from being restored.
  const recordings = await disk.recordings(room).catch((error: Error) => log.error(error.message));
  for (const { summary } of recordings ?? []) {
    const { sentinel, name, arrivalTime } = summary;
    await registry.savePresence(room, { sentinel, name, online: false, since: arrivalTime });
  }
}
