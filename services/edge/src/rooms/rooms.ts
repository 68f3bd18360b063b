import { type Cancel, getOrCreate } from '@invigil/primitives';
import { roomDeleted } from '@invigil/protocol';
import type { Context } from '@invigil/shared';
import { Leases } from '../windows/leases.ts';
import { WindowFetcher } from '../windows/window-fetcher.ts';
import { Room } from './room.ts';

const TICK_MS = 500;
/** A room is followed for this long after its last Proctor has left, so that reloading the page is quick. */
const LINGER_MS = 60_000;

export interface AcquiredRoom {
  room: Room;
  release: Cancel;
}

/** The rooms that this edge is showing. It hears nothing of other rooms. */
export class Rooms {
  readonly leases: Leases;
  readonly #context: Context;
  readonly #fetcher: WindowFetcher;
  readonly #rooms = new Map<string, { room: Room; holds: Set<object>; releasedAt: number }>();
  readonly #stopTicking: Cancel;

  constructor(context: Context) {
    this.#context = context;
    this.leases = new Leases(context);
    this.#fetcher = new WindowFetcher(context);
    this.#stopTicking = context.clock.every(TICK_MS, () => this.#tick());
  }

  get all(): Room[] {
    return Array.from(this.#rooms.values(), ({ room }) => room);
  }

  async acquire(id: string): Promise<AcquiredRoom> {
    const entry = getOrCreate(this.#rooms, id, () => ({
      room: new Room(id, this.#context, this.#fetcher, this.leases),
      holds: new Set<object>(),
      releasedAt: 0,
    }));
    const release = (): void => {
      if (entry.holds.delete(release)) entry.releasedAt = this.#context.clock.now();
    };
    entry.holds.add(release);
    await entry.room.ready;
    if (!entry.room.isDeleted) return { room: entry.room, release };
    release();
    throw roomDeleted();
  }

  stop(): void {
    this.#stopTicking();
    this.leases.stop();
    for (const room of this.all) room.dispose();
  }

  #tick(): void {
    const now = this.#context.clock.now();
    for (const [id, { room, holds, releasedAt }] of this.#rooms) {
      room.tick(now);
      if (holds.size > 0 || now - releasedAt < LINGER_MS) continue;
      room.dispose();
      this.#rooms.delete(id);
    }
  }
}
