import { type Clock, sleep } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import { Counter } from 'prom-client';
import { Outage } from '../log.ts';
import type { Context } from '../server/service.ts';

export interface Client {
  /** Tells the client to go to another node. */
  sendAway(): void | Promise<void>;
}

/** A socket that has not yet shown a valid token. */
export interface PendingClient extends Client {
  refuse(why: InvigilError): void;
}

/** The clients of one service. A service that is full takes no more, and keeps the ones that it has. */
export class Clients {
  readonly #context: Context;
  readonly #clients = new Set<Client>();
  /** The sockets without a token, oldest first. They are counted separately, because anyone can open one. */
  readonly #pending = new Set<PendingClient>();
  readonly #refusals: Counter;
  readonly #outage: Outage;
  #isDraining = false;

  constructor(service: 'ingest' | 'edge', context: Context) {
    this.#context = context;
    this.#outage = new Outage(context, `take new clients at this ${service}`);
    this.#refusals = new Counter({
      name: `invigil_${service}_refusals_total`,
      help: 'Connections that were refused because the node was full',
      registers: [context.metrics],
    });
  }

  get size(): number {
    return this.#clients.size;
  }

  /** Throws if the service takes no more. */
  requireOpen(): void {
    if (this.#isDraining) throw new InvigilError('unavailable', 'This node is shutting down. Connect again.');
    this.#requireSpace();
  }

  /** When too many are pending, the oldest is refused, because a real client says hello at once. */
  addPending(client: PendingClient): void {
    this.#pending.add(client);
    if (this.#isDraining) void client.sendAway();
    const [oldest] = this.#pending;
    if (!oldest || this.#pending.size <= this.#context.limits.maxClients) return;
    this.#pending.delete(oldest);
    this.#refusals.inc();
    oldest.refuse(new InvigilError('unavailable', 'Too many sockets have yet to say hello. Connect again.'));
  }

  /**
   * Admits a pending client, or throws if the service is full. A draining service sends it away later with the others.
   */
  admit(client: PendingClient): void {
    this.#requireSpace();
    this.#pending.delete(client);
    this.#clients.add(client);
  }

  /** Adds a client whose token is already checked. Throws if the service takes no more. */
  add(client: Client): void {
    this.requireOpen();
    this.#clients.add(client);
  }

  delete(client: Client): void {
    this.#clients.delete(client);
    this.#pending.delete(client as PendingClient);
  }

  /** Sends the clients away one by one, so that the other nodes do not get them all in one instant. */
  async drain(clock: Clock, spreadMs: number): Promise<void> {
    this.#isDraining = true;
    const clients = [...this.#clients, ...this.#pending];
    const leaving = clients.map(async (client, index) => {
      if (index > 0 && spreadMs > 0) await sleep(clock, (spreadMs * index) / clients.length);
      if (this.#clients.has(client) || this.#pending.has(client as PendingClient)) await client.sendAway();
    });
    await Promise.all(leaving);
  }

  #requireSpace(): void {
    const { limits, memory } = this.#context;
    const isCrowded = this.#clients.size >= limits.maxClients;
    if (!isCrowded && !memory.isReached()) return;
    this.#refusals.inc();
    this.#outage.failed(`it has reached ${isCrowded ? 'INVIGIL_MAX_CLIENTS' : 'INVIGIL_MAX_MEMORY_MIB'}`);
    throw new InvigilError('unavailable', 'This node is full. Try again in a moment.');
  }
}
