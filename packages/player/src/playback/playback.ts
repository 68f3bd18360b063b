import { MIN_GAP_MS } from '@invigil/protocol';
import { sumBy } from 'es-toolkit/math';
import type { BufferingProgress } from '../buffering/buffering-progress.ts';
import { hasReached } from '../buffering/loader.ts';
import type { BufferLevel, MediaBuffer } from '../buffering/media-buffer.ts';
import type { BufferControls } from '../buffering/strategies/strategy.ts';
import type { Playhead } from '../displays/display.ts';
import { endOf } from '../media/fragment.ts';
import type { Range } from '../media/sample.ts';
import type { Settings } from '../options.ts';
import type { SourceReader } from '../sources/source.ts';
import { FrameSteps } from './frame-steps.ts';
import { LiveEdge } from './live-edge.ts';

export type PlaybackState = 'buffering' | 'playing' | 'paused' | 'ended';

/**
 * Moves the position according to the viewer, the clock, the buffer's level and the strategy. This class does no I/O.
 */
export class Playback {
  /** The speed that the viewer has set. */
  rate = 1;
  readonly #settings: Settings;
  readonly #reader: SourceReader;
  readonly #buffer: MediaBuffer;
  readonly #progress: BufferingProgress;
  readonly #onGap: (gap: Range) => void;
  readonly #controls: BufferControls;
  readonly #liveEdge: LiveEdge;
  readonly #steps = new FrameSteps();
  #position = Number.NEGATIVE_INFINITY;
  /** The position has been moving at `#speed` since `#movedAt`, and may go as far as `#limit`. */
  #speed = 0;
  #limit = Number.NEGATIVE_INFINITY;
  #movedAt: number;
  #isPaused: boolean;
  #isFollowing: boolean;
  /** True while playback is stopped until the strategy lets it resume. */
  #isWaiting = true;
  #isEnded = false;
  #askedAt = Number.NEGATIVE_INFINITY;

  constructor(
    settings: Settings,
    reader: SourceReader,
    buffer: MediaBuffer,
    progress: BufferingProgress,
    onGap: (gap: Range) => void,
  ) {
    this.#settings = settings;
    this.#reader = reader;
    this.#buffer = buffer;
    this.#progress = progress;
    this.#onGap = onGap;
    this.#liveEdge = new LiveEdge(settings);
    this.#movedAt = settings.clock.now();
    this.#isPaused = settings.paused;
    this.#isFollowing = (settings.mode === 'live' || settings.mode === 'timeshift') && settings.startAt === undefined;
    this.#position = settings.startAt ?? this.#position;
    this.#controls = {
      query: () => progress.query('time', this.#position),
      enlarge: (factor) => buffer.limits.enlarge(factor),
      playTimeLeft: () => this.#playTimeLeft(),
    };
  }

  /** The position is minus infinity until there is media. */
  get position(): number {
    const moved = (this.#settings.clock.now() - this.#movedAt) * this.#speed;
    return moved > 0 ? Math.min(this.#limit, this.#position + moved) : this.#position;
  }

  get playhead(): Playhead {
    return { position: this.#position, rate: this.#speed, isLive: this.#isFollowing && !this.#isPaused };
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  get isFollowing(): boolean {
    return this.#isFollowing;
  }

  get state(): PlaybackState {
    if (this.#isEnded) return 'ended';
    if (this.#isPaused) return 'paused';
    return (this.#isFollowing ? this.#progress.percent === 0 : this.#isWaiting) ? 'buffering' : 'playing';
  }

  /** The position from which a newly selected track has to be loaded. */
  get from(): number | 'live' {
    if (Number.isFinite(this.#position) && !this.#isFollowing) return this.#position;
    return this.#settings.source.isLive ? 'live' : Number.NEGATIVE_INFINITY;
  }

  /** Milliseconds until the next frame falls due or the media runs out, or infinity while the position stands still. */
  get nextEventMs(): number {
    const next = this.#buffer.tracks
      .filter(({ type }) => type === 'video')
      .map(({ queue }) => queue.at(queue.shownAfter(this.#position) ?? -1)?.time ?? this.#limit);
    return this.#speed > 0 ? (Math.min(this.#limit, ...next) - this.#position) / this.#speed : Number.POSITIVE_INFINITY;
  }

  play(): void {
    this.#isPaused = false;
    this.#steps.clear();
    if (this.#isEnded) this.seek(this.#reader.timeline.start);
  }

  pause(): void {
    this.#isPaused = true;
    if (this.#settings.mode === 'timeshift' && this.#isFollowing && Number.isFinite(this.#position))
      this.seek(this.#position);
  }

  seek(time: number): void {
    // A seek from the live edge always reloads, because media that was skipped there is missing from the buffer.
    const isInMemory = !this.#isFollowing && this.#buffer.holds(time);
    this.#isFollowing = this.#isEnded = false;
    this.#steps.clear();
    this.#moveTo(time);
    if (!isInMemory) this.#reload(time);
  }

  step(direction: 1 | -1): void {
    this.pause();
    this.#isEnded = false;
    this.#steps.add(direction);
  }

  goLive(): void {
    this.#isPaused = this.#isEnded = false;
    this.#steps.clear();
    if (this.#isFollowing) return;
    this.#isFollowing = this.#settings.mode !== 'stream';
    this.rate = 1;
    const { end } = this.#reader.timeline;
    if (!this.#isFollowing) this.#moveTo(Number.NEGATIVE_INFINITY);
    else if (this.#position > end) this.#moveTo(end);
    this.#reader.skipToLive?.();
    this.#reload('live');
  }

  /** Brings the position up to the clock. */
  advance(): void {
    const [now, position] = [this.#settings.clock.now(), this.position];
    const elapsedMs = Math.max(0, now - this.#movedAt);
    if (this.#reader.isFetching ?? this.#buffer.isLoading) this.#progress.incoming.addTime(elapsedMs);
    if (this.state === 'playing') this.#progress.outgoing.addTime(elapsedMs);
    this.#consume(position);
    this.#movedAt = now;
  }

  /**
   * Moves the position to a finished stream's stated end. Its samples can end a little earlier, and the next stream is
   * selected only once the stated end has been passed.
   */
  passEnd(): void {
    if (this.#isFollowing || this.#isPaused || !isPlayedOut(this.#buffer.level(this.#position))) return;
    const stated = Math.max(...this.#buffer.tracks.flatMap(({ loader }) => (loader.last ? endOf(loader.last) : [])));
    if (stated > this.#position) this.#moveTo(stated);
  }

  /**
   * Sets the speed and the state from what is buffered, and tells the buffer and the source whether to go on filling.
   */
  decide(): void {
    if (this.#isFollowing) this.#follow();
    else this.#playBuffered();
    const { mode, continueDownloadAtPause } = this.#settings;
    const isSuspended = this.#isPaused && !continueDownloadAtPause;
    const position = this.#isFollowing && this.#isPaused ? Number.POSITIVE_INFINITY : this.#position;
    this.#buffer.update({ position, isFollowing: this.#isFollowing, isSuspended });
    if (mode === 'download') this.#reader.suspend?.(isSuspended && !this.#buffer.isLoading);
    else if (mode === 'stream') this.#reader.suspend?.(this.#buffer.tracks.length > 0 && !this.#buffer.isLoading);
  }

  #follow(): void {
    const tracks = this.#buffer.tracks.filter(({ queue }) => queue.length > 0);
    this.#liveEdge.admit(tracks, this.#position);
    if (tracks.length === 0 || (this.#isPaused && Number.isFinite(this.#position))) {
      this.#speed = 0;
      if (tracks.length === 0 && !this.#buffer.isSwitchingIn) this.#progress.setShare(0);
      return;
    }
    const { position, speed, limit, level } = this.#liveEdge.pace(tracks, this.#position, this.#speed);
    this.#consume(position);
    this.#limit = limit;
    this.#speed = position < limit && !this.#isPaused ? speed : 0;
    this.#progress.setShare(level);
    // The viewer paused before any media had arrived. Now that there is a position, the pause can take hold.
    if (this.#isPaused) this.pause();
  }

  #playBuffered(): void {
    this.#jumpGap();
    this.#takeSteps();
    for (const track of this.#buffer.tracks) {
      track.isShown ||= hasReached(track, this.#position);
      track.isSwitchingIn &&= !track.isShown;
    }
    const level = this.#buffer.level(this.#position);
    if (isPlayedOut(level) && !this.#isPaused && this.#settings.mode === 'timeshift' && !this.#buffer.isEnded) {
      this.goLive();
      return;
    }
    this.#isEnded = isPlayedOut(level) && this.#buffer.isEnded && (this.#isEnded || !this.#isPaused);
    if (!this.#isWaiting && this.#isDry(level)) {
      this.#startWaiting();
      if (!this.#buffer.isSwitchingIn) this.#settings.strategy.ranDry?.(this.#controls);
    }
    this.#progress.measure(level);
    if (this.#isWaiting && level.ms > 0) this.#isWaiting = !this.#mayPlay();
    this.#limit = level.limit;
    this.#speed = this.#isWaiting || this.#isPaused || this.#position >= level.limit ? 0 : this.rate;
  }

  /**
   * Returns whether playback must stop to buffer. The low watermark counts only while waiting would bring more media.
   */
  #isDry(level: BufferLevel): boolean {
    if (level.isComplete || level.isFull) return level.ms <= 0 && !this.#buffer.isEnded;
    return this.#buffer.limits.isLow(level);
  }

  #mayPlay(): boolean {
    const { clock, strategy } = this.#settings;
    if (clock.now() - this.#askedAt < (strategy.pollMs ?? 0)) return false;
    this.#askedAt = clock.now();
    return strategy.mayPlay(this.#controls);
  }

  #jumpGap(): void {
    const gap = this.#buffer.gapAt(this.#position);
    if (!gap) return;
    const start = Number.isFinite(gap.start) ? gap.start : this.#position;
    this.#moveTo(gap.end);
    // The time before the first frame is not reported as a gap.
    const isInside = start >= this.#reader.timeline.start;
    if (isInside && gap.end - start >= MIN_GAP_MS) this.#onGap({ start, end: gap.end });
  }

  #takeSteps(): void {
    const [lead] = this.#buffer.tracks;
    if (!lead || !this.#steps.isWaiting) return;
    const { position, reloadFrom } = this.#steps.take(lead, this.#position, this.#reader.timeline);
    this.#moveTo(position);
    if (reloadFrom !== undefined) this.#reload(reloadFrom);
  }

  #playTimeLeft(): number {
    const { end, gaps } = this.#reader.timeline;
    if (this.#settings.source.isLive || !Number.isFinite(end)) return -1;
    const skipped = sumBy(gaps, (gap) => Math.max(0, gap.end - Math.max(gap.start, this.#position)));
    return Math.max(0, end - this.#position - skipped) / this.rate;
  }

  #consume(position: number): void {
    for (const { queue } of position > this.#position ? this.#buffer.tracks : []) {
      this.#progress.outgoing.count(queue.ahead(this.#position).bytes - queue.ahead(position).bytes);
    }
    this.#position = position;
  }

  #moveTo(position: number): void {
    this.#position = position;
    this.#speed = 0;
  }

  #reload(from: number | 'live'): void {
    this.#speed = 0;
    this.#buffer.restart(from);
    this.#startWaiting();
  }

  #startWaiting(): void {
    this.#isWaiting = true;
    this.#progress.reset();
  }
}

function isPlayedOut({ ms, isComplete }: BufferLevel): boolean {
  return isComplete && ms <= 0;
}
