import pLimit from 'p-limit';
import type { Consumer, QueueState, Queues } from '../broker.ts';
import { subjects } from '../subjects.ts';
import { toParts } from '../wire.ts';
import type { Connection, NatsOptions } from './connection.ts';
import { explained, isStoreFull, JETSTREAM_TIMEOUT_MS } from './jetstream.ts';
import { QueueReader, WRITE_LIMIT_MS } from './queue-reader.ts';
import { DEFAULT_SHARD_QUEUE_BYTES, openStream } from './queue-stream.ts';

const WRITERS = 8;
/** A writer that is refused tries again well within this time. */
const FULL_FOR_MS = 10_000;

/** Each queue is a JetStream stream. */
export class NatsQueues implements Queues {
  readonly #connection: Connection;
  readonly #options: Required<NatsOptions>;
  readonly #writers = pLimit(WRITERS);
  readonly #existing = new Set<number>();
  readonly #readers = new Map<number, QueueReader>();
  #refusedAt = Number.NEGATIVE_INFINITY;

  constructor(connection: Connection, options: NatsOptions) {
    this.#connection = connection;
    this.#options = { ...options, maxQueueBytes: options.maxQueueBytes ?? DEFAULT_SHARD_QUEUE_BYTES };
  }

  get isFull(): boolean {
    return this.#options.clock.now() - this.#refusedAt < FULL_FOR_MS;
  }

  enqueue(queue: number, message: unknown): Promise<void> {
    const { clock, maxQueueBytes } = this.#options;
    return this.#writers(async () => {
      try {
        if (!this.#existing.has(queue)) await openStream(this.#connection, queue, maxQueueBytes);
        this.#existing.add(queue);
        const deadline = clock.now() + WRITE_LIMIT_MS;
        for (const part of toParts(message, this.#connection.maxPartBytes)) {
          await this.#connection.client
            .jetstream({ timeout: JETSTREAM_TIMEOUT_MS })
            .publish(subjects.queue(queue), part);
          if (clock.now() > deadline) throw new Error('JetStream is too slow');
        }
      } catch (error) {
        if (isStoreFull(error)) this.#refusedAt = clock.now();
        else this.#existing.delete(queue);
        throw explained(error);
      }
    });
  }

  async consume<T>(queue: number, consumer: Consumer<T>): Promise<void> {
    const reader = new QueueReader(this.#connection, queue, this.#options);
    this.#readers.set(queue, reader);
    await reader.consume(consumer);
    this.#readers.delete(queue);
  }

  async catchUp(queue: number, limitMs: number): Promise<QueueState> {
    return (await this.#readers.get(queue)?.catchUp(limitMs)) ?? 'behind';
  }
}
