import { randomUUID } from 'node:crypto';
import type { TrackEnds } from '@invigil/mp4';
import { type Cancel, type Clock, sleep } from '@invigil/primitives';
import type { Deletion, Presence } from '@invigil/protocol';
import { InvigilError, messageOf } from '@invigil/protocol';
import { digest } from '../digest.ts';
import { type Log, Outage } from '../log.ts';
import type { SessionInfo } from '../session.ts';
import type { Fact, FactKind } from './fact.ts';
import type { Store } from './store.ts';

/** How far a session has come. */
export interface Progress {
  next: number;
  /** What the fragment before `next` passes on to it, as far as that is known. */
  previous?: { startTime: number; decodeMs?: number; samples?: number; trackEnds?: TrackEnds };
}

export interface SessionEntry {
  info: SessionInfo;
  /** Of its owner, its stream and its init segment. */
  fingerprint: string;
  /** Base64. A large one is kept only while the session has a sender. */
  init?: string;
  /** The sender's own count of its opens, if it keeps one. */
  attempt?: number;
  /** The epoch of its first open. */
  firstEpoch: number;
  epoch: number;
  isClosed: boolean;
  /** Everything before this is stored. More may be. */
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
  deleted: 'invigil:deleted',
  deletions: 'invigil:deletions',
  session: (session: string) => `invigil:session:${session}`,
  sessionsOf: (room: string) => `invigil:room:${digest(room)}:sessions`,
  streamsOf: (room: string) => `invigil:room:${digest(room)}:streams`,
  sentinelsOf: (room: string) => `invigil:room:${digest(room)}:sentinels`,
  filledBy: (filler: string) => `invigil:filled:${filler}`,
};

/**
 * The current view of sessions, Sentinels and rooms. Nothing depends on it alone: a write that fails is made good
 * by `keepFilled`, and a look-up that fails finds nothing. Only what must not be partial throws.
 */
export class Registry {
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
    return this.#attempt(this.#store.get(tables.session(session), 'entry'));
  }

  /** An entry of an earlier epoch is ignored, and a closed session stays closed. */
  async saveSession(entry: SessionEntry): Promise<void> {
    const { session, room } = entry.info;
    const options = { version: entry.isClosed ? Number.MAX_SAFE_INTEGER : entry.epoch, ttlMs: SESSION_TTL_MS };
    await Promise.all([
      this.#attempt(this.#store.put(tables.session(session), 'entry', entry, options)),
      this.#attempt(this.#store.put(tables.sessionsOf(room), session, session, { version: 0, ttlMs: SESSION_TTL_MS })),
    ]);
  }

  newestLive({ room, sentinel, stream }: SessionInfo): Promise<LiveEntry | undefined> {
    return this.#attempt(this.#store.get(tables.streamsOf(room), digest(sentinel, stream)));
  }

  async saveLive({ room, sentinel, stream, session }: SessionInfo, epoch: number): Promise<void> {
    const options = { version: epoch, ttlMs: SESSION_TTL_MS };
    await this.#attempt(this.#store.put(tables.streamsOf(room), digest(sentinel, stream), { session, epoch }, options));
  }

  /** Everyone who has been in the room, as last heard of. Only ingests know who is there now. */
  async sentinels(room: string): Promise<Presence[]> {
    return (await this.#attempt(this.#store.values<Presence>(tables.sentinelsOf(room)))) ?? [];
  }

  /** The same, for decisions that must not take a registry that is down for an empty room. */
  async attendees(room: string): Promise<Presence[]> {
    return this.#insist(this.#store.values(tables.sentinelsOf(room)));
  }

  async savePresence(room: string, presence: Presence): Promise<void> {
    const version = presence.since;
    await Promise.all([
      this.#attempt(this.#store.put(tables.sentinelsOf(room), digest(presence.sentinel), presence, { version })),
      this.#attempt(this.#store.put(tables.rooms, digest(room), room, { version: 0 })),
    ]);
  }

  fact<Kind extends FactKind>(room: string, kind: Kind, id = ''): Promise<Extract<Fact, { kind: Kind }> | undefined> {
    return this.#insist(this.#store.get(tables.factsOf(room, kind), digest(id)));
  }

  facts<Kind extends FactKind>(room: string, kind: Kind): Promise<Array<Extract<Fact, { kind: Kind }>>> {
    return this.#insist(this.#store.values(tables.factsOf(room, kind)));
  }

  countFacts(room: string, kind: FactKind): Promise<number> {
    return this.#insist(this.#store.count(tables.factsOf(room, kind)));
  }

  /** Saves a fact unless there is one with its kind and id, and returns the one that holds. */
  settleFact<T extends Fact>(fact: T): Promise<T> {
    return this.#insist(this.#store.settle(tables.factsOf(fact.room, fact.kind), digest(fact.id), fact, fact.version));
  }

  /** Puts `next` in the place of `held` unless another has taken that meanwhile, and says whether it did. */
  swapFact<T extends Fact>(held: T, next: T): Promise<boolean> {
    const versions = { from: held.version, to: next.version };
    return this.#insist(this.#store.swap(tables.factsOf(held.room, held.kind), digest(held.id), next, versions));
  }

  /** Takes back a settled fact that could not be stored. */
  withdrawFact({ room, kind, id }: Fact): Promise<void> {
    return this.#insist(this.#store.remove(tables.factsOf(room, kind), digest(id)));
  }

  async saveFact(fact: Fact): Promise<void> {
    const { room, kind, id, version } = fact;
    await this.#attempt(this.#store.put(tables.factsOf(room, kind), digest(id), fact, { version }));
    if (fact.kind !== 'exam') return;
    await this.#attempt(this.#store.put(tables.codesOf(room), fact.value.code, fact.value.code, { version: 0 }));
    await this.#attempt(this.#store.put(tables.codes, fact.value.code, room, { version: 0 }));
    await this.#attempt(this.#store.put(tables.rooms, digest(room), room, { version: 0 }));
  }

  /** The room whose exam has, or once had, this code. */
  roomOfCode(code: string): Promise<string | undefined> {
    return this.#insist(this.#store.get(tables.codes, code));
  }

  rooms(): Promise<string[]> {
    return this.#insist(this.#store.values(tables.rooms));
  }

  async isDeleted(room: string): Promise<boolean> {
    return (await this.#attempt(this.#store.get(tables.deleted, digest(room)))) === true;
  }

  /** Takes the room's digest, which is all that is left of a deleted room. */
  async saveDeleted(roomDigest: string): Promise<void> {
    await this.#attempt(this.#store.put(tables.deleted, roomDigest, true, { version: 0 }));
  }

  /** Of several for one room, the earliest holds. */
  async saveDeletion(deletion: Deletion): Promise<void> {
    await this.#attempt(this.#store.put(tables.deletions, deletion.digest, deletion, { version: -deletion.time }));
  }

  deletion(room: string): Promise<Deletion | undefined> {
    return this.#insist(this.#store.get(tables.deletions, digest(room)));
  }

  deletions(): Promise<Deletion[]> {
    return this.#insist(this.#store.values(tables.deletions));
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
      await this.#store.remove(tables.rooms, digest(room));
    };
    return this.#insist(forget());
  }

  /** Calls `fill` now, and again whenever the registry has been emptied or may have missed a write. */
  keepFilled(fill: () => Promise<void>): { filled: Promise<void>; stop: Cancel } {
    const table = tables.filledBy(randomUUID());
    const stopping = new AbortController();
    const options = { version: 0, ttlMs: FILL_MARK_TTL_MS };
    let failuresWhenFilled = -1;
    const check = async (): Promise<void> => {
      // Another field keeps the table alive, so that this cannot put back a mark that has just been lost.
      await this.#store.put(table, 'alive', true, options);
      if ((await this.#store.get(table, 'mark')) && failuresWhenFilled === this.#failures) return;
      failuresWhenFilled = this.#failures;
      await this.#store.put(table, 'mark', true, options);
      await fill();
    };
    const filled = this.#attempt(check());
    void filled.then(async () => {
      for (;;) {
        await sleep(this.#clock, FILL_CHECK_MS, stopping.signal);
        if (stopping.signal.aborted) return;
        await this.#attempt(check());
      }
    });
    return { filled, stop: () => stopping.abort() };
  }

  async #attempt<T>(work: Promise<T>): Promise<T | undefined> {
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

  #insist<T>(work: Promise<T>): Promise<T> {
    return work.catch((cause: unknown) => {
      throw new InvigilError('unavailable', `The registry is down (${messageOf(cause)}). Try again later.`, { cause });
    });
  }
}
