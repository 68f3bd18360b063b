import { randomUUID } from 'node:crypto';
import { type Cancel, within } from '@invigil/primitives';
import type { AccessAction, AccessEntry, Person } from '@invigil/protocol';
import pLimit from 'p-limit';
import { Outage } from '../log.ts';
import type { Context } from '../server/service.ts';
import type { Claims } from './tokens.ts';

/** When a person repeats an action within this time of the first, both go into one entry. */
export const ACCESS_ENTRY_MS = 3_600_000;
/** A wall joins all its Sentinels within this time, so waiting for it makes one write of them. */
const GATHER_MS = 1000;
/** The pause between two writes of an entry doubles up to this, while the entry keeps changing or cannot be stored. */
const SLOWEST_WRITE_MS = 60_000;
const WRITE_LIMIT_MS = 3000;
const WRITES_AT_ONCE = 4;
/**
 * A join can name any id, so the list needs a bound. An entry with more Sentinels than this stands for the whole room.
 */
const MAX_SENTINELS = 1000;
export const MAX_ACCESS_ENTRIES = 5000;

/** An entry that this process may still add to, or has yet to store. */
interface Draft extends Omit<AccessEntry, 'sentinels'> {
  room: string;
  sentinels: Set<string> | undefined;
  version: number;
  storedVersion: number;
  writes: number;
  dueAt: number;
  writing?: Promise<void> | undefined;
}

export function personOf({ sub, name, role }: Claims): Person {
  return { sub, name, role };
}

/**
 * Writes who has seen what into each room's journal. It does so in the background, and logs an entry that it cannot
 * store.
 */
export class AccessJournal {
  readonly #context: Pick<Context, 'bus' | 'registry' | 'clock' | 'log'>;
  readonly #outage: Outage;
  /** The drafts, oldest first. */
  readonly #drafts = new Set<Draft>();
  readonly #newest = new Map<string, Draft>();
  readonly #writers = pLimit(WRITES_AT_ONCE);
  readonly #stopTicking: Cancel;

  constructor(context: Pick<Context, 'bus' | 'registry' | 'clock' | 'log'>) {
    this.#context = context;
    this.#outage = new Outage(context, 'store who has watched or exported what');
    this.#stopTicking = context.clock.every(GATHER_MS / 2, () => this.#tick());
  }

  /** Notes one access. Without `sentinel`, the access concerns the whole room. */
  note(room: string, claims: Claims, action: AccessAction, sentinel?: string): void {
    const now = this.#context.clock.now();
    const subject = { room, action, by: personOf(claims) };
    const known = this.#newest.get(keyOf(subject));
    const draft = known && now - known.time < ACCESS_ENTRY_MS ? known : this.#begin(subject, now);
    if (!draft.sentinels || (sentinel !== undefined && draft.sentinels.has(sentinel))) return;
    if (sentinel === undefined || draft.sentinels.size >= MAX_SENTINELS) draft.sentinels = undefined;
    else draft.sentinels.add(sentinel);
    if (draft.version === draft.storedVersion) draft.dueAt = Math.max(draft.dueAt, now + GATHER_MS);
    draft.version++;
  }

  /** Tries once more to store what is left, and logs the rest. */
  async stop(): Promise<void> {
    this.#stopTicking();
    const last = Array.from(this.#drafts, async (draft) => {
      await draft.writing;
      if (draft.version > draft.storedVersion) await this.#writers(() => this.#write(draft));
    });
    const overdue = (): Error => new Error('storage does not answer');
    await within(this.#context.clock, WRITE_LIMIT_MS, Promise.all(last), overdue).catch((error: unknown) =>
      this.#outage.failed(error),
    );
    for (const draft of this.#drafts) this.#forget(draft);
  }

  #begin(subject: Pick<Draft, 'room' | 'action' | 'by'>, time: number): Draft {
    if (this.#drafts.size >= MAX_ACCESS_ENTRIES) {
      const all = [...this.#drafts];
      const spare = all.find(({ version, storedVersion }) => version === storedVersion) ?? all[0];
      if (spare) this.#forget(spare);
    }
    const counts = { version: 0, storedVersion: 0, writes: 0, dueAt: 0 };
    const draft: Draft = { ...subject, ...counts, id: randomUUID(), time, sentinels: new Set() };
    this.#drafts.add(draft);
    this.#newest.set(keyOf(draft), draft);
    return draft;
  }

  #tick(): void {
    const now = this.#context.clock.now();
    for (const draft of this.#drafts) {
      if (draft.version === draft.storedVersion) {
        if (now - draft.time >= ACCESS_ENTRY_MS) this.#forget(draft);
      } else if (now >= draft.dueAt && this.#writers.pendingCount < MAX_ACCESS_ENTRIES) {
        draft.writing ??= this.#writers(() => this.#write(draft));
      }
    }
  }

  async #write(draft: Draft): Promise<void> {
    const { bus, registry, clock } = this.#context;
    if (!this.#drafts.has(draft)) return;
    const { room, id, version } = draft;
    const fact = { room, kind: 'access', id, version, value: entryOf(draft) } as const;
    try {
      if (!(await registry.isDeleted(room))) await bus.shards.storeFacts(room, [fact]);
      draft.storedVersion = version;
      this.#outage.ended();
    } catch (error) {
      this.#outage.failed(error);
    }
    draft.dueAt = clock.now() + Math.min(SLOWEST_WRITE_MS, GATHER_MS * 2 ** ++draft.writes);
    draft.writing = undefined;
  }

  #forget(draft: Draft): void {
    this.#drafts.delete(draft);
    if (this.#newest.get(keyOf(draft)) === draft) this.#newest.delete(keyOf(draft));
    if (draft.version === draft.storedVersion) return;
    // The log is kept after the room is deleted, so it must not hold a student's id.
    const { room, time, action, by, sentinels } = draft;
    const access = { room, time, action, by, students: sentinels?.size ?? 'all' };
    this.#context.log.error({ access }, "This access could not be stored in the room's journal.");
  }
}

function keyOf({ room, action, by }: Pick<Draft, 'room' | 'action' | 'by'>): string {
  return JSON.stringify([room, action, by]);
}

function entryOf({ id, time, action, by, sentinels }: Draft): AccessEntry {
  return { id, time, action, by, sentinels: sentinels && [...sentinels] };
}
