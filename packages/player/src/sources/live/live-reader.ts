import { getOrCreate, MIB, sleep } from '@invigil/primitives';
import { type Collection, type FrameHeader, MIN_GAP_MS, type Offer, type Target } from '@invigil/protocol';
import type { BufferingFormat } from '../../buffering/reports.ts';
import { Shelf } from '../../cache/block-cache.ts';
import { Tape } from '../../cache/fragment-index.ts';
import { type Chunk, type ChunkInfo, endOf, type MediaSession } from '../../media/fragment.ts';
import { Signal } from '../notifier.ts';
import { Archive, timelineOf } from '../recording/archive-client.ts';
import type { Held, Item, Origin, OriginHost, Start, Timeline } from '../source.ts';
import { ACCESS, type Joined, type LiveClient } from './live-client.ts';
import { type Past, readLive } from './read-cache-or-archive.ts';
import { LiveCatalog } from './stream-catalog.ts';

const LISTING_MS = 10_000;
/** Without a ring it keeps what follows the newest join fragment, up to this. */
const MAX_MEMORY_BYTES = 64 * MIB;

/** A join. What arrives goes on a tape for each stream: into the ring in `timeshift`, and otherwise into memory. */
export class OpenLive implements Origin {
  readonly #host: OriginHost;
  readonly #archive: Archive;
  readonly #joined: Joined;
  readonly #ring: Shelf | undefined;
  readonly #catalog = new LiveCatalog();
  readonly #tapes = new Map<string, Tape>();
  /** By stream. */
  readonly #sessions = new Map<string, MediaSession>();
  readonly #changed = new Signal();
  readonly #closed = new AbortController();
  #wanted: readonly string[] = [];
  /** What the edge sends, once it has said so, and what it will go on with when the Sentinel is back. */
  #sent: readonly string[] | undefined;
  #offset = 0;
  #isResting = false;

  constructor(client: LiveClient, target: Target, host: OriginHost) {
    const { mode, clock, store, ringBytes, adaptive, streams } = host.settings;
    this.#host = host;
    this.#archive = new Archive({ ...client[ACCESS], ...target }, clock);
    this.#joined = client.join(
      target,
      {
        collection: (collection) => this.#announce(collection),
        selected: (ids) => {
          const away = this.#sent?.filter((stream) => !this.#catalog.isLive(stream)) ?? [];
          this.#sent = [...new Set([...away, ...ids.filter((id) => !id.includes('/'))])];
          this.#select();
        },
        session: (id, stream, init, timeline) => this.#begin(id, stream, init, timeline),
        fragment: (header, bytes, stream) => this.#receive(header, bytes, stream),
        failed: host.failed,
      },
      adaptive ? [] : streams,
    );
    this.#ring = mode === 'timeshift' ? new Shelf(store, ringBytes, host.failed) : undefined;
    if (mode !== 'live') void this.#keepListed();
  }

  get timeline(): Timeline {
    const taped = [...this.#tapes.values()].flatMap((tape) => tape.ranges('time').ranges);
    return timelineOf([
      ...this.#archive.spans(this.#wanted.map((stream) => this.#catalog.recordedAs(stream))),
      ...taped,
    ]);
  }

  offers(time: number): Offer[] {
    const isPast = Number.isFinite(time);
    const live = this.#catalog.offers(this.#host.settings.clock.now(), (stream) => {
      const last = this.#tapes.get(stream)?.newest;
      return last !== undefined && isPast && time < endOf(last);
    });
    const recorded = isPast ? this.#archive.offers(time, live.length === 0) : [];
    return [...live, ...recorded.filter((offer) => !live.some(({ stream }) => stream.id === offer.stream.id))];
  }

  want(streams: readonly string[]): void {
    this.#wanted = streams;
    this.#select();
  }

  rest(isResting: boolean): void {
    this.#isResting = isResting;
    this.#joined.rest(isResting);
  }

  isSending(stream: string): boolean {
    return this.#catalog.isLive(stream);
  }

  skipToLive(): void {
    if (!this.#isResting) return;
    for (const tape of this.#tapes.values()) tape.trim(() => true);
    this.#joined.forget();
  }

  missingBytes(): number {
    return -1;
  }

  stored(stream: string, format: BufferingFormat): Held | undefined {
    return this.#ring && this.#tapeOf(stream).ranges(format);
  }

  read(stream: string, from: Start, signal: AbortSignal, isFollowing = false): AsyncIterable<Item> {
    const past: Past = {
      end: () => this.#archive.endOf(this.#catalog.recordedAs(stream)),
      read: (start) => this.#archive.read(this.#catalog.recordedAs(stream), start, true, this.#host, signal),
    };
    return readLive(this.#tapeOf(stream), from, isFollowing ? undefined : past, this.#changed, signal);
  }

  async close(): Promise<void> {
    this.#closed.abort();
    this.#joined.leave();
    await this.#ring?.close();
  }

  #tapeOf(stream: string): Tape {
    return getOrCreate(this.#tapes, stream, () => new Tape());
  }

  #announce(collection: Collection): void {
    if (this.#catalog.add(collection, this.#host.settings.clock.now())) this.#host.changed();
  }

  #select(): void {
    const live = (streams: readonly string[]): string[] =>
      streams.filter((stream) => this.#catalog.isLive(stream)).sort();
    if (!this.#sent || live(this.#sent).join() === live(this.#wanted).join()) return;
    for (const [stream, tape] of this.#tapes) {
      if (this.#sent.includes(stream) === this.#wanted.includes(stream) || !this.#catalog.isLive(stream)) continue;
      // Its newest fragment is no longer the live one, or is not yet.
      tape.open = undefined;
      if (!this.#ring) tape.trim(() => true);
    }
    this.#sent = live(this.#wanted);
    this.#joined.select(this.#sent);
  }

  #begin(id: string, stream: string, init: Uint8Array, timeline: string | undefined): void {
    try {
      this.#sessions.set(stream, this.#archive.sessionOf(id, init, timeline));
    } catch (error) {
      this.#host.failed(error);
    }
  }

  #receive({ session: id, sequence, time, duration, isJoin }: FrameHeader, bytes: Uint8Array, stream: string): void {
    const [session, tape, ring] = [this.#sessions.get(stream), this.#tapeOf(stream), this.#ring];
    if (session?.id !== id) return;
    const chunk: Chunk = {
      session,
      sequence,
      startTime: time,
      duration,
      isJoin,
      offset: this.#offset,
      size: bytes.length,
      bytes,
    };
    this.#host.received(bytes.length);
    if (!tape.find(chunk)) {
      if (tape.open && !follows(tape.open.last, chunk)) tape.open = undefined;
      if (!tape.open && !isJoin) return;
      this.#offset += bytes.length;
    }
    // A store that fails must not take the live picture with it.
    const usesRing = ring !== undefined && !ring.hasFailed;
    const entry = tape.add(chunk, (media) =>
      usesRing ? ring.put(media) : { isHeld: () => true, load: async () => media },
    );
    for (const each of usesRing ? this.#tapes.values() : []) each.trim(({ shelved }) => !shelved.isHeld());
    // The one before stays, because only that leads a reader into a new session.
    if (!usesRing)
      tape.trim(
        (oldest) => oldest !== entry && oldest.next !== entry && (isJoin || entry.run.bytes > MAX_MEMORY_BYTES),
      );
    this.#changed.raise();
  }

  async #keepListed(): Promise<void> {
    const { signal } = this.#closed;
    for (let failures = 0; !signal.aborted; await sleep(this.#host.settings.clock, LISTING_MS, signal)) {
      try {
        await this.#archive.refresh(signal);
        failures = 0;
        this.#changed.raise();
        this.#host.changed();
      } catch (error) {
        if (++failures === 2) this.#host.failed(error);
      }
    }
  }
}

/** After an outage, the rest of the session before may yet reach the archive. */
function follows(last: ChunkInfo, chunk: ChunkInfo): boolean {
  if (last.session === chunk.session) return chunk.sequence === last.sequence + 1;
  return chunk.sequence === 0 && chunk.startTime - endOf(last) < MIN_GAP_MS;
}
