import { describeStream, NO_LIMITS, parseInit } from '@invigil/mp4';
import type { Cancel } from '@invigil/primitives';
import type { EndReason, Offer } from '@invigil/protocol';
import type { Context, Delivery, Fragment, SessionInfo, SessionState } from '@invigil/shared';
import { type Cursor, nextStep, type Step } from '../proctors/send-or-skip.ts';
import type { HeldLease, Leases } from './leases.ts';
import type { Wanted } from './window-fetcher.ts';
import { WindowReplica } from './window-replica.ts';

/** What a session needs from its room. */
export interface SessionHost {
  readonly context: Context;
  readonly leases: Leases;
  /** Fetches what the room's ingests have of the session. It never fails, but may bring less than was wanted. */
  fetch(session: LiveSession, wanted: Wanted): Promise<Fragment[]>;
}

const MAX_REPAIR_ROUNDS = 3;
/** An ingest passes on at most one request for a keyframe in this time. */
const KEYFRAME_REQUEST_MS = 2000;

/** A session as this edge knows it. Its fragments come only while somebody reads it. */
export class LiveSession {
  readonly info: SessionInfo;
  /** Whether this edge has known the session from its very start. */
  readonly isFresh: boolean;
  readonly #host: SessionHost;
  readonly #replica: WindowReplica;
  readonly #readers = new Set<() => void>();
  #lease: HeldLease | undefined;
  /** Where a fetch began that left out the older part of the ingest's window. It is 0 if nothing was left out. */
  #skippedTo = 0;
  #ingest = '';
  #epoch = 0;
  #status: SessionState['status'] = 'disconnected';
  #init: Uint8Array | undefined;
  #offer: Offer | undefined;
  #endedAt: number;
  #keyframeRequestedAt = Number.NEGATIVE_INFINITY;

  constructor({ info, next }: SessionState, host: SessionHost) {
    const { windowMs, limits, clock } = host.context;
    this.info = info;
    this.isFresh = next === 0;
    this.#host = host;
    this.#replica = new WindowReplica({
      windowMs,
      maxBytes: limits.maxWindowBytes,
      keepsNewestJoin: !info.canKeyframe,
    });
    this.#endedAt = clock.now();
  }

  /** The ingest on which the session was last opened. */
  get ingest(): string {
    return this.#ingest;
  }

  get epoch(): number {
    return this.#epoch;
  }

  get status(): SessionState['status'] {
    return this.#status;
  }

  /** The sequence that follows the newest fragment. */
  get next(): number {
    return this.#replica.next;
  }

  /** The init segment is dropped when the session's Sentinel disconnects. */
  get init(): Uint8Array | undefined {
    return this.#init;
  }

  /** This is worked out on demand, because parsing a whole room's init segments would hold up its first join. */
  get offer(): Offer | undefined {
    // An ingest has admitted the init segment, and its limits may be wider than this edge's.
    this.#offer ??= this.#init && describeStream(this.info, parseInit(this.#init, NO_LIMITS).tracks);
    return this.#offer;
  }

  get windowBytes(): number {
    return this.#replica.window.bytes;
  }

  update({ epoch, status, next, init }: SessionState, ingest: string): void {
    if (epoch < this.#epoch || this.#status === 'closed') return;
    if (epoch > this.#epoch) this.#lease?.renew();
    this.#ingest = ingest;
    this.#epoch = epoch;
    this.#replica.expect(next);
    this.#repairIfRead();
    if (status !== 'live') this.end(status);
    else if (init) {
      this.#status = status;
      this.#init = new Uint8Array(init);
    }
  }

  end(reason: EndReason): void {
    if (this.#status === 'live') this.#endedAt = this.#host.context.clock.now();
    this.#status = reason;
    if (reason === 'disconnected') this.dropInit();
    this.#wakeReaders();
  }

  dropInit(): void {
    this.#init = undefined;
  }

  add(fragment: Fragment): void {
    this.#replica.expect(fragment.sequence);
    this.#repairIfRead();
    this.#replica.add(fragment);
    this.#wakeReaders();
  }

  /** Calls `wake` whenever there may be a new step. */
  read(wake: () => void): Cancel {
    this.#readers.add(wake);
    if (!this.#lease) this.#takeLease();
    return () => {
      this.#readers.delete(wake);
      if (this.#readers.size > 0) return;
      this.#lease?.release();
      this.#lease = undefined;
    };
  }

  /** What a reader should be sent next, or why nothing more will come. */
  step(cursor: Cursor): Step | { kind: 'end'; reason: EndReason } {
    this.#fetchSkipped(cursor);
    const { window, isRepairing } = this.#replica;
    const now = this.#host.context.clock.now();
    window.evict(now);
    const step = nextStep(window, cursor);
    // A repair may bring what would be skipped, or a better place to start.
    if (isRepairing && (step.kind !== 'send' || typeof cursor !== 'number')) return { kind: 'wait', for: 'fragment' };
    if (step.kind !== 'wait') return step;
    if (this.#status !== 'live') return { kind: 'end', reason: this.#status };
    if (step.for === 'keyframe') this.#requestKeyframe(now);
    return step;
  }

  /** Ages the window. Returns false once the session has ended and nothing of it is needed. */
  tick(now: number): boolean {
    this.#replica.window.evict(now);
    if (this.#status === 'live' || now - this.#endedAt <= this.#host.context.windowMs) return true;
    this.#replica.clear();
    return false;
  }

  #requestKeyframe(now: number): void {
    if (!this.info.canKeyframe || now - this.#keyframeRequestedAt < KEYFRAME_REQUEST_MS) return;
    this.#keyframeRequestedAt = now;
    const { room, sentinel, session } = this.info;
    this.#host.context.bus.sendCommand(room, { kind: 'keyframe', sentinel, session });
  }

  /** Nearly every reader starts at the newest join fragment, so the first fetch leaves out what is older. */
  #takeLease(): void {
    this.#lease = this.#host.leases.take(this.info, (delivery) => this.#receive(delivery));
    this.#replica.markMissing(this.#replica.next);
    if (!this.#replica.isRepairing) void this.#repair(true);
  }

  /** Fetches the part of the window that the first fetch left out, if this reader needs it. */
  #fetchSkipped(cursor: Cursor): void {
    const { window, isRepairing } = this.#replica;
    if (this.#skippedTo === 0 || isRepairing || cursor === 'latest') return;
    if (cursor !== 'oldest' && cursor >= this.#skippedTo) return;
    // Once this window has evicted a fragment, the ingest has evicted the older ones.
    if (window.first <= this.#skippedTo) this.#replica.markMissing(0);
    this.#skippedTo = 0;
    this.#repairIfRead();
  }

  #receive(delivery: Delivery): void {
    if ('fragment' in delivery) this.add(delivery.fragment);
    else this.#replica.expect(delivery.next);
    this.#repairIfRead();
  }

  #repairIfRead(): void {
    if (this.#replica.hasGap && !this.#replica.isRepairing && this.#readers.size > 0) void this.#repair(false);
  }

  async #repair(skipsToJoin: boolean): Promise<void> {
    const rounds: Fragment[][] = [];
    let fetchedTo = 0;
    let from = this.#replica.takeGap();
    const firstWanted = from ?? 0;
    // The bus can lose more while a fetch is under way.
    while (from !== undefined && rounds.length < MAX_REPAIR_ROUNDS) {
      const fetched = await this.#host.fetch(this, { from, skipsToJoin: skipsToJoin && rounds.length === 0 });
      rounds.push(fetched);
      fetchedTo = fetched.reduce((to, { sequence }) => Math.max(to, sequence + 1), fetchedTo);
      from = this.#replica.takeGap(fetchedTo);
    }
    this.#replica.repair(rounds.flat());
    const { first } = this.#replica.window;
    if (skipsToJoin && first > firstWanted) this.#skippedTo = first;
    this.#wakeReaders();
  }

  #wakeReaders(): void {
    for (const wake of this.#readers) wake();
  }
}
