import { type Clock, sleep } from '../clock.ts';
import { InvigilError } from '../protocol/errors.ts';

export interface Client {
  /** Tells it to go to another node. */
  sendAway(): void | Promise<void>;
}

/** Those connected to a service. */
export class Clients {
  readonly #clients = new Set<Client>();
  #isDraining = false;

  get size(): number {
    return this.#clients.size;
  }

  /** Throws if the service takes no more. */
  requireOpen(): void {
    if (this.#isDraining) throw new InvigilError('unavailable', 'This node is shutting down. Connect again.');
  }

  add(client: Client): void {
    this.#clients.add(client);
    if (this.#isDraining) void client.sendAway();
  }

  delete(client: Client): void {
    this.#clients.delete(client);
  }

  /** Sends them away one by one, so that the other nodes do not get them all in one instant. */
  async drain(clock: Clock, spreadMs: number): Promise<void> {
    this.#isDraining = true;
    const clients = [...this.#clients];
    const leaving = clients.map(async (client, index) => {
      if (index > 0 && spreadMs > 0) await sleep(clock, (spreadMs * index) / clients.length);
      if (this.#clients.has(client)) await client.sendAway();
    });
    await Promise.all(leaving);
  }
}
