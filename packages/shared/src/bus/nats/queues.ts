// A queue is a JetStream stream that is read by sequence number, and cut at its head once that is stored.
// A consumer with acknowledgements would redeliver out of order after a crash, which an append-only file cannot take.

import { backoffMs, MIB, sleep } from '@invigil/primitives';
import { DiscardPolicy, RetentionPolicy, StorageType, type StreamInfo } from 'nats';
import pLimit from 'p-limit';
import { Outage } from '../../log.ts';
import type { Consumer } from '../broker.ts';
import { streamName, subjects } from '../subjects.ts';
import { Assembler, toParts, unpack } from '../wire.ts';
import type { Connection, NatsOptions } from './connection.ts';
import {
  explained,
  hasCode,
  JETSTREAM_TIMEOUT_MS,
  managerOf,
  NO_MESSAGE_FOUND,
  replicasFor,
  STREAM_NOT_FOUND,
} from './jetstream.ts';

const WRITERS = 8;
const READ_AHEAD = 8;
const POLL_MS = 250;
/** How much is read before it is stored, which bounds an archive's memory. */
const ROUND_BYTES = 64 * MIB;
/** A writer that needs longer for a message reports failure, so a reader that waits twice as long loses nothing. */
const WRITE_LIMIT_MS = 30_000;
const CATCH_UP_POLLS = 40;

interface Part {
  sequence: number;
  readAt: number;
}

export class Queues {
  readonly #connection: Connection;
  readonly #options: NatsOptions;
  readonly #writers = pLimit(WRITERS);
  readonly #existing = new Set<number>();

  constructor(connection: Connection, options: NatsOptions) {
    this.#connection = connection;
    this.#options = options;
  }

  async enqueue(queue: number, ...messages: unknown[]): Promise<void> {
    for (const message of messages) await this.#append(queue, message);
  }

  #append(queue: number, message: unknown): Promise<void> {
    return this.#writers(async () => {
      try {
        if (!this.#existing.has(queue)) await this.#stream(queue);
        const deadline = this.#options.clock.now() + WRITE_LIMIT_MS;
        for (const part of toParts(message, this.#connection.maxPartBytes)) {
          await this.#connection.client
            .jetstream({ timeout: JETSTREAM_TIMEOUT_MS })
            .publish(subjects.queue(queue), part);
          if (this.#options.clock.now() > deadline) throw new Error('JetStream is too slow');
        }
      } catch (error) {
        this.#existing.delete(queue);
        throw explained(error);
      }
    });
  }

  async consume<T>(queue: number, { isOwn, store, signal }: Consumer<T>): Promise<void> {
    const outage = new Outage(this.#options, 'move recordings from JetStream to disk');
    let failures = 0;
    while (!signal.aborted) {
      try {
        if (!this.#connection.isUp) await sleep(this.#options.clock, POLL_MS, signal);
        else if (!(await isOwn())) return;
        else {
          for await (const messages of this.#rounds<T>(queue, signal)) {
            if (messages.length > 0) await store(messages);
            failures = 0;
            outage.ended();
          }
        }
      } catch (error) {
        outage.failed(explained(error));
        await sleep(this.#options.clock, backoffMs(failures++, POLL_MS, 4000), signal);
      }
    }
  }

  async caughtUp(queue: number): Promise<void> {
    let last: number | undefined;
    for (let polls = 0; polls < CATCH_UP_POLLS; polls++) {
      const { state } = await this.#stream(queue);
      last ??= state.last_seq;
      if (state.messages === 0 || state.first_seq > last) return;
      await sleep(this.#options.clock, POLL_MS);
    }
    throw new Error('recordings are still waiting in JetStream');
  }

  /** Asking for the next round confirms that the last one is stored. Ends if the stream may have been replaced. */
  async *#rounds<T>(queue: number, signal: AbortSignal): AsyncGenerator<T[]> {
    const { clock } = this.#options;
    const { losses } = this.#connection;
    const { created, cluster, config } = await this.#stream(queue);
    const assembler = new Assembler<Part>();
    let next = 1;
    while (!signal.aborted) {
      const lookedAt = clock.now();
      const { state, ...now } = await this.#stream(queue);
      const isSame = now.created === created && now.cluster?.leader === cluster?.leader && state.last_seq + 1 >= next;
      if (!isSame || this.#connection.losses !== losses) return;
      const storedBelow = assembler.oldest?.sequence ?? next;
      if (state.messages > 0 && storedBelow > state.first_seq) {
        await (await managerOf(this.#connection.client)).streams.purge(streamName(queue), { seq: storedBelow });
      }

      const messages: T[] = [];
      if (next > 1 && state.first_seq > next) this.#reportLoss(queue, next);
      next = Math.max(next, state.first_seq);
      for await (const { sequence, bytes } of this.#parts(queue, next, state.last_seq, config.num_replicas > 1)) {
        const packed = bytes && assembler.add(bytes, { sequence, readAt: clock.now() });
        if (packed) messages.push(unpack(packed));
        next = sequence + 1;
      }
      yield messages;
      if (next > state.last_seq) assembler.abandon(({ readAt }) => lookedAt - readAt > 2 * WRITE_LIMIT_MS);
      if (messages.length === 0 || next > state.last_seq) await sleep(clock, POLL_MS, signal);
    }
  }

  /** One round's worth, in order. */
  async *#parts(
    queue: number,
    first: number,
    last: number,
    isReplicated: boolean,
  ): AsyncGenerator<{ sequence: number; bytes?: Uint8Array }> {
    for (let next = first, total = 0; next <= last && total < ROUND_BYTES; ) {
      const wanted = Array.from({ length: Math.min(READ_AHEAD, last - next + 1) }, (_, index) => next + index);
      for (const bytes of await Promise.all(wanted.map((sequence) => this.#partAt(queue, sequence, isReplicated)))) {
        yield { sequence: next++, bytes };
        total += bytes?.length ?? 0;
      }
    }
  }

  /** A direct read is cheaper, but any replica may answer it, and after a crash one can differ from the leader. */
  async #partAt(queue: number, seq: number, isReplicated: boolean): Promise<Uint8Array | undefined> {
    const { client } = this.#connection;
    if (!isReplicated) {
      const subject = `$JS.API.DIRECT.GET.${streamName(queue)}`;
      const { headers, data } = await client.request(subject, JSON.stringify({ seq }), {
        timeout: JETSTREAM_TIMEOUT_MS,
      });
      if (headers && !headers.hasError) return data;
    }
    try {
      return (await (await managerOf(client)).streams.getMessage(streamName(queue), { seq })).data;
    } catch (error) {
      if (!hasCode(error, NO_MESSAGE_FOUND)) throw error;
      this.#reportLoss(queue, seq);
      return undefined;
    }
  }

  #reportLoss(queue: number, sequence: number): void {
    const cure = 'A recording may have a gap. Check the NATS log, and that nobody has purged or shrunk the stream.';
    this.#options.log.error(`Message ${sequence} left ${streamName(queue)} before it was stored. ${cure}`);
  }

  /** Creates the stream if there is none. One that the operator has made or tuned is left as it is. */
  async #stream(queue: number): Promise<StreamInfo> {
    const { client } = this.#connection;
    const { streams } = await managerOf(client);
    const info = await streams.info(streamName(queue)).catch((error: unknown) => {
      if (!hasCode(error, STREAM_NOT_FOUND)) throw error;
      return streams.add({
        name: streamName(queue),
        subjects: [subjects.queue(queue)],
        storage: StorageType.File,
        num_replicas: replicasFor(client),
        // Nothing leaves until an archive has stored it, and a full stream refuses more.
        retention: RetentionPolicy.Limits,
        discard: DiscardPolicy.New,
        allow_direct: true,
      });
    });
    this.#existing.add(queue);
    return info;
  }
}
