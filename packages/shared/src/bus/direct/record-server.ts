import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import type { Clock } from '@invigil/primitives';
import { messageOf } from '@invigil/protocol';
import { type Log, Outage } from '../../log.ts';
import { release, retain } from '../../window/frame-pool.ts';
import type { DirectAddress, WriterPeer } from '../messages.ts';
import { expectKey, newKey } from './handshake.ts';
import { type StoreAnswer, type StoreRequest, toRecord } from './messages.ts';
import { readPackets, writePacket } from './packets.ts';

const MAX_CONNECTIONS = 1024;
/** The system then notices an ingest whose machine has vanished. */
const KEEP_ALIVE_MS = 30_000;
const EVERY_INTERFACE = ['0.0.0.0', '::'];

/** An archive's end of the direct connections. */
export class RecordServer {
  readonly #server: Server;
  readonly #clock: Clock;
  readonly #outage: Outage;
  readonly #keys = { ingestKey: newKey(), archiveKey: newKey() };
  readonly #sockets = new Set<Socket>();
  readonly #writer: Pick<WriterPeer, 'store'>;

  private constructor(writer: Pick<WriterPeer, 'store'>, context: { clock: Clock; log: Log }) {
    this.#writer = writer;
    this.#clock = context.clock;
    this.#outage = new Outage(context, 'take records on a direct connection');
    const options = { noDelay: true, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS };
    this.#server = createServer(options, (socket) => {
      this.#serve(socket).catch((error: unknown) => this.#outage.failed(error));
    });
    this.#server.maxConnections = MAX_CONNECTIONS;
  }

  static async listen(
    at: { host: string; port: number },
    writer: Pick<WriterPeer, 'store'>,
    context: { clock: Clock; log: Log },
  ): Promise<RecordServer> {
    const listener = new RecordServer(writer, context);
    await once(listener.#server.listen(at).unref(), 'listening').catch((cause: unknown) => {
      throw new Error(`The port for records cannot be opened: ${messageOf(cause)}. Check INVIGIL_RECORD_PORT.`, {
        cause,
      });
    });
    listener.#server.on('error', (error) => listener.#outage.failed(error));
    return listener;
  }

  /** `ownHost` is this machine's address, for a server that listens on every interface. */
  address(ownHost: string): DirectAddress {
    const { address, port } = this.#server.address() as AddressInfo;
    return { host: EVERY_INTERFACE.includes(address) ? ownHost : address, port, ...this.#keys };
  }

  close(): void {
    this.#server.close();
    for (const socket of this.#sockets) socket.destroy();
  }

  async #serve(socket: Socket): Promise<void> {
    this.#sockets.add(socket);
    socket.once('close', () => this.#sockets.delete(socket));
    await expectKey(socket, this.#keys.ingestKey, this.#clock);
    socket.write(this.#keys.archiveKey);
    this.#outage.ended();
    socket.on('error', (error) => this.#outage.failed(error));
    readPackets<StoreRequest>(socket, (request, body) => void this.#answer(socket, request, body));
  }

  async #answer(socket: Socket, request: StoreRequest, body: Uint8Array): Promise<void> {
    const { id } = request;
    let answer: StoreAnswer;
    retain(body);
    try {
      answer = { id, receipt: await this.#writer.store(toRecord(request, body)) };
    } catch (error) {
      answer = { id, error: messageOf(error) };
    }
    release(body);
    if (socket.writable) writePacket(socket, answer);
  }
}
