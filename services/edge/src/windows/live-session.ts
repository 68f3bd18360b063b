import { describeStream, parseInit } from '@invigil/mp4';
import type { Cancel } from '@invigil/primitives';
import type { EndReason, Offer } from '@invigil/protocol';
import type { Context, Fragment, SessionInfo, SessionState } from '@invigil/shared';
import { type Cursor, nextStep, type Step } from '../proctors/send-or-skip.ts';
import { WindowReplica } from './window-replica.ts';

/** What a session needs from its room. */
export interface SessionHost {
  readonly context: Context;
  /** What the room's ingests have of the session, from a sequence on. It does not fail; it brings less. */
  fetch(session: LiveSession, from: number): Promise<Fragment[]>;
}

const MAX_REPAIR_ROUNDS = 3;
/** Ingest passes on no more than one in this time. */
const KEYFRAME_REQUEST_MS = 2000;

/** A session as this edge knows it. Its window is repaired only while somebody reads it. */
export class LiveSession {
  readonly info: SessionInfo;
  /** This edge has seen it from its very start. */
  readonly isFresh: boolean;
  readonly #host: SessionHost;
  readonly #replica: WindowReplica;
  readonly #readers = new Set<() => void>();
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

  /** The one that opened it last. */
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
    return this.#replica.window.next;
  }

  /** Not after its Sentinel has disconnected. */
  get init(): Uint8Array | undefined {
    return this.#init;
  }

  /** While it is live. Parsing a whole room's init segments up front would hold up its first join. */
  get offer(): Offer | undefined {
    const { limits } = this.#host.context;
    this.#offer ??= this.#init && describeStream(this.info, parseInit(this.#init, { ...limits, ...ADMITTED }).tracks);
    return this.#offer;
  }

  get windowBytes(): number {
    return this.#replica.window.bytes;
  }

  update({ epoch, status, next, init }: SessionState, ingest: string): void {
    if (epoch < this.#epoch || this.#status === 'closed') return;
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
    this.#repairIfRead();
    return () => void this.#readers.delete(wake);
  }

  /** What a reader should be sent next, or why nothing more will come. */
  step(cursor: Cursor): Step | { kind: 'end'; reason: EndReason } {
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

  #repairIfRead(): void {
    if (this.#replica.hasGap && !this.#replica.isRepairing && this.#readers.size > 0) void this.#repair();
  }

  async #repair(): Promise<void> {
    const fetched: Fragment[][] = [];
    // The bus can lose more while a fetch is under way.
    for (let from = this.#replica.takeGap(); from !== undefined; from = this.#replica.takeGap()) {
      if (fetched.push(await this.#host.fetch(this, from)) === MAX_REPAIR_ROUNDS) break;
    }
    this.#replica.repair(fetched.flat());
    this.#wakeReaders();
  }

  #wakeReaders(): void {
    for (const wake of this.#readers) wake();
  }
}

/** An ingest has admitted the init segment, and its limits may be wider than this edge's. */
const ADMITTED = { maxInitBytes: Number.POSITIVE_INFINITY, maxBoxDepth: Number.POSITIVE_INFINITY };
