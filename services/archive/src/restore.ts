import { toBase64 } from '@invigil/shared';
import { type Context, fingerprint, LASTING_INIT_BYTES, SESSION_TTL_MS } from '@invigil/shared/node';
import type { Disk } from './disk/disk.ts';

/** Tells the registry what is on this disk. What an ingest has said of a session that is still open stands. */
export async function restoreRegistry(disk: Disk, { registry, clock }: Context, signal: AbortSignal): Promise<void> {
  for (const roomDigest of disk.deleted) await registry.saveDeleted(roomDigest);
  for await (const fact of disk.facts()) {
    if (signal.aborted) return;
    await registry.saveFact(fact);
  }
  for await (const recording of disk.all()) {
    if (signal.aborted) return;
    const { info, summary, last } = recording;
    if (!info || !summary || !last) continue;
    const { room, sentinel, name } = info;
    await registry.savePresence(room, { sentinel, name, online: false, since: last.arrivalTime });
    if (clock.now() - last.arrivalTime > SESSION_TTL_MS) continue;

    // The epochs are not on disk. These two estimates err towards a session that is shown.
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
