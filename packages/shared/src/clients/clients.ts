import { type Clock, sleep } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import { Counter } from 'prom-client';
import { Outage } from '../log.ts';
import type { Context } from '../server/service.ts';

export interface Client {
  /** Tells it to go to another node. */
  sendAway(): void | Promise<void>;
}

/** A socket that has yet to be let in. */
export interface Stranger extends Client {
  refuse(why: InvigilError): void;
}

/** Those connected to a service. When it is full it takes no more, and keeps those it has. */
export class Clients {
  readonly #context: Context;
  readonly #clients = new Set<Client>();
  /** Oldest first. They are counted apart, because anyone can open a socket. */
  readonly #strangers = new Set<Stranger>();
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

  /** Among too many, the one that has waited longest makes way: a real client says hello at once. */
  addStranger(stranger: Stranger): void {
    this.#strangers.add(stranger);
    if (this.#isDraining) void stranger.sendAway();
    const [oldest] = this.#strangers;
    if (!oldest || this.#strangers.size <= this.#context.limits.maxClients) return;
    this.#strangers.delete(oldest);
    this.#refusals.inc();
    oldest.refuse(new InvigilError('unavailable', 'Too many sockets have yet to say hello. Connect again.'));
  }

  /** Makes a client of a stranger, or throws if the service is full. One that is draining sends it away in its turn. */
  admit(stranger: Stranger): void {
    this.#requireSpace();
    this.#strangers.delete(stranger);
    this.#clients.add(stranger);
  }

  /** Throws as `requireOpen` does. */
  add(client: Client): void {
    this.requireOpen();
    this.#clients.add(client);
  }

  delete(client: Client): void {
    this.#clients.delete(client);
    this.#strangers.delete(client as Stranger);
  }

  /** Sends them away one by one, so that the other nodes do not get them all in one instant. */
  async drain(clock: Clock, spreadMs: number): Promise<void> {
    this.#isDraining = true;
    const clients = [...this.#clients, ...this.#strangers];
    const leaving = clients.map(async (client, index) => {
      if (index > 0 && spreadMs > 0) await sleep(clock, (spreadMs * index) / clients.length);
      if (this.#clients.has(client) || this.#strangers.has(client as Stranger)) await client.sendAway();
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
