import { type Cancel, Emitter } from '@invigil/primitives';
import { type Collection, InvigilError, messageOf } from '@invigil/protocol';
import { Gauge } from './buffering/buffering-progress.ts';
import { MediaBuffer } from './buffering/media-buffer.ts';
import type { BufferInfo, BufferingEvent, BufferingFormat, BufferingQuery } from './buffering/reports.ts';
import { sweepLeftovers } from './cache/stores/local-store.ts';
import { type Sound, Stage } from './displays/display-group.ts';
import type { Range } from './media/sample.ts';
import { SampleQueue } from './media/sample-queue.ts';
import { check, type PlayerOptions, readOptions, type Settings } from './options.ts';
import { FoundGaps } from './playback/found-gaps.ts';
import { Playback, type PlaybackState } from './playback/playback.ts';
import { UpdateLoop } from './playback/update-loop.ts';
import { Chooser } from './selection/track-selector.ts';
import { watchView } from './selection/watch-view.ts';
import { Download } from './sources/download/download-reader.ts';
import { OPEN, type Origin, type OriginHost, type Timeline } from './sources/source.ts';

export type PlayerState = PlaybackState | 'closed';

export interface PlayerEvents {
  state: PlayerState;
  /** When buffering starts, as it proceeds, and at 100 %. */
  buffering: BufferingEvent;
  /** It replaces the one with the same id. */
  collection: Collection;
  /** What is being played from now on, whoever has selected it. */
  selected: string[];
  /** A frame is on screen. */
  picture: { stream: string; time: number };
  /** Nothing was recorded here, and playback has jumped over it. */
  gap: Range;
  ended: undefined;
  /** With `unavailable` it keeps trying. A seek tries again after any other. */
  error: InvigilError;
}

const MOVING_TICK_MS = 100;
const STILL_TICK_MS = 500;
const NOTHING = new SampleQueue();

/** Plays one Sentinel, recording or file. Times are milliseconds: since 1970 for Invigil, and from 0 for a file. */
export class Player extends Emitter<PlayerEvents> {
  readonly #settings: Settings;
  readonly #origin: Origin;
  readonly #buffer: MediaBuffer;
  readonly #gauge: Gauge;
  readonly #playback: Playback;
  readonly #chooser: Chooser;
  readonly #stage: Stage | undefined;
  readonly #stopWatching: Cancel | undefined;
  readonly #loop: UpdateLoop;
  readonly #foundGaps = new FoundGaps();
  readonly #sound: Sound;
  #closed: Promise<void> | undefined;
  #told: { state?: PlayerState; percent?: number } = {};

  /** Throws a `TypeError` that names an option which is not valid. It starts by itself, unless `paused` is set. */
  constructor(options: PlayerOptions) {
    super();
    const settings = readOptions(options);
    const { source, mode, container, clock, streams, muted } = settings;
    const host: OriginHost = {
      settings,
      received: (bytes) => this.#gauge.incoming.count(bytes),
      changed: () => this.#loop.run(),
      failed: (error) => this.#fail(error),
    };
    this.#settings = settings;
    this.#sound = { muted, volume: 1 };
    this.#origin = mode === 'download' ? new Download(source[OPEN](host), host) : source[OPEN](host);
    this.#buffer = new MediaBuffer(this.#origin, host);
    this.#gauge = new Gauge(mode, this.#origin, this.#buffer);
    this.#playback = new Playback(settings, this.#origin, this.#buffer, this.#gauge, (gap) => this.#noteGap(gap));
    this.#chooser = new Chooser(source.id, streams);
    if (container) {
      this.#stage = new Stage(container, settings.display, this.#sound, {
        shown: (stream, time) => this.emit('picture', { stream, time }),
        failed: host.failed,
      });
      sweepLeftovers().catch(host.failed);
    }
    if (container && settings.adaptive) {
      this.#chooser.see({ width: 0, isVisible: false });
      this.#stopWatching = watchView(container, (view) =>
        this.#loop.run(() => {
          this.#chooser.see(view);
          if (this.#stage) this.#stage.width = view.width;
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

  /** `undefined` until there is media. */
  get position(): number | undefined {
    const { position } = this.#playback;
    return Number.isFinite(position) ? position : undefined;
  }

  /** Only the viewer's own pause, never a wait for media. */
  get paused(): boolean {
    return this.#playback.isPaused;
  }

  /** It follows the live edge. */
  get isLive(): boolean {
    return this.#playback.isFollowing && !this.paused;
  }

  /** What can be sought to. `undefined` until it is known. */
  get timeline(): Timeline | undefined {
    const { start, end, gaps } = this.#origin.timeline;
    if (!Number.isFinite(start)) return undefined;
    const known = Number.isFinite(end) ? end : Math.max(start, ...this.#buffer.lanes.map(({ queue }) => queue.end));
    return { start, end: known, gaps: this.#foundGaps.with(gaps) };
  }

  /** The source's own, then one for each of its containers. */
  get collections(): readonly Collection[] {
    return this.#chooser.collections;
  }

  get selected(): readonly string[] {
    return this.#chooser.selected;
  }

  /** From 0.25 to 16. At a live edge it has no effect, and reaching that sets it back to 1. */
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
    this.#stage?.applySound();
  }

  get volume(): number {
    return this.#sound.volume;
  }

  set volume(volume: number) {
    check('volume', volume);
    this.#sound.volume = volume;
    this.#stage?.applySound();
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
    const { start, end } = this.#origin.timeline;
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

  /** Takes any ids of streams and tracks, or nothing for the defaults. Throws if they cannot be played together. */
  select(ids?: readonly string[]): void {
    if (ids !== undefined) check('streams', ids);
    this.#chooser.select(ids);
    this.#loop.run();
  }

  queryBuffering(format: BufferingFormat = 'time'): BufferingQuery {
    check('format', format);
    return this.#gauge.query(format, this.#playback.position);
  }

  getBufferInfo(type: 'audio' | 'video'): BufferInfo {
    check('type', type);
    return this.#buffer.info(type, this.#playback.position);
  }

  /** Removes its elements at once, and resolves when its local copy is deleted. */
  close(): Promise<void> {
    if (this.#closed) return this.#closed;
    this.#loop.stop();
    this.#stopWatching?.();
    this.#stage?.close();
    this.#buffer.choose([], 'live');
    this.#closed = this.#origin.close();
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

  /** Any step may call a listener, which may close the player. */
  #round(): void {
    this.#playback.passEnd();
    this.#choose();
    if (!this.#closed) this.#playback.decide();
    if (!this.#closed) this.#show();
    this.#tell();
  }

  #idleMs(): number {
    const periodMs = this.#playback.playhead.rate > 0 || this.state === 'buffering' ? MOVING_TICK_MS : STILL_TICK_MS;
    return Math.ceil(Math.min(periodMs, Math.max(1, this.#playback.nextEventMs)));
  }

  #choose(): void {
    const offers = this.#origin.offers(this.#playback.isFollowing ? Number.POSITIVE_INFINITY : this.#playback.position);
    const news = this.#chooser.update(offers);
    if (!news) return;
    const { choices, collections, selected } = this.#chooser;
    this.#origin.want?.([...new Set(choices.map(({ stream }) => stream))]);
    this.#buffer.choose(choices, this.#playback.from);
    if (news.collections) for (const collection of collections) this.emit('collection', collection);
    if (news.selected) this.emit('selected', [...selected]);
  }

  #show(): void {
    const acts = this.#buffer.lanes.map(({ id, type, queue, isShown }) => ({
      id,
      type,
      queue: isShown ? queue : NOTHING,
    }));
    this.#stage?.update(acts, this.#playback.playhead);
  }

  #tell(): void {
    const [before, { state }, { percent }] = [this.#told, this, this.#gauge];
    if (state === 'closed') return;
    this.#told = { state, percent };
    if (percent !== before.percent) this.emit('buffering', this.#gauge.event);
    if (state !== before.state) this.emit('state', state);
    if (state !== before.state && state === 'ended') this.emit('ended', undefined);
  }
}
