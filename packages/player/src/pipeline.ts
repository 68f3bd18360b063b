import type { Cancel } from '@invigil/primitives';
import { type Collection, InvigilError, messageOf } from '@invigil/protocol';
import { BufferingProgress } from './buffering/buffering-progress.ts';
import { MediaBuffer } from './buffering/media-buffer.ts';
import type { BufferingEvent } from './buffering/reports.ts';
import { sweepLeftovers } from './cache/stores/local-store.ts';
import { DisplayGroup, type Sound } from './displays/display-group.ts';
import type { Range } from './media/sample.ts';
import { SampleQueue } from './media/sample-queue.ts';
import type { Settings } from './options.ts';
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

type Emit = <Name extends keyof PlayerEvents>(name: Name, event: PlayerEvents[Name]) => void;

/** The longest time between two updates while the player is playing or buffering, and while it stands still. */
const MOVING_TICK_MS = 100;
const STILL_TICK_MS = 500;
const EMPTY_QUEUE = new SampleQueue();

/** Wires the parts of one player together, from the source to the displays, and updates them in order. */
export class Pipeline {
  readonly settings: Settings;
  readonly #reader: SourceReader;
  readonly buffer: MediaBuffer;
  readonly progress: BufferingProgress;
  readonly playback: Playback;
  readonly selector: TrackSelector;
  readonly #displays: DisplayGroup | undefined;
  readonly #stopWatching: Cancel | undefined;
  readonly #loop: UpdateLoop;
  readonly #foundGaps = new FoundGaps();
  readonly sound: Sound;
  readonly #emit: Emit;
  #closed: Promise<void> | undefined;
  #emitted: { state?: PlayerState; percent?: number } = {};

  constructor(settings: Settings, emit: Emit) {
    this.#emit = emit;
    const { source, mode, container, clock, streams, muted } = settings;
    const host: SourceHost & { settings: Settings } = {
      settings,
      received: (bytes) => this.progress.incoming.count(bytes),
      changed: () => this.#loop.run(),
      failed: (error) => this.#fail(error),
    };
    this.settings = settings;
    this.sound = { muted, volume: 1 };
    this.#reader = mode === 'download' ? new DownloadReader(source[OPEN](host), host) : source[OPEN](host);
    this.buffer = new MediaBuffer(this.#reader, host);
    this.progress = new BufferingProgress(mode, this.#reader, this.buffer);
    this.playback = new Playback(settings, this.#reader, this.buffer, this.progress, (gap) => this.#noteGap(gap));
    this.selector = new TrackSelector(source.id, streams);
    if (container) {
      this.#displays = new DisplayGroup(container, settings.display, this.sound, {
        shown: (stream, time) => this.#emit('picture', { stream, time }),
        failed: host.failed,
      });
      sweepLeftovers().catch(host.failed);
    }
    if (container && settings.adaptive) {
      this.selector.setView({ width: 0, isVisible: false });
      this.#stopWatching = watchView(container, (view) =>
        this.#loop.run(() => {
          this.selector.setView(view);
          if (this.#displays) this.#displays.width = view.width;
        }),
      );
    }
    this.#loop = new UpdateLoop(clock, {
      advance: () => this.playback.advance(),
      round: () => this.#round(),
      idleMs: () => this.#idleMs(),
    });
  }

  get state(): PlayerState {
    return this.#closed ? 'closed' : this.playback.state;
  }

  get timeline(): Timeline | undefined {
    const { start, end, gaps } = this.#reader.timeline;
    if (!Number.isFinite(start)) return undefined;
    const known = Number.isFinite(end) ? end : Math.max(start, ...this.buffer.tracks.map(({ queue }) => queue.end));
    return { start, end: known, gaps: this.#foundGaps.with(gaps) };
  }

  /** Applies a change at the present moment, and then updates every part. */
  update(change?: (playback: Playback) => void): void {
    this.#loop.run(() => change?.(this.playback));
  }

  /** Seeks to the nearest time that lies on the timeline. */
  seek(time: number): void {
    const { start, end } = this.#reader.timeline;
    // A live stream's start is not known until its recording has been listed.
    const earliest = this.settings.source.isLive || !Number.isFinite(start) ? 0 : start;
    this.#loop.run(() => this.playback.seek(Math.max(earliest, Number.isFinite(end) ? Math.min(time, end) : time)));
  }

  setSound(change: Partial<Sound>): void {
    Object.assign(this.sound, change);
    this.#displays?.applySound();
  }

  close(): Promise<void> {
    if (this.#closed) return this.#closed;
    this.#loop.stop();
    this.#stopWatching?.();
    this.#displays?.close();
    this.buffer.setTracks([], 'live');
    this.#closed = this.#reader.close();
    this.#emit('state', 'closed');
    return this.#closed;
  }

  #noteGap(gap: Range): void {
    this.#foundGaps.add(gap);
    this.#emit('gap', gap);
  }

  #fail(cause: unknown): void {
    if (cause instanceof InvigilError) this.#emit('error', cause);
    else this.#emit('error', new InvigilError('bad_media', `Playback failed: ${messageOf(cause)}`, { cause }));
  }

  /** Runs one update. Any step may call a listener that closes the player, so later steps check for that. */
  #round(): void {
    this.playback.passEnd();
    this.#selectTracks();
    if (!this.#closed) this.playback.decide();
    if (!this.#closed) this.#updateDisplays();
    this.#emitChanges();
  }

  #idleMs(): number {
    const periodMs = this.playback.playhead.rate > 0 || this.state === 'buffering' ? MOVING_TICK_MS : STILL_TICK_MS;
    return Math.ceil(Math.min(periodMs, Math.max(1, this.playback.nextEventMs)));
  }

  #selectTracks(): void {
    const offers = this.#reader.offers(this.playback.isFollowing ? Number.POSITIVE_INFINITY : this.playback.position);
    const changed = this.selector.update(offers);
    if (!changed) return;
    const { tracks, collections, selected } = this.selector;
    this.#reader.want?.([...new Set(tracks.map(({ stream }) => stream))]);
    this.buffer.setTracks(tracks, this.playback.from);
    if (changed.collections) for (const collection of collections) this.#emit('collection', collection);
    if (changed.selected) this.#emit('selected', [...selected]);
  }

  #updateDisplays(): void {
    const tracks = this.buffer.tracks.map(({ id, type, queue, isShown }) => ({
      id,
      type,
      queue: isShown ? queue : EMPTY_QUEUE,
    }));
    this.#displays?.update(tracks, this.playback.playhead);
  }

  #emitChanges(): void {
    const [before, { state }, { percent }] = [this.#emitted, this, this.progress];
    if (state === 'closed') return;
    this.#emitted = { state, percent };
    if (percent !== before.percent) this.#emit('buffering', this.progress.event);
    if (state !== before.state) this.#emit('state', state);
    if (state !== before.state && state === 'ended') this.#emit('ended', undefined);
  }
}
