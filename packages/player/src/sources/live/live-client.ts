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
  /** Gives the reason why the connection was lost. The client reconnects by itself. */
  disconnected: string;
  /** In a room that is being watched, a marker was set, changed or removed. */
  marker: { room: string; marker: Marker };
  /** The exam of a room that is being watched has changed, or its roster has. */
  exam: { room: string };
  /** After the code `unauthorized` the client has stopped. Other errors concern one room or Sentinel. */
  error: InvigilError;
}

/** Receives what the edge sends about one joined Sentinel. */
export interface Receiver {
  collection?(collection: Collection): void;
  selected?(streams: string[]): void;
  /** A session begins. A session that merely resumes after an interruption is not announced again. */
  session?(session: string, stream: string, init: Uint8Array, timeline: string | undefined): void;
  fragment(header: FrameHeader, media: Uint8Array, stream: string): void;
  failed?(error: InvigilError): void;
}

export interface Joined {
  select(streams: readonly string[]): void;
  /**
   * Suspends or resumes the join. On resuming, delivery continues where it stopped, as far as the edge's window allows.
   */
  rest(isResting: boolean): void;
  /** Makes the next resume start at the newest join fragment, instead of where delivery stopped. */
  forget(): void;
  leave(): void;
}

interface Join extends Target {
  receiver: Receiver;
  selection: string[] | undefined;
  isResting: boolean;
  /** Whether the edge has said that a selected stream is not there. It forgets a `select` that it answers so. */
  lacksStream?: boolean;
  /** The cursor of each stream, by stream id. */
  cursors: Map<string, StreamCursor>;
}

/** A stream's latest session, and the last sequence number that was received of that session. */
interface StreamCursor {
  join: Join;
  stream: string;
  session: string;
  last?: number;
}

/** This key gives a player the client's address and token, which it needs to read from the archive. */
export const ACCESS: unique symbol = Symbol('access');

/**
 * These errors only mean that the edge has nothing to send for now. The join stays in force, so they are not reported.
 */
const TRANSIENT_ERRORS = new Set(['sentinel_offline', 'unknown_sentinel']);

/**
 * A Proctor's connection to an edge. After an interruption it resumes where it stopped, on whichever edge it reaches.
 */
export class LiveClient extends Emitter<LiveClientEvents> {
  readonly [ACCESS]: Pick<ConnectionOptions, 'url' | 'token'>;
  readonly #link: ReconnectingSocket<ProctorRequest, ProctorNotice>;
  readonly #watches = new Set<{ room: string; listener: (sentinels: Presence[]) => void }>();
  readonly #presence = new Map<string, Map<string, Presence>>();
  readonly #joins = new Map<string, Join>();
  /** The cursors of all joins, by session id. */
  readonly #cursors = new Map<string, StreamCursor>();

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

  /** Receives a Sentinel's fragments whenever that Sentinel is sending. A `LiveSource` does this for a player. */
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
      cursors: new Map(),
    };
    const isCurrent = (): boolean => this.#joins.get(key) === join;
    this.#joins.set(key, join);
    this.#sendJoin(join);
    return {
      select: (ids) => {
        // A stream that was left out has to start at a join fragment again.
        const stays = (stream: string): boolean => ids.includes(stream) && (join.selection ?? ids).includes(stream);
        for (const cursor of join.cursors.values()) if (!stays(cursor.stream)) cursor.last = undefined;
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
        for (const cursor of join.cursors.values()) cursor.last = undefined;
      },
      leave: () => {
        if (!isCurrent()) return;
        this.#joins.delete(key);
        for (const { session } of join.cursors.values()) this.#cursors.delete(session);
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

  #sendJoin({ room, sentinel, cursors, selection }: Join): void {
    const known = [...cursors.values()].flatMap(({ session, last }) => (last === undefined ? [] : [[session, last]]));
    this.#link.send({ type: 'join', room, sentinel, streams: selection, after: Object.fromEntries(known) });
  }

  #receive(notice: ProctorNotice): void {
    if (notice.type === 'room') {
      // Known Sentinels are kept as offline, because an edge that cannot reach the registry omits those that have left.
      const before = [...(this.#presence.get(notice.room)?.values() ?? [])].map((each) => ({ ...each, online: false }));
      this.#updatePresence(notice.room, [...before, ...notice.sentinels]);
    } else if (notice.type === 'presence') {
      const { type, room, ...presence } = notice;
      this.#updatePresence(room, [presence]);
    } else if (notice.type === 'marker') this.emit('marker', { room: notice.room, marker: notice.marker });
    else if (notice.type === 'exam') this.emit('exam', { room: notice.room });
    else if (notice.type === 'collection') this.#receiveCollection(notice);
    else if (notice.type === 'selected') this.#joins.get(keyOf(notice))?.receiver.selected?.(notice.streams);
    else if (notice.type === 'init') {
      const { session, stream } = notice;
      const join = this.#joins.get(keyOf(notice));
      const earlier = join?.cursors.get(stream);
      if (!join || earlier?.session === session) return;
      if (earlier) this.#cursors.delete(earlier.session);
      const cursor = { join, stream, session };
      join.cursors.set(stream, cursor);
      this.#cursors.set(session, cursor);
      join.receiver.session?.(session, stream, fromBase64(notice.init), notice.timeline);
    } else if (notice.type === 'error' && notice.code === 'unknown_stream') {
      const join = this.#joins.get(keyOf(notice));
      if (join) join.lacksStream = true;
    } else if (notice.type === 'error' && !TRANSIENT_ERRORS.has(notice.code)) {
      const { code, message, room, sentinel } = notice;
      this.#fail(new InvigilError(code, message, { room, sentinel }));
    }
  }

  /** A selection that was refused while its stream was away is made again whenever the streams change. */
  #receiveCollection(collection: Extract<ProctorNotice, { type: 'collection' }>): void {
    const join = this.#joins.get(keyOf(collection));
    if (join?.lacksStream && join.selection && !join.isResting) {
      join.lacksStream = false;
      this.#link.send({ type: 'select', room: join.room, sentinel: join.sentinel, streams: join.selection });
    }
    join?.receiver.collection?.(collection);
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
    const cursor = this.#cursors.get(header.session);
    if (!cursor) return;
    cursor.last = header.sequence;
    cursor.join.receiver.fragment(header, mediaOf(frame), cursor.stream);
  }

  #updatePresence(room: string, changes: Presence[]): void {
    const sentinels = getOrCreate(this.#presence, room, () => new Map());
    for (const presence of changes) sentinels.set(presence.sentinel, presence);
    for (const watch of this.#watches) if (watch.room === room) watch.listener([...sentinels.values()]);
  }
}

function keyOf({ room, sentinel }: Partial<Target>): string {
  return JSON.stringify([room, sentinel]);
}
