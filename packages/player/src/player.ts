import { type Cancel, Emitter } from '@invigil/primitives';
import { type Collection, InvigilError, messageOf } from '@invigil/protocol';
import { BufferingProgress } from './buffering/buffering-progress.ts';
import { MediaBuffer } from './buffering/media-buffer.ts';
import type { BufferInfo, BufferingEvent, BufferingFormat, BufferingQuery } from './buffering/reports.ts';
import { sweepLeftovers } from './cache/stores/local-store.ts';
import { DisplayGroup, type Sound } from './displays/display-group.ts';
import type { Range } from './media/sample.ts';
import { SampleQueue } from './media/sample-queue.ts';
import { check, type PlayerOptions, readOptions, type Settings } from './options.ts';
import { FoundGaps } from './playback/found-gaps.ts';
import { Playback, type PlaybackState } from './playback/playback.ts';
import { UpdateLoop } from './playback/update-loop.ts';
import { TrackSelector } from './selection/track-selector.ts';
import { watchView } from './selection/watch-view.ts';
import { DownloadReader } from './sources/download/download-reader.ts';
import { OPEN, type SourceHost, type SourceReader, type Timeline } from './sources/source.ts';

export type PlayerState = PlaybackState | 'closed';

export interface PlayerEvents {
  state: PlayerState;
  /** Fires when buffering starts, as it proceeds, and at 100 %. */
  buffering: BufferingEvent;
  /** Announces a collection, which replaces the one with the same id. */
  collection: Collection;
  /** Lists the ids that are played from now on, whether the application or the player selected them. */
  selected: string[];
  /** A frame is on screen. */
  picture: { stream: string; time: number };
  /** Playback has jumped over a time in which nothing was recorded. */
  gap: Range;
  ended: undefined;
  /** After the code `unavailable` the player keeps trying. After any other code, a seek makes it try again. */
  error: InvigilError;
}

const MOVING_TICK_MS = 100;
const STILL_TICK_MS = 500;
const NOTHING = new SampleQueue();

/** Plays one Sentinel, recording or file. Times are milliseconds: since 1970 for Invigil, and from 0 for a file. */
export class Player extends Emitter<PlayerEvents> {
  readonly #settings: Settings;
  readonly #reader: SourceReader;
  readonly #buffer: MediaBuffer;
  readonly #progress: BufferingProgress;
  readonly #playback: Playback;
  readonly #selector: TrackSelector;
  readonly #displays: DisplayGroup | undefined;
  readonly #stopWatching: Cancel | undefined;
  readonly #loop: UpdateLoop;
  readonly #foundGaps = new FoundGaps();
  readonly #sound: Sound;
  #closed: Promise<void> | undefined;
  #told: { state?: PlayerState; percent?: number } = {};

  /** Starts playing, unless `paused` is set. Throws a `TypeError` that names any option which is not valid. */
  constructor(options: PlayerOptions) {
    super();
    const settings = readOptions(options);
    const { source, mode, container, clock, streams, muted } = settings;
    const host: SourceHost = {
      settings,
      received: (bytes) => this.#progress.incoming.count(bytes),
      changed: () => this.#loop.run(),
      failed: (error) => this.#fail(error),
    };
    this.#settings = settings;
    this.#sound = { muted, volume: 1 };
    this.#reader = mode === 'download' ? new DownloadReader(source[OPEN](host), host) : source[OPEN](host);
    this.#buffer = new MediaBuffer(this.#reader, host);
    this.#progress = new BufferingProgress(mode, this.#reader, this.#buffer);
    this.#playback = new Playback(settings, this.#reader, this.#buffer, this.#progress, (gap) => this.#noteGap(gap));
    this.#selector = new TrackSelector(source.id, streams);
    if (container) {
      this.#displays = new DisplayGroup(container, settings.display, this.#sound, {
        shown: (stream, time) => this.emit('picture', { stream, time }),
        failed: host.failed,
      });
      sweepLeftovers().catch(host.failed);
    }
    if (container && settings.adaptive) {
      this.#selector.setView({ width: 0, isVisible: false });
      this.#stopWatching = watchView(container, (view) =>
        this.#loop.run(() => {
          this.#selector.setView(view);
          if (this.#displays) this.#displays.width = view.width;
        }),
      );
    }
    this.#loop = new UpdateLoop(clock, {
      advance: () => this.#playback.advance(),
      round: () => this.#round(),
      idleMs: () => this.#idleMs(),
    });
  }

  get state(): PlayerState {
    return this.#closed ? 'closed' : this.#playback.state;
  }

  /** The position is `undefined` until there is media. */
  get position(): number | undefined {
    const { position } = this.#playback;
    return Number.isFinite(position) ? position : undefined;
  }

  /** True only while the viewer has paused, and not while the player waits for media. */
  get paused(): boolean {
    return this.#playback.isPaused;
  }

  /** True while the player follows the live edge. */
  get isLive(): boolean {
    return this.#playback.isFollowing && !this.paused;
  }

  /** The stretch of time in which the viewer can seek, or `undefined` until that is known. */
  get timeline(): Timeline | undefined {
    const { start, end, gaps } = this.#reader.timeline;
    if (!Number.isFinite(start)) return undefined;
    const known = Number.isFinite(end) ? end : Math.max(start, ...this.#buffer.tracks.map(({ queue }) => queue.end));
    return { start, end: known, gaps: this.#foundGaps.with(gaps) };
  }

  /** The source's own collection, followed by one for each of its containers. */
  get collections(): readonly Collection[] {
    return this.#selector.collections;
  }

  get selected(): readonly string[] {
    return this.#selector.selected;
  }

  /**
   * The playback speed, from 0.25 to 16. The rate has no effect at the live edge, and returning there resets it to 1.
   */
  get rate(): number {
    return this.#playback.rate;
  }

  set rate(rate: number) {
    check('rate', rate);
    this.#loop.run(() => {
      this.#playback.rate = rate;
    });
  }

  get rebufferingMs(): number {
    return this.#buffer.limits.rebufferingMs;
  }

  set rebufferingMs(ms: number) {
    check('rebufferingMs', ms);
    this.#loop.run(() => {
      this.#buffer.limits.rebufferingMs = ms;
    });
  }

  get muted(): boolean {
    return this.#sound.muted;
  }

  set muted(muted: boolean) {
    check('muted', muted);
    this.#sound.muted = muted;
    this.#displays?.applySound();
  }

  get volume(): number {
    return this.#sound.volume;
  }

  set volume(volume: number) {
    check('volume', volume);
    this.#sound.volume = volume;
    this.#displays?.applySound();
  }

  play(): void {
    this.#loop.run(() => this.#playback.play());
  }

  pause(): void {
    this.#loop.run(() => this.#playback.pause());
  }

  seek(time: number): void {
    check('time', time);
    this.#requirePast('seek');
    const { start, end } = this.#reader.timeline;
    // A live stream's start is not known until its recording has been listed.
    const earliest = this.#settings.source.isLive || !Number.isFinite(start) ? 0 : start;
    this.#loop.run(() => this.#playback.seek(Math.max(earliest, Number.isFinite(end) ? Math.min(time, end) : time)));
  }

  /** Pauses, and shows the next frame or the one before. */
  step(direction: 1 | -1): void {
    check('direction', direction);
    this.#requirePast('step');
    this.#loop.run(() => this.#playback.step(direction));
  }

  goLive(): void {
    if (!this.#settings.source.isLive) throw new TypeError('goLive needs a LiveSource.');
    this.#loop.run(() => this.#playback.goLive());
  }

  /**
   * Selects streams and tracks by id, or the defaults if no ids are given. Throws if they cannot be played together.
   */
  select(ids?: readonly string[]): void {
    if (ids !== undefined) check('streams', ids);
    this.#selector.select(ids);
    this.#loop.run();
  }

  queryBuffering(format: BufferingFormat = 'time'): BufferingQuery {
    check('format', format);
    return this.#progress.query(format, this.#playback.position);
  }

  getBufferInfo(type: 'audio' | 'video'): BufferInfo {
    check('type', type);
    return this.#buffer.info(type, this.#playback.position);
  }

  /** Removes the player's elements at once, and resolves when its local copy is deleted. */
  close(): Promise<void> {
    if (this.#closed) return this.#closed;
    this.#loop.stop();
    this.#stopWatching?.();
    this.#displays?.close();
    this.#buffer.setTracks([], 'live');
    this.#closed = this.#reader.close();
    this.emit('state', 'closed');
    return this.#closed;
  }

  /** What a listener throws becomes an uncaught error, as with a DOM event, and does not disturb playback. */
  override on<Name extends keyof PlayerEvents>(name: Name, listener: (event: PlayerEvents[Name]) => void): Cancel {
    return super.on(name, (event) => {
      // An earlier listener may have closed the player.
      if (this.#closed && event !== 'closed') return;
      try {
        listener(event);
      } catch (error) {
        this.#settings.clock.after(0, () => {
          throw error;
        });
      }
    });
  }

  #requirePast(what: string): void {
    if (this.#settings.mode === 'live') throw new TypeError(`${what} does not apply to mode live. Use timeshift.`);
  }

  #noteGap(gap: Range): void {
    this.#foundGaps.add(gap);
    this.emit('gap', gap);
  }

  #fail(cause: unknown): void {
    const isKnown = cause instanceof InvigilError;
    this.emit(
      'error',
      isKnown ? cause : new InvigilError('bad_media', `Playback failed: ${messageOf(cause)}`, { cause }),
    );
  }

  /** Runs one update. Any step may call a listener that closes the player, so later steps check for that. */
  #round(): void {
    this.#playback.passEnd();
    this.#setTracks();
    if (!this.#closed) this.#playback.decide();
    if (!this.#closed) this.#show();
    this.#tell();
  }

  #idleMs(): number {
    const periodMs = this.#playback.playhead.rate > 0 || this.state === 'buffering' ? MOVING_TICK_MS : STILL_TICK_MS;
    return Math.ceil(Math.min(periodMs, Math.max(1, this.#playback.nextEventMs)));
  }

  #setTracks(): void {
    const offers = this.#reader.offers(this.#playback.isFollowing ? Number.POSITIVE_INFINITY : this.#playback.position);
    const news = this.#selector.update(offers);
    if (!news) return;
    const { selectedTracks, collections, selected } = this.#selector;
    this.#reader.want?.([...new Set(selectedTracks.map(({ stream }) => stream))]);
    this.#buffer.setTracks(selectedTracks, this.#playback.from);
    if (news.collections) for (const collection of collections) this.emit('collection', collection);
    if (news.selected) this.emit('selected', [...selected]);
  }

  #show(): void {
    const tracks = this.#buffer.tracks.map(({ id, type, queue, isShown }) => ({
      id,
      type,
      queue: isShown ? queue : NOTHING,
    }));
    this.#displays?.update(tracks, this.#playback.playhead);
  }

  #tell(): void {
    const [before, { state }, { percent }] = [this.#told, this, this.#progress];
    if (state === 'closed') return;
    this.#told = { state, percent };
    if (percent !== before.percent) this.emit('buffering', this.#progress.event);
    if (state !== before.state) this.emit('state', state);
    if (state !== before.state && state === 'ended') this.emit('ended', undefined);
  }
}
