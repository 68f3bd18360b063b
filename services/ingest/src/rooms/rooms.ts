import { randomUUID } from 'node:crypto';
import { type Cancel, getOrCreate, MIB, within } from '@invigil/primitives';
import { roomDeleted } from '@invigil/protocol';
import {
  type Context,
  type IngestPeer,
  type Principal,
  retain,
  type SessionInfo,
  type WindowPage,
} from '@invigil/shared';
import { DeliveryScheduler } from '../live/delivery-scheduler.ts';
import type { Backlog } from '../recording/recorder.ts';
import type { Sender } from '../sessions/session.ts';
import { Room, type RoomHost } from './room.ts';

const TICK_MS = 250;
/** NATS cuts off a subscriber that is far behind, so a large window is fetched in pages of this size. */
const PAGE_BYTES = 4 * MIB;
const LAST_STORE_MS = 10_000;

/** Who is sending, according to their token. */
export interface Identity {
  room: string;
  sentinel: string;
  name: string;
}

export function identityOf(principal: Principal): Identity {
  if (principal.role !== 'sentinel') throw new Error(`A ${principal.role} cannot send.`);
  return { room: principal.room, sentinel: principal.sub, name: principal.name || principal.sub };
}

/** All that this ingest holds, and its answers to the other services. */
export class Rooms implements IngestPeer, RoomHost {
  readonly id: string = randomUUID();
  readonly context: Context;
  readonly backlog: Backlog = { bytes: 0, recorders: 0 };
  readonly deliveries: DeliveryScheduler;
  readonly #rooms = new Map<string, Room>();
  readonly #cancels: Cancel[];

  constructor(context: Context) {
    this.context = context;
    this.deliveries = new DeliveryScheduler(context);
    this.#cancels = [
      context.clock.every(TICK_MS, () => this.#tick()),
      context.bus.ingests.serve(this.id, this),
      context.registry.keepFilled(async () => {
        for (const room of this.#rooms.values()) room.save();
      }).stop,
    ];
  }

  get all(): Room[] {
    return [...this.#rooms.values()];
  }

  /** The Sentinel is online from now until this sender leaves the room. */
  async enter({ room: id, sentinel, name }: Identity, sender: Sender): Promise<Room> {
    if (await this.context.registry.isDeleted(id)) throw roomDeleted();
    const room = getOrCreate(this.#rooms, id, () => new Room(id, this));
    room.enter(sentinel, name, sender);
    await room.end.check();
    return room;
  }

  async announce(room: string): Promise<void> {
    this.#rooms.get(room)?.announce();
  }

  async window(
    room: string,
    sentinel: string,
    session: string,
    from: number,
    skipsToJoin = false,
  ): Promise<WindowPage> {
    const window = this.#rooms.get(room)?.session(sentinel, session)?.live.window;
    const join = skipsToJoin ? window?.newestJoin() : undefined;
    const page: WindowPage = { fragments: [], hasMore: false };
    let bytes = 0;
    for (const fragment of window?.from(Math.max(from, join?.sequence ?? 0)) ?? []) {
      if (bytes >= PAGE_BYTES) return { ...page, hasMore: true };
      // An edge in this process gets these very bytes and never says when it is done, so the frame is never released.
      retain(fragment.frame);
      page.fragments.push(fragment);
      bytes += fragment.frame.length;
    }
    return page;
  }

  async recall(info: SessionInfo): ReturnType<IngestPeer['recall']> {
    return this.#rooms.get(info.room)?.recall(info) ?? {};
  }

  async online(ids?: string[]): ReturnType<IngestPeer['online']> {
    const rooms = ids?.flatMap((id) => this.#rooms.get(id) ?? []) ?? this.all;
    return rooms.map(({ id, sentinels }) => ({ room: id, sentinels }));
  }

  /** Stores what is still queued, if storage allows. */
  async stop(): Promise<void> {
    const stored = Promise.all(
      this.all.flatMap((room) => Array.from(room.sessions, ({ recorder }) => recorder?.flush())),
    );
    const overdue = (): Error => new Error(`${this.backlog.bytes} bytes that were not acknowledged were not stored.`);
    await within(this.context.clock, LAST_STORE_MS, stored, overdue).catch((error: Error) =>
      this.context.log.error(error.message),
    );
    for (const room of this.all) room.dispose();
    this.deliveries.flush();
    for (const cancel of this.#cancels) cancel();
  }

  #tick(): void {
    const now = this.context.clock.now();
    for (const room of this.#rooms.values()) {
      room.tick(now);
      if (!room.isEmpty) continue;
      room.dispose();
      this.#rooms.delete(room.id);
    }
  }
}
