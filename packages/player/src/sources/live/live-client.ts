import { type Cancel, Emitter, fromBase64, getOrCreate } from '@invigil/primitives';
import {
  type Collection,
  type ConnectionOptions,
  type FrameHeader,
  InvigilError,
  type Marker,
  mediaOf,
  type Presence,
  type ProctorNotice,
  type ProctorRequest,
  ReconnectingSocket,
  readFrameHeader,
  type Target,
} from '@invigil/protocol';

export interface LiveClientEvents {
  connected: undefined;
  /** With the reason. It will connect again by itself. */
  disconnected: string;
  /** In a room that is being watched, a marker was set, changed or removed. */
  marker: { room: string; marker: Marker };
  /** The exam of a room that is being watched has changed, or its roster has. */
  exam: { room: string };
  /** With `unauthorized` the client has stopped. Other errors concern one room or Sentinel. */
  error: InvigilError;
}

/** Takes what is sent of one Sentinel. */
export interface Receiver {
  collection?(collection: Collection): void;
  selected?(streams: string[]): void;
  /** A session begins. One that only goes on after an interruption is not announced again. */
  session?(session: string, stream: string, init: Uint8Array, timeline: string | undefined): void;
  fragment(header: FrameHeader, media: Uint8Array, stream: string): void;
  failed?(error: InvigilError): void;
}

export interface Joined {
  select(streams: readonly string[]): void;
  /** While it rests nothing is sent. Then it goes on where it was, as far as the edge's window allows. */
  rest(isResting: boolean): void;
  /** After a rest or an interruption it starts at the newest join fragment, and not where it was. */
  forget(): void;
  leave(): void;
}

interface Join extends Target {
  receiver: Receiver;
  selection: string[] | undefined;
  isResting: boolean;
  /** By stream. */
  places: Map<string, Place>;
}

/** A stream's latest session, and the last sequence received of that. */
interface Place {
  join: Join;
  stream: string;
  session: string;
  last?: number;
}

/** The way to a client's address and token, which a player needs for the archive. */
export const ACCESS: unique symbol = Symbol('access');

/** These say that there is nothing to send for now. The join stands. */
const PASSING = new Set(['sentinel_offline', 'unknown_sentinel', 'unknown_stream']);

/** A Proctor's one connection. After any interruption it goes on where it was, on whichever edge it reaches. */
export class LiveClient extends Emitter<LiveClientEvents> {
  readonly [ACCESS]: Pick<ConnectionOptions, 'url' | 'token'>;
  readonly #link: ReconnectingSocket<ProctorRequest, ProctorNotice>;
  readonly #watches = new Set<{ room: string; listener: (sentinels: Presence[]) => void }>();
  readonly #rosters = new Map<string, Map<string, Presence>>();
  readonly #joins = new Map<string, Join>();
  /** By session. */
  readonly #places = new Map<string, Place>();

  constructor(options: ConnectionOptions) {
    super();
    this[ACCESS] = { url: options.url, token: options.token };
    this.#link = new ReconnectingSocket('v1/live', options, {
      connected: () => this.#resume(),
      disconnected: (reason) => this.emit('disconnected', reason),
      refused: (error) => this.#fail(error),
      notice: (notice) => this.#receive(notice),
      frame: (frame) => this.#receiveFrame(frame),
    });
  }

  /** Calls `listener` with all of a room's Sentinels, now and at each change. */
  watch(room: string, listener: (sentinels: Presence[]) => void): Cancel {
    const watch = { room, listener };
    this.#watches.add(watch);
    this.#link.send({ type: 'room.watch', room });
    return () => void this.#watches.delete(watch);
  }

  /** Receives a Sentinel's fragments whenever it is there. A `LiveSource` does this for a player. */
  join({ room, sentinel }: Target, receiver: Receiver, streams?: readonly string[]): Joined {
    const key = keyOf({ room, sentinel });
    if (this.#joins.has(key))
      throw new Error('This client has joined that Sentinel already. Leave it first, or use another client.');
    const join: Join = {
      room,
      sentinel,
      receiver,
      selection: streams && [...streams],
      isResting: false,
      places: new Map(),
    };
    const isCurrent = (): boolean => this.#joins.get(key) === join;
    this.#joins.set(key, join);
    this.#sendJoin(join);
    return {
      select: (ids) => {
        // A stream that was left out has to start at a join fragment again.
        const stays = (stream: string): boolean => ids.includes(stream) && (join.selection ?? ids).includes(stream);
        for (const place of join.places.values()) if (!stays(place.stream)) place.last = undefined;
        join.selection = [...ids];
        if (isCurrent() && !join.isResting)
          this.#link.send({ type: 'select', room, sentinel, streams: join.selection });
      },
      rest: (isResting) => {
        if (!isCurrent() || isResting === join.isResting) return;
        join.isResting = isResting;
        if (isResting) this.#link.send({ type: 'leave', room, sentinel });
        else this.#sendJoin(join);
      },
      forget: () => {
        for (const place of join.places.values()) place.last = undefined;
      },
      leave: () => {
        if (!isCurrent()) return;
        this.#joins.delete(key);
        for (const { session } of join.places.values()) this.#places.delete(session);
        this.#link.send({ type: 'leave', room, sentinel });
      },
    };
  }

  close(): void {
    this.#link.close();
  }

  #resume(): void {
    for (const room of new Set(Array.from(this.#watches, (watch) => watch.room))) {
      this.#link.send({ type: 'room.watch', room });
    }
    for (const join of this.#joins.values()) if (!join.isResting) this.#sendJoin(join);
    this.emit('connected', undefined);
  }

  #sendJoin({ room, sentinel, places, selection }: Join): void {
    const known = [...places.values()].flatMap(({ session, last }) => (last === undefined ? [] : [[session, last]]));
    this.#link.send({ type: 'join', room, sentinel, streams: selection, after: Object.fromEntries(known) });
  }

  #receive(notice: ProctorNotice): void {
    if (notice.type === 'room') {
      // An edge that cannot reach the registry does not know those who have left, so nobody is dropped.
      const before = [...(this.#rosters.get(notice.room)?.values() ?? [])].map((each) => ({ ...each, online: false }));
      this.#updateRoster(notice.room, [...before, ...notice.sentinels]);
    } else if (notice.type === 'presence') {
      const { type, room, ...presence } = notice;
      this.#updateRoster(room, [presence]);
    } else if (notice.type === 'marker') this.emit('marker', { room: notice.room, marker: notice.marker });
    else if (notice.type === 'exam') this.emit('exam', { room: notice.room });
    else if (notice.type === 'collection') this.#joins.get(keyOf(notice))?.receiver.collection?.(notice);
    else if (notice.type === 'selected') this.#joins.get(keyOf(notice))?.receiver.selected?.(notice.streams);
    else if (notice.type === 'init') {
      const { session, stream } = notice;
      const join = this.#joins.get(keyOf(notice));
      const earlier = join?.places.get(stream);
      if (!join || earlier?.session === session) return;
      if (earlier) this.#places.delete(earlier.session);
      const place = { join, stream, session };
      join.places.set(stream, place);
      this.#places.set(session, place);
      join.receiver.session?.(session, stream, fromBase64(notice.init), notice.timeline);
    } else if (notice.type === 'error' && !PASSING.has(notice.code)) {
      const { code, message, room, sentinel } = notice;
      this.#fail(new InvigilError(code, message, { room, sentinel }));
    }
  }

  #fail(error: InvigilError): void {
    const { room, sentinel } = error.concerning;
    for (const join of [...this.#joins.values()]) {
      if ((room ?? join.room) === join.room && (sentinel ?? join.sentinel) === join.sentinel)
        join.receiver.failed?.(error);
    }
    this.emit('error', error);
  }

  #receiveFrame(frame: Uint8Array): void {
    const header = readFrameHeader(frame);
    const place = this.#places.get(header.session);
    if (!place) return;
    place.last = header.sequence;
    place.join.receiver.fragment(header, mediaOf(frame), place.stream);
  }

  #updateRoster(room: string, changes: Presence[]): void {
    const roster = getOrCreate(this.#rosters, room, () => new Map());
    for (const presence of changes) roster.set(presence.sentinel, presence);
    for (const watch of this.#watches) if (watch.room === room) watch.listener([...roster.values()]);
  }
}

function keyOf({ room, sentinel }: Target): string {
  return JSON.stringify([room, sentinel]);
}
