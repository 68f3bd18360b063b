import { type Cancel, type Clock, KIB, MIB, within } from '@invigil/primitives';
import { Outage } from '../../log.ts';
import type { Channel } from '../broker.ts';
import { Assembler, toParts, unpack } from '../wire.ts';
import { Connection, type NatsOptions } from './connection.ts';

/** The client buffers without limit, so messages are dropped while the server has not confirmed this many bytes. */
const MAX_UNCONFIRMED_BYTES = 64 * MIB;
const CONFIRM_EVERY_BYTES = 4 * MIB;
/** The server allocates memory for a message that spans two of its reads. Small parts save it a fifth of its CPU. */
const PART_BYTES = 32 * KIB;
/** The parts of a message are published together, so a part that is this late was lost. */
const PART_LIMIT_MS = 10_000;
const LAST_FLUSH_MS = 1000;

/** Messages over core NATS, on a connection of their own. */
export class NatsChannel implements Channel {
  readonly connection: Connection;
  readonly connected: Promise<void>;
  readonly rollCallMs = 200;
  readonly #clock: Clock;
  readonly #publishing: Outage;
  readonly #receiving: Outage;
  #unconfirmedBytes = 0;
  #isConfirming = false;

  constructor(options: NatsOptions, purpose: string) {
    this.connection = new Connection(options, purpose);
    this.connected = this.connection.opened.then(() => {});
    this.#clock = options.clock;
    this.#publishing = new Outage(options, `publish to NATS for ${purpose}`);
    this.#receiving = new Outage(options, `read a message from NATS for ${purpose}`);
  }

  get isConnected(): boolean {
    return this.connection.isUp;
  }

  publish(subject: string, message: unknown): void {
    // The connection reports its own outage, and receivers repair what they have missed.
    if (!this.isConnected) return;
    if (this.#unconfirmedBytes > MAX_UNCONFIRMED_BYTES) this.#publishing.failed('the server is not keeping up');
    else {
      for (const part of toParts(message, Math.min(PART_BYTES, this.connection.maxPartBytes))) {
        this.connection.client.publish(subject, part);
        this.#unconfirmedBytes += part.length;
      }
    }
    if (this.#unconfirmedBytes > CONFIRM_EVERY_BYTES && !this.#isConfirming) void this.#confirm();
  }

  subscribe<T>(subject: string, receive: (message: T) => void): Cancel {
    const assembler = new Assembler<number>();
    return this.connection.subscribe(subject, (part) => {
      try {
        const now = this.#clock.now();
        assembler.abandon((beganAt) => now - beganAt > PART_LIMIT_MS);
        const packed = assembler.add(part, now);
        if (packed) receive(unpack(packed));
      } catch (error) {
        this.#receiving.failed(error);
      }
    });
  }

  async close(): Promise<void> {
    if (this.isConnected) await this.#confirm(LAST_FLUSH_MS);
    await this.connection.close();
  }

  /** The answer to a ping proves that the server has read all that came before it. */
  async #confirm(limitMs?: number): Promise<void> {
    const bytes = this.#unconfirmedBytes;
    this.#isConfirming = true;
    try {
      const flushed = this.connection.client.flush();
      await (limitMs ? within(this.#clock, limitMs, flushed, () => new Error('it is not answering')) : flushed);
      this.#publishing.ended();
    } catch (error) {
      this.#publishing.failed(error);
    }
    this.#unconfirmedBytes -= bytes;
    this.#isConfirming = false;
  }
}
