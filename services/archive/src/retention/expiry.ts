import { getOrCreate, sleep } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import { type Context, digest, Outage } from '@invigil/shared';
import type { Disk } from '../store/disk.ts';
import { RoomAge } from './room-age.ts';
import type { RoomDeleter } from './room-deleter.ts';

/** After a start, Sentinels and Proctors get this long to come back to their rooms. */
const FIRST_SWEEP_MS = 60_000;
/** Sweeps are rare, because each reads every journal and, if any room can expire, the end of every recording. */
const SWEEP_MS = 3_600_000;
const CATCH_UP_MS = 10_000;
const RETRY_MS = 5 * 60_000;

/** Deletes this disk's rooms as they expire, until the signal is aborted. A room is kept if any check fails. */
export async function expireRooms(
  disk: Disk,
  deleter: RoomDeleter,
  context: Context,
  signal: AbortSignal,
): Promise<void> {
  const { bus, clock, log } = context;
  const outage = new Outage(context, 'look for rooms that have expired');
  await sleep(clock, FIRST_SWEEP_MS, signal);
  while (!signal.aborted) {
    let pauseMs = SWEEP_MS;
    try {
      // Records that still wait in the queue may be newer than anything on disk, so they are written first.
      const queue = await bus.shards.catchUp(disk.id, CATCH_UP_MS);
      if (queue !== 'caught-up') throw new Error('recordings may still be waiting in JetStream');
      for (const [room, age] of await readAges(disk, context, signal)) {
        if (signal.aborted || !age.isExpired(clock.now(), context.retentionDays)) continue;
        await expireIfUnused(room, age, deleter, context).catch((error: unknown) => {
          log.warn({ room }, `A room that has expired is kept for now: ${messageOf(error)}`);
          pauseMs = RETRY_MS;
        });
      }
      outage.ended();
    } catch (error) {
      outage.failed(error);
      pauseMs = RETRY_MS;
    }
    await sleep(clock, pauseMs, signal);
  }
}

async function readAges(disk: Disk, { retentionDays }: Context, signal: AbortSignal): Promise<Map<string, RoomAge>> {
  const ages = new Map<string, RoomAge>();
  const ageOf = (room: string): RoomAge => getOrCreate(ages, room, () => new RoomAge());
  for await (const fact of disk.facts()) {
    if (signal.aborted) break;
    ageOf(fact.room).addFact(fact);
  }
  if (retentionDays === undefined && ![...ages.values()].some((age) => age.canExpire(undefined))) return new Map();
  for await (const { info, last } of disk.all()) {
    if (signal.aborted) break;
    if (info && last) ageOf(info.room).addActivity(last.arrivalTime);
  }
  return ages;
}

/**
 * Asks the ingests and the registry before it deletes a room. The ages were read from disk a while ago, and the disk
 * does not show a Sentinel that is connected but sends nothing.
 */
async function expireIfUnused(room: string, age: RoomAge, deleter: RoomDeleter, context: Context): Promise<void> {
  const { bus, registry, clock, log, retentionDays } = context;
  const [ingests, attendees, ...facts] = await Promise.all([
    bus.ingests.askAll((ingest) => ingest.online([room])),
    registry.attendees(room),
    ...(['exam', 'end', 'access', 'marker'] as const).map((kind) => registry.facts(room, kind)),
  ]);
  if (ingests.failures.length > 0) throw ingests.failures[0];
  if (ingests.answers.flat().some(({ sentinels }) => sentinels.length > 0)) return;
  for (const { since } of attendees) age.addActivity(since);
  for (const fact of facts.flat()) age.addFact(fact);
  if (!age.isExpired(clock.now(), retentionDays)) return;
  await deleter.delete(room, undefined);
  log.info({ digest: digest(room) }, 'A room has expired, and is deleted.');
}
