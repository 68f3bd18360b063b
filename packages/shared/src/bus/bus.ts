import type { Cancel, Clock } from '@invigil/primitives';
import type { Log } from '../log.ts';
import type { Fact } from '../registry/fact.ts';
import type { Broker, Channel } from './broker.ts';
import type { ArchivePeer, Delivery, IngestCommand, IngestPeer, RoomUpdate } from './messages.ts';
import { Peers } from './peers.ts';
import type { PlacementBackup } from './placement-backup.ts';
import { Placements } from './placements.ts';
import { Shards } from './shards.ts';
import { subjects } from './subjects.ts';

/** How services reach each other, in one process or across many. */
export class Bus {
  readonly ingests: Peers<IngestPeer>;
  readonly archives: Peers<ArchivePeer>;
  readonly placements: Placements;
  readonly shards: Shards;
  /** Whether the services are separate processes. */
  readonly isRemote: boolean;
  readonly #live: Channel;

  constructor(broker: Broker, context: { clock: Clock; log: Log }, backup?: PlacementBackup) {
    const { clock } = context;
    this.#live = broker.live;
    this.isRemote = broker.queues !== undefined;
    // A Proctor's join waits for these calls, so they give up quickly on an ingest that has just died.
    this.ingests = new Peers<IngestPeer>(broker.live, clock, 'ingests', {
      announce: 1000,
      window: 2500,
      online: 1000,
      recall: 500,
    });
    this.archives = new Peers<ArchivePeer>(broker.live, clock, 'archives', {
      holds: 1000,
      recordings: 5000,
      countBelow: 5000,
      entries: 5000,
      read: 5000,
      attest: 5000,
      deleteRoom: 60_000,
    });
    this.placements = new Placements(broker, this.archives, clock, backup);
    this.shards = new Shards(broker, this.placements, context);
  }

  get isConnected(): boolean {
    return this.#live.isConnected;
  }

  /** Resolves once the broker has been reached and the other processes are known. */
  async ready(): Promise<void> {
    await Promise.all([this.ingests.known, this.archives.known, this.shards.known]);
  }

  publisherFor(room: string): (update: RoomUpdate) => void {
    const subject = subjects.updates(room);
    return (update) => this.#live.publish(subject, update);
  }

  onUpdate(room: string, receive: (update: RoomUpdate) => void): Cancel {
    return this.#live.subscribe(subjects.updates(room), receive);
  }

  deliver(edge: string, deliveries: Delivery[]): void {
    this.#live.publish(subjects.deliveries(edge), deliveries);
  }

  onDeliveries(edge: string, receive: (deliveries: Delivery[]) => void): Cancel {
    return this.#live.subscribe(subjects.deliveries(edge), receive);
  }

  sendCommand(room: string, command: IngestCommand): void {
    this.#live.publish(subjects.commands(room), command);
  }

  onCommand(room: string, receive: (command: IngestCommand) => void): Cancel {
    return this.#live.subscribe(subjects.commands(room), receive);
  }

  publishFact(fact: Fact): void {
    this.#live.publish(subjects.facts(fact.room), fact);
  }

  onFact(room: string, receive: (fact: Fact) => void): Cancel {
    return this.#live.subscribe(subjects.facts(room), receive);
  }

  publishDeletion(room: string): void {
    this.#live.publish(subjects.deletion(room), null);
  }

  onDeletion(room: string, receive: () => void): Cancel {
    return this.#live.subscribe(subjects.deletion(room), receive);
  }
}
