import { type Cancel, MIB, within } from '@invigil/primitives';
import { Outage } from '../../log.ts';
import type { Broker } from '../broker.ts';
import { Assembler, toParts, unpack } from '../wire.ts';
import { Connection, type NatsOptions } from './connection.ts';
import { KeyValues } from './key-values.ts';
import { Queues } from './queues.ts';

/** The client buffers without limit, so messages are dropped while the server has not confirmed this many bytes. */
const MAX_UNCONFIRMED_BYTES = 64 * MIB;
const CONFIRM_EVERY_BYTES = 4 * MIB;
/** The parts of a message are published together, so a part that is this late was lost. */
const PART_LIMIT_MS = 10_000;
const LAST_FLUSH_MS = 1000;

/**
 * Uses core NATS for messages and JetStream for queues. Each has its own connection, so that live view never waits for
 * recording.
 */
export class NatsBroker implements Broker {
  readonly connected: Promise<void>;
  readonly rollCallMs = 200;
  readonly enqueue: Broker['enqueue'];
  readonly consume: Broker['consume'];
  readonly caughtUp: Broker['caughtUp'];
  readonly update: Broker['update'];
  readonly erase: Broker['erase'];
  readonly #options: NatsOptions;
  readonly #live: Connection;
  readonly #durable: Connection;
  readonly #publishing: Outage;
  readonly #receiving: Outage;

  #unconfirmedBytes = 0;
  #isConfirming = false;

  constructor(options: NatsOptions) {
    this.#options = options;
    this.#live = new Connection(options, 'live view');
    this.#durable = new Connection(options, 'recording');
    this.#publishing = new Outage(options, 'publish to NATS');
    this.#receiving = new Outage(options, 'read a message from NATS');
    const queues = new Queues(this.#durable, options);
    const agreements = new KeyValues(this.#durable);
    this.enqueue = queues.enqueue.bind(queues);
    this.consume = queues.consume.bind(queues);
    this.caughtUp = queues.caughtUp.bind(queues);
    this.update = agreements.update.bind(agreements);
    this.erase = agreements.erase.bind(agreements);
    this.connected = Promise.all([this.#live.opened, this.#durable.opened]).then(() => {});
  }

  get isConnected(): boolean {
    return this.#live.isUp;
  }

  publish(subject: string, message: unknown): void {
    // The connection reports its own outage, and receivers repair what they have missed.
    if (!this.#live.isUp) return;
    if (this.#unconfirmedBytes > MAX_UNCONFIRMED_BYTES) this.#publishing.failed('the server is not keeping up');
    else {
      for (const part of toParts(message, this.#live.maxPartBytes)) {
        this.#live.client.publish(subject, part);
        this.#unconfirmedBytes += part.length;
      }
    }
    if (this.#unconfirmedBytes > CONFIRM_EVERY_BYTES && !this.#isConfirming) void this.#confirm();
  }

  subscribe<T>(subject: string, receive: (message: T) => void): Cancel {
    const assembler = new Assembler<number>();
    return this.#live.subscribe(subject, (part) => {
      try {
        const now = this.#options.clock.now();
        assembler.abandon((beganAt) => now - beganAt > PART_LIMIT_MS);
        const packed = assembler.add(part, now);
        if (packed) receive(unpack(packed));
      } catch (error) {
        this.#receiving.failed(error);
      }
    });
  }

  async close(): Promise<void> {
    if (this.#live.isUp) await this.#confirm(LAST_FLUSH_MS);
    await Promise.all([this.#live.close(), this.#durable.close()]);
  }

  /** The answer to a ping proves that the server has read all that came before it. */
  async #confirm(limitMs?: number): Promise<void> {
    const bytes = this.#unconfirmedBytes;
    this.#isConfirming = true;
    try {
      const flushed = this.#live.client.flush();
      await (limitMs ? within(this.#options.clock, limitMs, flushed, () => new Error('it is not answering')) : flushed);
      this.#publishing.ended();
    } catch (error) {
      this.#publishing.failed(error);
    }
    this.#unconfirmedBytes -= bytes;
    this.#isConfirming = false;
  }
}
