import { getOrCreate, MIB, sleep } from '@invigil/primitives';
import { type Collection, type FrameHeader, MIN_GAP_MS, type Offer, type Target } from '@invigil/protocol';
import type { BufferingFormat, StoredRanges } from '../../buffering/reports.ts';
import { BlockCache } from '../../cache/block-cache.ts';
import { FragmentIndex } from '../../cache/fragment-index.ts';
import { endOf, type Fragment, type FragmentInfo, type MediaSession } from '../../media/fragment.ts';
import { Notifier } from '../notifier.ts';
import { ArchiveClient, timelineOf } from '../recording/archive-client.ts';
import type { ReadResult, ReadStart, SourceHost, SourceReader, Timeline } from '../source.ts';
import { ACCESS, type Joined, type LiveClient } from './live-client.ts';
import { type ArchivedStream, readCacheOrArchive } from './read-cache-or-archive.ts';
import { StreamCatalog } from './stream-catalog.ts';

const LISTING_MS = 10_000;
/** Without a ring buffer, the reader keeps the fragments since the newest join fragment, up to this many bytes. */
const MAX_MEMORY_BYTES = 64 * MIB;

/** Joins a Sentinel and caches its fragments: in a ring buffer in the mode `timeshift`, and otherwise in memory. */
export class LiveReader implements SourceReader {
  readonly #host: SourceHost;
  readonly #archive: ArchiveClient;
  readonly #joined: Joined;
  readonly #ring: BlockCache | undefined;
  readonly #catalog = new StreamCatalog();
  readonly #indexes = new Map<string, FragmentIndex>();
  /** The current session of each stream, by stream id. */
  readonly #sessions = new Map<string, MediaSession>();
  readonly #changed = new Notifier();
  readonly #closed = new AbortController();
  #wanted: readonly string[] = [];
  /** The streams that the edge has confirmed, including those that it will resume when the Sentinel is back. */
  #sent: readonly string[] | undefined;
  #offset = 0;
  #isSuspended = false;

  constructor(client: LiveClient, target: Target, host: SourceHost) {
    const { mode, clock, store, ringBytes, adaptive, streams } = host.settings;
    this.#host = host;
    this.#archive = new ArchiveClient({ ...client[ACCESS], ...target }, clock);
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
    this.#ring = mode === 'timeshift' ? new BlockCache(store, ringBytes, host.failed) : undefined;
    if (mode !== 'live') void this.#keepListed();
  }

  get timeline(): Timeline {
    const cached = [...this.#indexes.values()].flatMap((index) => index.ranges('time').ranges);
    return timelineOf([
      ...this.#archive.spans(this.#wanted.map((stream) => this.#catalog.recordedAs(stream))),
      ...cached,
    ]);
  }

  offers(time: number): Offer[] {
    const isPast = Number.isFinite(time);
    const live = this.#catalog.offers(this.#host.settings.clock.now(), (stream) => {
      const last = this.#indexes.get(stream)?.newest;
      return last !== undefined && isPast && time < endOf(last);
    });
    const recorded = isPast ? this.#archive.offers(time, live.length === 0) : [];
    return [...live, ...recorded.filter((offer) => !live.some(({ stream }) => stream.id === offer.stream.id))];
  }

  want(streams: readonly string[]): void {
    this.#wanted = streams;
    this.#select();
  }

  suspend(isSuspended: boolean): void {
    this.#isSuspended = isSuspended;
    this.#joined.rest(isSuspended);
  }

  isSending(stream: string): boolean {
    return this.#catalog.isLive(stream);
  }

  skipToLive(): void {
    if (!this.#isSuspended) return;
    for (const index of this.#indexes.values()) index.trim(() => true);
    this.#joined.forget();
  }

  stored(stream: string, format: BufferingFormat): StoredRanges | undefined {
    return this.#ring && this.#indexOf(stream).ranges(format);
  }

  read(stream: string, from: ReadStart, signal: AbortSignal, isFollowing = false): AsyncIterable<ReadResult> {
    const archived: ArchivedStream = {
      end: () => this.#archive.endOf(this.#catalog.recordedAs(stream)),
      read: (start) => this.#archive.read(this.#catalog.recordedAs(stream), start, true, this.#host, signal),
    };
    return readCacheOrArchive(this.#indexOf(stream), from, isFollowing ? undefined : archived, this.#changed, signal);
  }

  async close(): Promise<void> {
    this.#closed.abort();
    this.#joined.leave();
    await this.#ring?.close();
  }

  #indexOf(stream: string): FragmentIndex {
    return getOrCreate(this.#indexes, stream, () => new FragmentIndex());
  }

  #announce(collection: Collection): void {
    if (this.#catalog.add(collection, this.#host.settings.clock.now())) this.#host.changed();
  }

  #select(): void {
    const live = (streams: readonly string[]): string[] =>
      streams.filter((stream) => this.#catalog.isLive(stream)).sort();
    if (!this.#sent || live(this.#sent).join() === live(this.#wanted).join()) return;
    for (const [stream, index] of this.#indexes) {
      if (this.#sent.includes(stream) === this.#wanted.includes(stream) || !this.#catalog.isLive(stream)) continue;
      // The stream is being switched on or off, so the next fragment will not follow the newest cached one.
      index.open = undefined;
      if (!this.#ring) index.trim(() => true);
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
    const [session, index, ring] = [this.#sessions.get(stream), this.#indexOf(stream), this.#ring];
    if (session?.id !== id) return;
    const fragment: Fragment = {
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
    if (!index.find(fragment)) {
      if (index.open && !follows(index.open.last, fragment)) index.open = undefined;
      if (!index.open && !isJoin) return;
      this.#offset += bytes.length;
    }
    // If the store has failed, fragments are kept in memory, so that the live picture goes on.
    const usesRing = ring !== undefined && !ring.hasFailed;
    const entry = index.add(fragment, (media) =>
      usesRing ? ring.put(media) : { isHeld: () => true, load: async () => media },
    );
    for (const each of usesRing ? this.#indexes.values() : []) each.trim(({ cached }) => !cached.isHeld());
    // The previous fragment is kept, because a reader finds the first fragment of a new session only through it.
    if (!usesRing)
      index.trim(
        (oldest) => oldest !== entry && oldest.next !== entry && (isJoin || entry.run.bytes > MAX_MEMORY_BYTES),
      );
    this.#changed.notify();
  }

  async #keepListed(): Promise<void> {
    const { signal } = this.#closed;
    for (let failures = 0; !signal.aborted; await sleep(this.#host.settings.clock, LISTING_MS, signal)) {
      try {
        await this.#archive.refresh(signal);
        failures = 0;
        this.#changed.notify();
        this.#host.changed();
      } catch (error) {
        if (++failures === 2) this.#host.failed(error);
      }
    }
  }
}

/**
 * Returns whether no media is missing between two fragments. A new session after an outage does not follow, because the
 * rest of the previous session may yet reach the archive.
 */
function follows(last: FragmentInfo, fragment: FragmentInfo): boolean {
  if (last.session === fragment.session) return fragment.sequence === last.sequence + 1;
  return fragment.sequence === 0 && fragment.startTime - endOf(last) < MIN_GAP_MS;
}
