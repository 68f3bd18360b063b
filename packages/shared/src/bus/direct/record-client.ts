import { connect, type Socket } from 'node:net';
import { type Clock, within } from '@invigil/primitives';
import { type Log, Outage } from '../../log.ts';
import type { DirectAddress, Receipt, SessionRecord } from '../messages.ts';
import { expectKey } from './handshake.ts';
import { type StoreAnswer, toRequest } from './messages.ts';
import { readPackets, writePacket } from './packets.ts';

const CONNECT_EVERY_MS = 5000;

/** An ingest's direct connection to one archive. It connects in the background, whenever it is wanted and is down. */
export class RecordClient {
  readonly #findAddress: () => Promise<DirectAddress | undefined>;
  readonly #clock: Clock;
  readonly #outage: Outage;
  readonly #waiting = new Map<number, (answer: StoreAnswer) => void>();
  #socket: Socket | undefined;
  #mayConnectAt = 0;
  #requests = 0;

  constructor(
    archive: string,
    findAddress: () => Promise<DirectAddress | undefined>,
    context: { clock: Clock; log: Log },
  ) {
    this.#findAddress = findAddress;
    this.#clock = context.clock;
    this.#outage = new Outage(
      context,
      `connect to the archive ${archive} directly, which would spare NATS its records`,
    );
  }

  /** Returns nothing while there is no connection. A record that takes longer than `limitMs` ends the connection. */
  store(record: SessionRecord, limitMs: number): Promise<Receipt> | undefined {
    if (this.#socket && !this.#socket.destroyed) return this.#ask(this.#socket, record, limitMs);
    if (this.#clock.now() >= this.#mayConnectAt) void this.#connect();
    return undefined;
  }

  async #ask(socket: Socket, record: SessionRecord, limitMs: number): Promise<Receipt> {
    const id = this.#requests++;
    const answered = new Promise<StoreAnswer>((resolve) => this.#waiting.set(id, resolve));
    const frames = record.fragments.map(({ frame }) => frame);
    writePacket(socket, toRequest(id, record), frames);
    try {
      const answer = await within(this.#clock, limitMs, answered, () => {
        // The caller is about to release the frames, so none of them may be written after this.
        socket.destroy();
        return new Error('it does not answer');
      });
      if ('error' in answer) throw new Error(answer.error);
      return answer.receipt;
    } finally {
      this.#waiting.delete(id);
    }
  }

  async #connect(): Promise<void> {
    this.#mayConnectAt = Number.POSITIVE_INFINITY;
    try {
      const address = await this.#findAddress();
      if (address) this.#socket = await this.#open(address);
      this.#outage.ended();
    } catch (error) {
      this.#outage.failed(error);
    }
    this.#mayConnectAt = this.#clock.now() + CONNECT_EVERY_MS;
  }

  async #open({ host, port, ingestKey, archiveKey }: DirectAddress): Promise<Socket> {
    const socket = connect({ host, port, noDelay: true }).unref();
    socket.write(ingestKey);
    await expectKey(socket, archiveKey, this.#clock);
    readPackets<StoreAnswer>(socket, (answer) => this.#waiting.get(answer.id)?.(answer));
    socket.on('error', (error) => this.#outage.failed(error));
    socket.once('close', () => {
      for (const [id, resolve] of this.#waiting) resolve({ id, error: 'the connection was lost' });
    });
    return socket;
  }
}
