import { backoffMs, type Cancel, Deque, KIB, sleep } from '@invigil/primitives';
import {
  type Context,
  type Fragment,
  type Outage,
  type Progress,
  release,
  retain,
  type SessionInfo,
  type SessionRecord,
} from '@invigil/shared';
import type { Acknowledgements } from '../sessions/acknowledgements.ts';

/** What all recorders of this process share. */
export interface Backlog {
  /** The memory that fragments take while they wait to be synced. */
  bytes: number;
  /** How many recorders there have been. */
  recorders: number;
}

/** What a recorder needs from its room. */
export interface RecorderHost {
  readonly context: Context;
  readonly backlog: Backlog;
  readonly recordingOutage: Outage;
}

/** The session whose fragments a recorder takes to the archive. */
export interface Recorded {
  readonly info: SessionInfo;
  readonly init: Uint8Array;
  readonly progress: Acknowledgements;
  /** Whether its sender keeps what is not acknowledged. An upload does not. */
  readonly canResend: boolean;
  /** Called when the archive lacks fragments that only the sender has now. `progress.queued` has gone back to them. */
  lost(): void;
  /** Called when the end of the session is in the archive's queue. */
  closeQueued(): void;
  /** Called when the end of the session is synced. `hasGap` means that earlier fragments are lost for good. */
  closed(hasGap: boolean): void;
}

/** Each group costs the archive two synced writes. This leaves it 1.4 of the five seconds that an ack may take. */
const GROUP_MS = 3600;
/** Sessions take turns in slots. This spreads the archive's work, and one write to NATS carries several records. */
const SLOT_MS = 50;
/** A record of this size fits one message of a JetStream queue. */
const MAX_RECORD_BYTES = 896 * KIB;
/** What a fragment costs in memory besides its bytes. */
const FRAGMENT_OVERHEAD_BYTES = 512;
/** Fragments that are in the archive's queue stay in memory too, while that takes less than this share of the limits. */
const SPARE_SHARE = 0.25;

/** Takes one session's fragments to its archive, in groups and in order, and keeps them until they are synced. */
export class Recorder {
  readonly #session: Recorded;
  readonly #host: RecorderHost;
  readonly #slotMs: number;
  readonly #abandoned = new AbortController();
  /** The fragments that are not yet synced. When memory is short, those that are in the archive's queue are dropped. */
  readonly #kept = new Deque<{ fragment: Fragment; after: Progress }>();
  #keptBytes = 0;
  #bytesSinceFlush = 0;
  /** Everything before this sequence is synced or is in the archive's queue. */
  #sent = 0;
  /** Everything before this sequence is sent without waiting for the session's slot. */
  #due = 0;
  #close: 'none' | 'due' | 'queued' = 'none';
  #waitingSince: number | undefined;
  #sending: Promise<void> | undefined;
  #cancelTimer: Cancel | undefined;

  constructor(session: Recorded, host: RecorderHost) {
    this.#session = session;
    this.#host = host;
    this.#slotMs = (host.backlog.recorders++ * SLOT_MS) % GROUP_MS;
  }

  /** When the oldest fragment that is not yet synced came. */
  get waitingSince(): number | undefined {
    return this.#waitingSince;
  }

  /** Whether it holds no fragment and owes no close, so that it can be forgotten. */
  get isEmpty(): boolean {
    return this.#kept.length === 0 && this.#close !== 'due';
  }

  /** Whether the queues are filled to less than `share` of their limits. */
  hasRoom(share = 1): boolean {
    const { maxSessionQueueBytes, maxQueueBytes } = this.#host.context.limits;
    return this.#keptBytes < maxSessionQueueBytes * share && this.#host.backlog.bytes < maxQueueBytes * share;
  }

  add(fragment: Fragment, after: Progress): void {
    retain(fragment.frame);
    this.#kept.push({ fragment, after });
    this.#count(costOf(fragment));
    this.#waitingSince ??= fragment.arrivalTime;
    this.#bytesSinceFlush += costOf(fragment);
    if (this.#bytesSinceFlush >= MAX_RECORD_BYTES) void this.flush();
    else this.#schedule();
  }

  close(): void {
    this.#close = 'due';
    void this.flush();
  }

  /** Lets go of what is now known to be synced. */
  trim(): void {
    const { stored, queued } = this.#session.progress;
    this.#dropBefore(stored.next);
    this.#sent = Math.max(this.#sent, stored.next);
    const oldest = this.#kept.at(0)?.fragment;
    if (stored.next >= queued.next) this.#waitingSince = undefined;
    else if (oldest?.sequence === stored.next) this.#waitingSince = oldest.arrivalTime;
  }

  /** Sends what there is without waiting for more. Resolves when it is synced or is in the archive's queue. */
  flush(): Promise<void> {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#due = this.#session.progress.queued.next;
    this.#bytesSinceFlush = 0;
    this.#sending ??= Promise.resolve().then(() => this.#sendDue());
    return this.#sending;
  }

  /** Gives up what is not yet synced. None of it was acknowledged. */
  abandon(): void {
    this.#abandoned.abort();
    this.#cancelTimer?.();
    this.#dropBefore(Number.POSITIVE_INFINITY);
  }

  get #isInQueue(): boolean {
    return this.#sent > this.#session.progress.stored.next || this.#close === 'queued';
  }

  get #firstKept(): number {
    return this.#session.progress.queued.next - this.#kept.length;
  }

  #schedule(): void {
    if (this.#cancelTimer || this.#abandoned.signal.aborted) return;
    const { clock } = this.#host.context;
    this.#cancelTimer = clock.after(GROUP_MS - ((clock.now() - this.#slotMs) % GROUP_MS), () => void this.flush());
  }

  /** An upload cannot be asked to send again, so this tries for as long as the process runs. */
  async #sendDue(): Promise<void> {
    const { context, recordingOutage } = this.#host;
    const { signal } = this.#abandoned;
    for (let failures = 0; !signal.aborted; ) {
      try {
        await this.#sendNext();
        if (this.#sent >= this.#due && this.#close !== 'due') break;
      } catch (error) {
        recordingOutage.failed(error);
        await sleep(context.clock, backoffMs(failures++, 100, 2000), signal);
      }
    }
    this.#sending = undefined;
    if (this.#isInQueue || this.#kept.length > 0) this.#schedule();
  }

  async #sendNext(): Promise<void> {
    if (!this.hasRoom(SPARE_SHARE)) this.#dropBefore(this.#sent);
    // A record cannot pass those in the queue. An empty one asks the archive whether it has them by now.
    if (this.#isInQueue) await this.#offer(this.#record([], this.#close === 'queued'));

    const fragments = this.#unsent();
    const isLast = this.#sent + fragments.length === this.#session.progress.queued.next;
    const record = this.#record(fragments, isLast && this.#close === 'due');
    if (fragments.length === 0 && !record.isClosed) return;
    for (const { frame } of fragments) retain(frame);
    try {
      if (this.#isInQueue || !(await this.#offer(record))) await this.#enqueue(record);
      this.#host.recordingOutage.ended();
    } finally {
      for (const { frame } of fragments) release(frame);
    }
  }

  /**
   * Hands a record to the archive, and acts on the receipt, which may mean going back to earlier fragments. Returns
   * false if the record belongs in the queue, because the archive is away or is still reading that queue.
   */
  async #offer(record: Required<SessionRecord>): Promise<boolean> {
    const receipt = await this.#host.context.bus.shards.store(record);
    if (!receipt || this.#abandoned.signal.aborted) return this.#abandoned.signal.aborted;
    const end = record.from + record.fragments.length;
    this.#markSynced(Math.min(receipt.next, end));
    if (receipt.next < end) {
      if (!receipt.isAwaitingQueue) this.#goBack();
    } else if (record.isClosed) {
      this.#close = 'none';
      this.#session.closed(receipt.hasGap === true);
    }
    return !receipt.isAwaitingQueue;
  }

  async #enqueue(record: Required<SessionRecord>): Promise<void> {
    await this.#host.context.bus.shards.enqueue(record.info.room, [record]);
    this.#sent = Math.max(this.#sent, record.from + record.fragments.length);
    if (!record.isClosed) return;
    this.#close = 'queued';
    this.#session.closeQueued();
  }

  #markSynced(next: number): void {
    const { progress } = this.#session;
    const known = next === progress.queued.next ? progress.queued : this.#kept.at(next - 1 - this.#firstKept)?.after;
    const startTime = progress.stored.previous?.startTime;
    progress.markStored(known ?? { next, previous: startTime === undefined ? undefined : { startTime } });
    progress.acknowledge();
    this.trim();
  }

  /** What was in the queue is lost. It is sent again from memory, or else by the sender. */
  #goBack(): void {
    const { progress } = this.#session;
    this.#sent = progress.stored.next;
    if (this.#close === 'queued') this.#close = 'due';
    if (this.#firstKept <= this.#sent) return;
    this.#dropBefore(Number.POSITIVE_INFINITY);
    progress.queued = progress.stored;
    this.#due = this.#sent;
    this.#close = 'none';
    this.#session.lost();
  }

  /** Returns the fragments for the next record. */
  #unsent(): Fragment[] {
    const fragments: Fragment[] = [];
    let bytes = this.#session.init.length;
    for (;;) {
      const fragment = this.#kept.at(this.#sent - this.#firstKept + fragments.length)?.fragment;
      if (!fragment || (fragments.length > 0 && bytes + costOf(fragment) > MAX_RECORD_BYTES)) return fragments;
      fragments.push(fragment);
      bytes += costOf(fragment);
    }
  }

  #record(fragments: Fragment[], isClosed: boolean): Required<SessionRecord> {
    const { info, init, canResend, progress } = this.#session;
    const resendableFrom = canResend ? progress.stored.next : this.#firstKept;
    return { info, init, fragments, isClosed, from: this.#sent, resendableFrom };
  }

  #dropBefore(sequence: number): void {
    for (let oldest = this.#kept.at(0); oldest && oldest.fragment.sequence < sequence; oldest = this.#kept.at(0)) {
      this.#kept.shift();
      release(oldest.fragment.frame);
      this.#count(-costOf(oldest.fragment));
    }
  }

  #count(bytes: number): void {
    this.#keptBytes += bytes;
    this.#host.backlog.bytes += bytes;
  }
}

function costOf(fragment: Fragment): number {
  return fragment.frame.length + FRAGMENT_OVERHEAD_BYTES;
}
