// A queue is read by sequence number, and cut at its head once that is stored. A JetStream consumer would redeliver
// out of order after a crash, which an append-only file cannot take.
import { backoffMs, MIB, sleep } from '@invigil/primitives';
import type { StreamInfo } from 'nats';
import { Outage } from '../../log.ts';
import type { Consumer, QueueState } from '../broker.ts';
import { streamName } from '../subjects.ts';
import { Assembler, unpack } from '../wire.ts';
import type { Connection, NatsOptions } from './connection.ts';
import { explained, hasCode, JETSTREAM_TIMEOUT_MS, managerOf, NO_MESSAGE_FOUND } from './jetstream.ts';
import { openStream } from './queue-stream.ts';

const READ_AHEAD = 8;
const POLL_MS = 250;
/** How much is read before it is stored, which bounds an archive's memory. */
const ROUND_BYTES = 64 * MIB;
/** A writer that needs longer for a message reports failure, so a reader that waits twice as long loses nothing. */
export const WRITE_LIMIT_MS = 30_000;

interface Part {
  sequence: number;
  readAt: number;
}

/** Reads one queue from its stream. */
export class QueueReader {
  readonly #connection: Connection;
  readonly #queue: number;
  readonly #options: Required<NatsOptions>;
  /** Counts the looks at the stream. */
  #looks = 0;
  /** All that the stream held at this look has been stored. */
  #storedLook = 0;
  #isUnreadable = false;

  constructor(connection: Connection, queue: number, options: Required<NatsOptions>) {
    this.#connection = connection;
    this.#queue = queue;
    this.#options = options;
  }

  async consume<T>({ isOwn, store, signal }: Consumer<T>): Promise<void> {
    const outage = new Outage(this.#options, 'move recordings from JetStream to disk');
    let failures = 0;
    while (!signal.aborted) {
      let isStoring = false;
      try {
        if (!this.#connection.isUp) await sleep(this.#options.clock, POLL_MS, signal);
        else if (!(await isOwn())) return;
        else {
          for await (const messages of this.#rounds<T>(signal)) {
            this.#isUnreadable = false;
            isStoring = true;
            if (messages.length > 0) await store(messages);
            isStoring = false;
            failures = 0;
            outage.ended();
          }
        }
      } catch (error) {
        this.#isUnreadable = !isStoring;
        outage.failed(explained(error));
        await sleep(this.#options.clock, backoffMs(failures++, POLL_MS, 4000), signal);
      }
    }
  }

  async catchUp(limitMs: number): Promise<QueueState> {
    const looks = this.#looks;
    for (let waitedMs = 0; waitedMs < limitMs; waitedMs += POLL_MS / 2) {
      await sleep(this.#options.clock, POLL_MS / 2);
      if (this.#storedLook > looks) return 'caught-up';
    }
    return this.#isUnreadable ? 'unreadable' : 'behind';
  }

  /** Asking for the next round confirms that the last one is stored. Ends if the stream may have been replaced. */
  async *#rounds<T>(signal: AbortSignal): AsyncGenerator<T[]> {
    const { clock } = this.#options;
    const { losses } = this.#connection;
    const { created, cluster, config } = await this.#describe();
    const assembler = new Assembler<Part>();
    let next = 1;
    while (!signal.aborted) {
      const [look, lookedAt] = [++this.#looks, clock.now()];
      const { state, ...now } = await this.#describe();
      const isSame = now.created === created && now.cluster?.leader === cluster?.leader && state.last_seq + 1 >= next;
      if (!isSame || this.#connection.losses !== losses) return;
      const storedBelow = assembler.oldest?.sequence ?? next;
      if (state.messages > 0 && storedBelow > state.first_seq) {
        await (await managerOf(this.#connection.client)).streams.purge(config.name, { seq: storedBelow });
      }

      const messages: T[] = [];
      if (next > 1 && state.first_seq > next) this.#reportLoss(next);
      next = Math.max(next, state.first_seq);
      for await (const { sequence, bytes } of this.#parts(next, state.last_seq, config.num_replicas > 1)) {
        const packed = bytes && assembler.add(bytes, { sequence, readAt: clock.now() });
        if (packed) messages.push(unpack(packed));
        next = sequence + 1;
      }
      yield messages;
      if (next > state.last_seq) {
        this.#storedLook = look;
        assembler.abandon(({ readAt }) => lookedAt - readAt > 2 * WRITE_LIMIT_MS);
      }
      if (messages.length === 0 || next > state.last_seq) await sleep(clock, POLL_MS, signal);
    }
  }

  /** Yields one round's worth of parts, in order. */
  async *#parts(
    first: number,
    last: number,
    isReplicated: boolean,
  ): AsyncGenerator<{ sequence: number; bytes?: Uint8Array }> {
    for (let next = first, total = 0; next <= last && total < ROUND_BYTES; ) {
      const wanted = Array.from({ length: Math.min(READ_AHEAD, last - next + 1) }, (_, index) => next + index);
      for (const bytes of await Promise.all(wanted.map((sequence) => this.#partAt(sequence, isReplicated)))) {
        yield { sequence: next++, bytes };
        total += bytes?.length ?? 0;
      }
    }
  }

  /** A direct read is cheaper, but any replica may answer it, and after a crash one can differ from the leader. */
  async #partAt(seq: number, isReplicated: boolean): Promise<Uint8Array | undefined> {
    const { client } = this.#connection;
    const name = streamName(this.#queue);
    if (!isReplicated) {
      const { headers, data } = await client.request(`$JS.API.DIRECT.GET.${name}`, JSON.stringify({ seq }), {
        timeout: JETSTREAM_TIMEOUT_MS,
      });
      if (headers && !headers.hasError) return data;
    }
    try {
      return (await (await managerOf(client)).streams.getMessage(name, { seq })).data;
    } catch (error) {
      if (!hasCode(error, NO_MESSAGE_FOUND)) throw error;
      this.#reportLoss(seq);
      return undefined;
    }
  }

  #describe(): Promise<StreamInfo> {
    return openStream(this.#connection, this.#queue, this.#options.maxQueueBytes);
  }

  #reportLoss(sequence: number): void {
    const cure = 'Its sender will be asked again. Check the NATS log, and that nobody has purged or shrunk the stream.';
    this.#options.log.error(`Message ${sequence} left ${streamName(this.#queue)} before it was stored. ${cure}`);
  }
}
