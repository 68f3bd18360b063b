import { randomUUID } from 'node:crypto';
import { type Cancel, getOrCreate } from '@invigil/primitives';
import { type Context, type Delivery, LEASE_RENEWAL_MS, type Lease, type SessionInfo } from '@invigil/shared';

/** A lease that this edge holds. */
export interface HeldLease {
  /** Asks again without waiting for the next renewal, as when the session has moved to another ingest. */
  renew(): void;
  release(): void;
}

/**
 * The sessions whose fragments this edge wants. An ingest sends a session only to edges that hold a lease on it. Leases
 * are renewed all the time and otherwise expire, so neither a lost message nor a restart at either end does harm.
 */
export class Leases {
  readonly #edge = randomUUID();
  readonly #context: Context;
  readonly #held = new Map<number, { room: string; lease: Lease; receive(delivery: Delivery): void }>();
  readonly #cancels: Cancel[];
  #taken = 0;

  constructor(context: Context) {
    this.#context = context;
    this.#cancels = [
      context.bus.onDeliveries(this.#edge, (deliveries) => {
        for (const delivery of deliveries) this.#held.get(delivery.lease)?.receive(delivery);
      }),
      context.clock.every(LEASE_RENEWAL_MS, () => this.#renewAll()),
    ];
  }

  get size(): number {
    return this.#held.size;
  }

  take({ room, sentinel, session }: SessionInfo, receive: (delivery: Delivery) => void): HeldLease {
    const lease = { id: this.#taken++, sentinel, session };
    this.#held.set(lease.id, { room, lease, receive });
    this.#send('lease', room, [lease]);
    return {
      renew: () => this.#send('lease', room, [lease]),
      release: () => {
        if (this.#held.delete(lease.id)) this.#send('release', room, [lease]);
      },
    };
  }

  stop(): void {
    for (const cancel of this.#cancels) cancel();
  }

  #renewAll(): void {
    const byRoom = new Map<string, Lease[]>();
    for (const { room, lease } of this.#held.values()) getOrCreate(byRoom, room, () => []).push(lease);
    for (const [room, leases] of byRoom) this.#send('lease', room, leases);
  }

  #send(kind: 'lease' | 'release', room: string, leases: Lease[]): void {
    this.#context.bus.sendCommand(room, { kind, edge: this.#edge, leases });
  }
}
