import { backoffMs, type Cancel, Deque, getOrCreate, MIB, sleep } from '@invigil/primitives';
import {
  type Context,
  type Fragment,
  Outage,
  release,
  retain,
  type SessionInfo,
  type SessionRecord,
} from '@invigil/shared';

/** A session, as far as recording it goes. */
export interface Recordable {
  readonly info: SessionInfo;
  readonly queue: { bytes: number };
}

/** What waits for storage in this process, in all rooms. */
export interface Backlog {
  bytes: number;
}

interface Part {
  record: SessionRecord;
  bytes: number;
  stored: () => void;
}

interface Batch {
  parts: Map<Recordable, Part>;
  bytes: number;
  beganAt: number;
}

/** A session costs the archive one write and one sync a batch. This leaves two of the five seconds for an ack. */
const GROUP_MS = 3000;
const MAX_BATCH_BYTES = 16 * MIB;
/** What a fragment costs in memory besides its bytes. */
const FRAGMENT_OVERHEAD_BYTES = 512;

/** Takes one room's fragments to storage in batches, one at a time so that they arrive in order. */
export class Recorder {
  readonly #room: string;
  readonly #context: Context;
  readonly #backlog: Backlog;
  readonly #outage: Outage;
  readonly #abandoned = new AbortController();
  readonly #batches = new Deque<Batch>();
  #open: Batch | undefined;
  #sending: Promise<void> | undefined;
  /** With one period, rooms that begin together would all store in the same instant ever after. */
  readonly #groupMs = GROUP_MS - Math.round(Math.random() * 200);
  #isDue = false;
  #cancelTimer: Cancel | undefined;

  constructor(room: string, context: Context, backlog: Backlog) {
    this.#room = room;
    this.#context = context;
    this.#backlog = backlog;
    this.#outage = new Outage(context, `record room ${JSON.stringify(room)}`);
  }

  /** When the oldest thing that is not yet stored came. */
  get waitingSince(): number | undefined {
    return this.#batches.at(0)?.beganAt;
  }

  /** Whether the queues are filled to less than `share` of their limits. */
  hasRoom(session: Recordable, share = 1): boolean {
    const { maxSessionQueueBytes, maxQueueBytes } = this.#context.limits;
    return session.queue.bytes < maxSessionQueueBytes * share && this.#backlog.bytes < maxQueueBytes * share;
  }

  /** `stored` may be left out in favour of that of a later fragment of the session. */
  add(session: Recordable, init: Uint8Array, fragment: Fragment, stored: () => void): void {
    retain(fragment.frame);
    this.#extend(session, init, fragment.frame.length + FRAGMENT_OVERHEAD_BYTES, stored).fragments.push(fragment);
    if (!this.#open) void this.flush();
  }

  close(session: Recordable, init: Uint8Array, stored: () => void): void {
    this.#extend(session, init, 0, stored).isClosed = true;
    void this.flush();
  }

  /** Sends what there is without waiting for more, and resolves when nothing is left. */
  flush(): Promise<void> {
    this.#isDue = true;
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#sending ??= Promise.resolve().then(() => this.#sendAll());
    return this.#sending;
  }

  /** Gives up what is not yet stored. None of it was acknowledged. */
  abandon(): void {
    this.#abandoned.abort();
    void this.flush();
  }

  #extend(session: Recordable, init: Uint8Array, bytes: number, stored: () => void): SessionRecord {
    const { clock } = this.#context;
    if (!this.#open) {
      this.#open = { parts: new Map(), bytes: 0, beganAt: clock.now() };
      this.#batches.push(this.#open);
      this.#isDue = false;
      this.#cancelTimer ??= clock.after(this.#groupMs, () => void this.flush());
    }
    const batch = this.#open;
    const added = bytes + (batch.parts.has(session) ? 0 : init.length);
    const part = getOrCreate(batch.parts, session, () => ({
      record: { info: session.info, init, fragments: [], isClosed: false },
      bytes: 0,
      stored,
    }));
    part.stored = stored;
    for (const counted of [part, batch, session.queue, this.#backlog]) counted.bytes += added;
    if (batch.bytes >= MAX_BATCH_BYTES) this.#open = undefined;
    return part.record;
  }

  async #sendAll(): Promise<void> {
    for (let batch = this.#batches.at(0); batch && (batch !== this.#open || this.#isDue); batch = this.#batches.at(0)) {
      if (batch === this.#open) this.#open = undefined;
      const isStored = await this.#send(batch);
      this.#batches.shift();
      this.#backlog.bytes -= batch.bytes;
      for (const [session, { record, bytes, stored }] of batch.parts) {
        for (const { frame } of record.fragments) release(frame);
        session.queue.bytes -= bytes;
        if (isStored) stored();
      }
    }
    this.#sending = undefined;
  }

  /** An upload cannot be asked to send again, so a batch is kept for as long as the process runs. */
  async #send(batch: Batch): Promise<boolean> {
    const { signal } = this.#abandoned;
    const records = Array.from(batch.parts.values(), ({ record }) => record);
    for (let failures = 0; !signal.aborted; failures++) {
      try {
        await this.#context.bus.shards.record(this.#room, records);
        this.#outage.ended();
        return !signal.aborted;
      } catch (error) {
        this.#outage.failed(error);
        await sleep(this.#context.clock, backoffMs(failures, 100, 2000), signal);
      }
    }
    return false;
  }
}
