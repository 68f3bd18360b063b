import {
  type Cancel,
  type ConnectionOptions,
  Emitter,
  type FrameHeader,
  fromBase64,
  InvigilError,
  Link,
  mediaOf,
  type Presence,
  type ProctorNotice,
  type ProctorRequest,
  readFrameHeader,
  type Target,
} from '@invigil/shared';

export interface LiveClientEvents {
  connected: undefined;
  /** With the reason. It will connect again by itself. */
  disconnected: string;
  /** With `unauthorized` the client has stopped. Other errors concern one room or Sentinel. */
  error: InvigilError;
}

/** Takes what is sent of one Sentinel. */
export interface Receiver {
  /** A session begins. One that only goes on after an interruption is not announced again. */
  session(session: string, stream: string, init: Uint8Array<ArrayBuffer>): void;
  fragment(header: FrameHeader, media: Uint8Array<ArrayBuffer>): void;
}

interface Joined extends Target {
  receiver: Receiver;
  /** By stream: its latest session, and the last sequence received of that. */
  streams: Map<string, Place>;
}

interface Place {
  session: string;
  receiver: Receiver;
  last?: number;
}

/** A Proctor's one connection. After any interruption it goes on where it was, on whichever edge it reaches. */
export class LiveClient extends Emitter<LiveClientEvents> {
  readonly #link: Link<ProctorRequest, ProctorNotice>;
  readonly #watches = new Set<{ room: string; listener: (sentinels: Presence[]) => void }>();
  readonly #rosters = new Map<string, Map<string, Presence>>();
  readonly #joins = new Map<string, Joined>();
  readonly #places = new Map<string, Place>();

  constructor(options: ConnectionOptions) {
    super();
    this.#link = new Link('v1/live', options, {
      connected: () => this.#resume(),
      disconnected: (reason) => this.emit('disconnected', reason),
      refused: (error) => this.emit('error', error),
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

  /** Receives a Sentinel's default streams whenever it is there, until the returned function is called. */
  join({ room, sentinel }: Target, receiver: Receiver): Cancel {
    const key = keyOf({ room, sentinel });
    if (this.#joins.has(key)) throw new Error('This client has already joined that Sentinel. Leave it first.');
    const joined: Joined = { room, sentinel, receiver, streams: new Map() };
    this.#joins.set(key, joined);
    this.#sendJoin(joined);
    return () => {
      if (this.#joins.get(key) !== joined) return;
      this.#joins.delete(key);
      for (const { session } of joined.streams.values()) this.#places.delete(session);
      this.#link.send({ type: 'leave', room, sentinel });
    };
  }

  close(): void {
    this.#link.close();
  }

  #resume(): void {
    for (const room of new Set(Array.from(this.#watches, (watch) => watch.room))) {
      this.#link.send({ type: 'room.watch', room });
    }
    for (const joined of this.#joins.values()) this.#sendJoin(joined);
    this.emit('connected', undefined);
  }

  #sendJoin({ room, sentinel, streams }: Joined): void {
    const places = [...streams.values()].flatMap(({ session, last }) => (last === undefined ? [] : [[session, last]]));
    this.#link.send({ type: 'join', room, sentinel, after: Object.fromEntries(places) });
  }

  #receive(notice: ProctorNotice): void {
    if (notice.type === 'room') {
      // An edge that cannot reach the registry does not know those who have left, so nobody is dropped.
      const before = [...(this.#rosters.get(notice.room)?.values() ?? [])].map((each) => ({ ...each, online: false }));
      this.#updateRoster(notice.room, [...before, ...notice.sentinels]);
    } else if (notice.type === 'presence') {
      const { room, sentinel, name, online, since } = notice;
      this.#updateRoster(room, [{ sentinel, name, online, since }]);
    } else if (notice.type === 'init') {
      const { session, stream } = notice;
      const joined = this.#joins.get(keyOf(notice));
      const earlier = joined?.streams.get(stream);
      if (!joined || earlier?.session === session) return;
      if (earlier) this.#places.delete(earlier.session);
      const place = { session, receiver: joined.receiver };
      joined.streams.set(stream, place);
      this.#places.set(session, place);
      joined.receiver.session(session, stream, fromBase64(notice.init));
    } else if (notice.type === 'error' && notice.code !== 'sentinel_offline' && notice.code !== 'unknown_sentinel') {
      const { code, message, room, sentinel } = notice;
      this.emit('error', new InvigilError(code, message, { room, sentinel }));
    }
  }

  #receiveFrame(frame: Uint8Array<ArrayBuffer>): void {
    const header = readFrameHeader(frame);
    const place = this.#places.get(header.session);
    if (!place) return;
    place.last = header.sequence;
    place.receiver.fragment(header, mediaOf(frame));
  }

  #updateRoster(room: string, changes: Presence[]): void {
    const roster = this.#rosters.get(room) ?? new Map();
    this.#rosters.set(room, roster);
    for (const presence of changes) roster.set(presence.sentinel, presence);
    for (const watch of this.#watches) if (watch.room === room) watch.listener([...roster.values()]);
  }
}

function keyOf({ room, sentinel }: Target): string {
  return JSON.stringify([room, sentinel]);
}
