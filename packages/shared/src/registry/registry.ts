import { randomUUID } from 'node:crypto';
import type { TrackEnds } from '@invigil/mp4';
import { type Cancel, type Clock, sleep } from '@invigil/primitives';
import type { Deletion, Presence } from '@invigil/protocol';
import { InvigilError, messageOf } from '@invigil/protocol';
import type { Owners, PlacementBackup } from '../bus/placement-backup.ts';
import { digest } from '../digest.ts';
import { type Log, Outage } from '../log.ts';
import type { SessionInfo } from '../session.ts';
import type { Fact, FactKind } from './fact.ts';
import type { Store } from './store.ts';

/** How far a session has come. */
export interface Progress {
  next: number;
  /** What is needed of the fragment before `next` to work out the times of the following one. */
  previous?: { startTime: number; decodeMs?: number; samples?: number; trackEnds?: TrackEnds };
}

export interface SessionEntry {
  info: SessionInfo;
  /** A digest of the session's owner, stream and init segment. */
  fingerprint: string;
  /** The init segment in base64. A large one is kept only while the session has a sender. */
  init?: string;
  /** The sender's own count of its opens, if it keeps one. */
  attempt?: number;
  /** The epoch of its first open. */
  firstEpoch: number;
  epoch: number;
  isClosed: boolean;
  /** Every fragment before this point is stored, and later ones may be. */
  stored: Progress;
}

/** The session that last went live on a stream. */
export interface LiveEntry {
  session: string;
  epoch: number;
}

/** A session is remembered this long after it was last opened or left, which is time enough to deliver a backlog. */
export const SESSION_TTL_MS = 7 * 24 * 3600 * 1000;
/** Real init segments are about 1 KiB. A sender must not be able to fill the registry with larger ones. */
export const LASTING_INIT_BYTES = 4096;
const FILL_CHECK_MS = 2000;
const FILL_MARK_TTL_MS = 10 * 60_000;

const FACT_KINDS: readonly FactKind[] = ['exam', 'end', 'roster', 'claim', 'marker', 'access'];

const tables = {
  codes: 'invigil:codes',
  codesOf: (room: string) => `invigil:room:${digest(room)}:codes`,
  factsOf: (room: string, kind: FactKind) => `invigil:room:${digest(room)}:${kind}`,
  rooms: 'invigil:rooms',
  shards: 'invigil:shards',
  placements: 'invigil:placements',
  deleted: 'invigil:deleted',
  deletions: 'invigil:deletions',
  session: (session: string) => `invigil:session:${session}`,
  sessionsOf: (room: string) => `invigil:room:${digest(room)}:sessions`,
  streamsOf: (room: string) => `invigil:room:${digest(room)}:streams`,
  sentinelsOf: (room: string) => `invigil:room:${digest(room)}:sentinels`,
  filledBy: (filler: string) => `invigil:filled:${filler}`,
};

/**
 * The current view of sessions, Sentinels and rooms. All of it can be rebuilt, so most writes that fail are left to
 * `keepFilled`, and most look-ups that fail find nothing. A method throws only where a wrong answer would do harm.
 */
export class Registry implements PlacementBackup {
  readonly #store: Store;
  readonly #clock: Clock;
  readonly #outage: Outage;
  #failures = 0;

  constructor(store: Store, context: { log: Log; clock: Clock }) {
    this.#store = store;
    this.#clock = context.clock;
    this.#outage = new Outage(context, 'use the registry');
  }

  session(session: string): Promise<SessionEntry | undefined> {
    return this.#orUndefined(this.#store.get(tables.session(session), 'entry'));
  }

  /** An entry of an earlier epoch is ignored, and a closed session stays closed. */
  async saveSession(entry: SessionEntry): Promise<void> {
    const { session, room } = entry.info;
    const options = { version: entry.isClosed ? Number.MAX_SAFE_INTEGER : entry.epoch, ttlMs: SESSION_TTL_MS };
    await Promise.all([
      this.#orUndefined(this.#store.put(tables.session(session), 'entry', entry, options)),
      this.#orUndefined(
        this.#store.put(tables.sessionsOf(room), session, session, { version: 0, ttlMs: SESSION_TTL_MS }),
      ),
    ]);
  }

  newestLive({ room, sentinel, stream }: SessionInfo): Promise<LiveEntry | undefined> {
    return this.#orUndefined(this.#store.get(tables.streamsOf(room), digest(sentinel, stream)));
  }

  async saveLive({ room, sentinel, stream, session }: SessionInfo, epoch: number): Promise<void> {
    const options = { version: epoch, ttlMs: SESSION_TTL_MS };
    await this.#orUndefined(
      this.#store.put(tables.streamsOf(room), digest(sentinel, stream), { session, epoch }, options),
    );
  }

  /** Every Sentinel that has been in the room, as it was last reported. Only the ingests know who is there now. */
  async sentinels(room: string): Promise<Presence[]> {
    return (await this.#orUndefined(this.#store.values<Presence>(tables.sentinelsOf(room)))) ?? [];
  }

  /** Like `sentinels`, but throws while the registry is down instead of reporting an empty room. */
  async attendees(room: string): Promise<Presence[]> {
    return this.#orUnavailable(this.#store.values(tables.sentinelsOf(room)));
  }

  async savePresence(room: string, presence: Presence): Promise<void> {
    const version = presence.since;
    await Promise.all([
      this.#orUndefined(this.#store.put(tables.sentinelsOf(room), digest(presence.sentinel), presence, { version })),
      this.#orUndefined(this.#store.put(tables.rooms, digest(room), room, { version: 0 })),
    ]);
  }

  fact<Kind extends FactKind>(room: string, kind: Kind, id = ''): Promise<Extract<Fact, { kind: Kind }> | undefined> {
    return this.#orUnavailable(this.#store.get(tables.factsOf(room, kind), digest(id)));
  }

  facts<Kind extends FactKind>(room: string, kind: Kind): Promise<Array<Extract<Fact, { kind: Kind }>>> {
    return this.#orUnavailable(this.#store.values(tables.factsOf(room, kind)));
  }

  countFacts(room: string, kind: FactKind): Promise<number> {
    return this.#orUnavailable(this.#store.count(tables.factsOf(room, kind)));
  }

  /** Saves a fact unless there is one with its kind and id, and returns the one that is then stored. */
  settleFact<T extends Fact>(fact: T): Promise<T> {
    return this.#orUnavailable(
      this.#store.setIfAbsent(tables.factsOf(fact.room, fact.kind), digest(fact.id), fact, fact.version),
    );
  }

  /** Replaces `held` with `next` unless somebody else has replaced it meanwhile, and returns whether it did. */
  swapFact<T extends Fact>(held: T, next: T): Promise<boolean> {
    const versions = { from: held.version, to: next.version };
    return this.#orUnavailable(this.#store.swap(tables.factsOf(held.room, held.kind), digest(held.id), next, versions));
  }

  /** Removes a fact that `settleFact` has saved and that could not be written to the journal. */
  withdrawFact({ room, kind, id }: Fact): Promise<void> {
    return this.#orUnavailable(this.#store.remove(tables.factsOf(room, kind), digest(id)));
  }

  async saveFact(fact: Fact): Promise<void> {
    const { room, kind, id, version } = fact;
    await this.#orUndefined(this.#store.put(tables.factsOf(room, kind), digest(id), fact, { version }));
    if (fact.kind !== 'exam') return;
    await this.#orUndefined(this.#store.put(tables.codesOf(room), fact.value.code, fact.value.code, { version: 0 }));
    await this.#orUndefined(this.#store.put(tables.codes, fact.value.code, room, { version: 0 }));
    await this.#orUndefined(this.#store.put(tables.rooms, digest(room), room, { version: 0 }));
  }

  /** The room whose exam has, or once had, this code. */
  roomOfCode(code: string): Promise<string | undefined> {
    return this.#orUnavailable(this.#store.get(tables.codes, code));
  }

  rooms(): Promise<string[]> {
    return this.#orUnavailable(this.#store.values(tables.rooms));
  }

  shardOwners(): Promise<Owners | undefined> {
    return this.#orUndefined(this.#store.get(tables.shards, 'owners'));
  }

  async saveShardOwners(owners: Owners): Promise<void> {
    await this.#orUndefined(this.#store.put(tables.shards, 'owners', owners, { version: 0 }));
  }

  archiveOf(room: string): Promise<string | undefined> {
    return this.#orUndefined(this.#store.get(tables.placements, digest(room)));
  }

  async saveArchiveOf(room: string, archive: string): Promise<void> {
    await this.#orUndefined(this.#store.put(tables.placements, digest(room), archive, { version: 0 }));
  }

  async isDeleted(room: string): Promise<boolean> {
    return (await this.#orUndefined(this.#store.get(tables.deleted, digest(room)))) === true;
  }

  /** Takes the room's digest, which is all that is left of a deleted room. */
  async saveDeleted(roomDigest: string): Promise<void> {
    await this.#orUndefined(this.#store.put(tables.deleted, roomDigest, true, { version: 0 }));
  }

  /** If a room was deleted several times, the earliest deletion is kept. */
  async saveDeletion(deletion: Deletion): Promise<void> {
    await this.#orUndefined(this.#store.put(tables.deletions, deletion.digest, deletion, { version: -deletion.time }));
  }

  deletion(room: string): Promise<Deletion | undefined> {
    return this.#orUnavailable(this.#store.get(tables.deletions, digest(room)));
  }

  deletions(): Promise<Deletion[]> {
    return this.#orUnavailable(this.#store.values(tables.deletions));
  }

  deleteRoom(room: string): Promise<void> {
    const forget = async (): Promise<void> => {
      await this.#store.put(tables.deleted, digest(room), true, { version: 0 });
      const sessions = await this.#store.values<string>(tables.sessionsOf(room));
      const own = [tables.sessionsOf(room), tables.streamsOf(room), tables.sentinelsOf(room), tables.codesOf(room)];
      for (const code of await this.#store.values<string>(tables.codesOf(room)))
        await this.#store.remove(tables.codes, code);
      await this.#store.drop([
        ...sessions.map(tables.session),
        ...own,
        ...FACT_KINDS.map((kind) => tables.factsOf(room, kind)),
      ]);
      for (const table of [tables.placements, tables.rooms]) await this.#store.remove(table, digest(room));
    };
    return this.#orUnavailable(forget());
  }

  /** Calls `fill` now, and again whenever the registry has been emptied or may have missed a write. */
  keepFilled(fill: () => Promise<void>): { filled: Promise<void>; stop: Cancel } {
    const table = tables.filledBy(randomUUID());
    const stopping = new AbortController();
    const options = { version: 0, ttlMs: FILL_MARK_TTL_MS };
    let failuresWhenFilled = -1;
    const check = async (): Promise<void> => {
      // The mark is missing when the registry was emptied. Its expiry is put off by writing another field, since
      // writing the mark itself could hide that it had just been lost.
      await this.#store.put(table, 'alive', true, options);
      if ((await this.#store.get(table, 'mark')) && failuresWhenFilled === this.#failures) return;
      failuresWhenFilled = this.#failures;
      await this.#store.put(table, 'mark', true, options);
      await fill();
    };
    const filled = this.#orUndefined(check());
    void filled.then(async () => {
      for (;;) {
        await sleep(this.#clock, FILL_CHECK_MS, stopping.signal);
        if (stopping.signal.aborted) return;
        await this.#orUndefined(check());
      }
    });
    return { filled, stop: () => stopping.abort() };
  }

  async #orUndefined<T>(work: Promise<T>): Promise<T | undefined> {
    try {
      const result = await work;
      this.#outage.ended();
      return result;
    } catch (error) {
      this.#failures++;
      this.#outage.failed(error);
      return undefined;
    }
  }

  #orUnavailable<T>(work: Promise<T>): Promise<T> {
    return work.catch((cause: unknown) => {
      throw new InvigilError('unavailable', `The registry is down (${messageOf(cause)}). Try again later.`, { cause });
    });
  }
}
