import { MIN_GAP_MS } from '@invigil/protocol';
import type { Gauge } from '../buffering/buffering-progress.ts';
import { hasReached } from '../buffering/loader.ts';
import type { Level, MediaBuffer } from '../buffering/media-buffer.ts';
import type { BufferControls } from '../buffering/strategies/strategy.ts';
import type { Playhead } from '../displays/display.ts';
import { endOf } from '../media/fragment.ts';
import type { Range } from '../media/sample.ts';
import type { Settings } from '../options.ts';
import type { Origin } from '../sources/source.ts';
import { Steps } from './frame-steps.ts';
import { LiveEdge } from './live-edge.ts';

export type PlaybackState = 'buffering' | 'playing' | 'paused' | 'ended';

/** The position, and what moves it: the viewer, the clock, the buffer's level and the strategy. It does no I/O. */
export class Playback {
  /** The speed that the viewer has set. */
  rate = 1;
  readonly #settings: Settings;
  readonly #origin: Origin;
  readonly #buffer: MediaBuffer;
  readonly #gauge: Gauge;
  readonly #onGap: (gap: Range) => void;
  readonly #controls: BufferControls;
  readonly #edge: LiveEdge;
  readonly #steps = new Steps();
  #position = Number.NEGATIVE_INFINITY;
  /** How fast it has been moving since `#movedAt`, and how far it may go. */
  #speed = 0;
  #limit = Number.NEGATIVE_INFINITY;
  #movedAt: number;
  #isPaused: boolean;
  #isFollowing: boolean;
  /** It waits for the buffer. */
  #isHeld = true;
  #isEnded = false;
  #askedAt = Number.NEGATIVE_INFINITY;

  constructor(settings: Settings, origin: Origin, buffer: MediaBuffer, gauge: Gauge, onGap: (gap: Range) => void) {
    this.#settings = settings;
    this.#origin = origin;
    this.#buffer = buffer;
    this.#gauge = gauge;
    this.#onGap = onGap;
    this.#edge = new LiveEdge(settings);
    this.#movedAt = settings.clock.now();
    this.#isPaused = settings.paused;
    this.#isFollowing = (settings.mode === 'live' || settings.mode === 'timeshift') && settings.startAt === undefined;
    this.#position = settings.startAt ?? this.#position;
    this.#controls = {
      query: () => gauge.query('time', this.#position),
      enlarge: (factor) => buffer.limits.enlarge(factor),
      playTimeLeft: () => this.#playTimeLeft(),
    };
  }

  /** Minus infinity until there is media. */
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
    return (this.#isFollowing ? this.#gauge.percent === 0 : this.#isHeld) ? 'buffering' : 'playing';
  }

  /** Where a track that is selected now has to be loaded from. */
  get from(): number | 'live' {
    if (Number.isFinite(this.#position) && !this.#isFollowing) return this.#position;
    return this.#settings.source.isLive ? 'live' : Number.NEGATIVE_INFINITY;
  }

  /** Milliseconds until the next frame falls due or the media runs out; infinity while it stands still. */
  get nextEventMs(): number {
    const next = this.#buffer.lanes
      .filter(({ type }) => type === 'video')
      .map(({ queue }) => queue.at(queue.shownAfter(this.#position) ?? -1)?.time ?? this.#limit);
    return this.#speed > 0 ? (Math.min(this.#limit, ...next) - this.#position) / this.#speed : Number.POSITIVE_INFINITY;
  }

  play(): void {
    this.#isPaused = false;
    this.#steps.clear();
    if (this.#isEnded) this.seek(this.#origin.timeline.start);
  }

  pause(): void {
    this.#isPaused = true;
    if (this.#settings.mode === 'timeshift' && this.#isFollowing && Number.isFinite(this.#position))
      this.seek(this.#position);
  }

  seek(time: number): void {
    // What was loaded at the live edge leaves out whatever was skipped.
    const isHeld = !this.#isFollowing && this.#buffer.holds(time);
    this.#isFollowing = this.#isEnded = false;
    this.#steps.clear();
    this.#moveTo(time);
    if (!isHeld) this.#reload(time);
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
    const { end } = this.#origin.timeline;
    if (!this.#isFollowing) this.#moveTo(Number.NEGATIVE_INFINITY);
    else if (this.#position > end) this.#moveTo(end);
    this.#origin.skipToLive?.();
    this.#reload('live');
  }

  /** Brings the position up to the clock. */
  advance(): void {
    const [now, position] = [this.#settings.clock.now(), this.position];
    const elapsedMs = Math.max(0, now - this.#movedAt);
    if (this.#origin.isFetching ?? this.#buffer.isLoading) this.#gauge.incoming.flowed(elapsedMs);
    if (this.state === 'playing') this.#gauge.outgoing.flowed(elapsedMs);
    this.#consume(position);
    this.#movedAt = now;
  }

  /** A stream's samples can end a little before the time that its source states, which is when it gives way. */
  passEnd(): void {
    if (this.#isFollowing || this.#isPaused || !isPlayedOut(this.#buffer.level(this.#position))) return;
    const stated = Math.max(...this.#buffer.lanes.flatMap(({ loader }) => (loader.last ? endOf(loader.last) : [])));
    if (stated > this.#position) this.#moveTo(stated);
  }

  /** Decides how it goes on from here. */
  decide(): void {
    if (this.#isFollowing) this.#follow();
    else this.#playBuffered();
    const { mode, continueDownloadAtPause } = this.#settings;
    const isResting = this.#isPaused && !continueDownloadAtPause;
    const position = this.#isFollowing && this.#isPaused ? Number.POSITIVE_INFINITY : this.#position;
    this.#buffer.update({ position, isFollowing: this.#isFollowing, isResting });
    if (mode === 'download') this.#origin.rest?.(isResting && !this.#buffer.isLoading);
    else if (mode === 'stream') this.#origin.rest?.(this.#buffer.lanes.length > 0 && !this.#buffer.isLoading);
  }

  #follow(): void {
    const lanes = this.#buffer.lanes.filter(({ queue }) => queue.length > 0);
    this.#edge.admit(lanes, this.#position);
    if (lanes.length === 0 || (this.#isPaused && Number.isFinite(this.#position))) {
      this.#speed = 0;
      if (lanes.length === 0 && !this.#buffer.isJoining) this.#gauge.show(0);
      return;
    }
    const { position, speed, limit, level } = this.#edge.pace(lanes, this.#position, this.#speed);
    this.#consume(position);
    this.#limit = limit;
    this.#speed = position < limit && !this.#isPaused ? speed : 0;
    this.#gauge.show(level);
    // It was paused before it had a position to stay at.
    if (this.#isPaused) this.pause();
  }

  #playBuffered(): void {
    this.#jumpGap();
    this.#takeSteps();
    for (const lane of this.#buffer.lanes) {
      lane.isShown ||= hasReached(lane, this.#position);
      lane.isJoining &&= !lane.isShown;
    }
    const level = this.#buffer.level(this.#position);
    if (isPlayedOut(level) && !this.#isPaused && this.#settings.mode === 'timeshift' && !this.#buffer.isEnded) {
      this.goLive();
      return;
    }
    this.#isEnded = isPlayedOut(level) && this.#buffer.isEnded && (this.#isEnded || !this.#isPaused);
    if (!this.#isHeld && this.#isDry(level)) {
      this.#hold();
      if (!this.#buffer.isJoining) this.#settings.strategy.ranDry?.(this.#controls);
    }
    this.#gauge.measure(level);
    if (this.#isHeld && level.ms > 0) this.#isHeld = !this.#mayPlay();
    this.#limit = level.limit;
    this.#speed = this.#isHeld || this.#isPaused || this.#position >= level.limit ? 0 : this.rate;
  }

  /** The low watermark counts only while waiting would bring more. */
  #isDry(level: Level): boolean {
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
    // What lies before the first frame is no gap.
    const isInside = start >= this.#origin.timeline.start;
    if (isInside && gap.end - start >= MIN_GAP_MS) this.#onGap({ start, end: gap.end });
  }

  #takeSteps(): void {
    const [lead] = this.#buffer.lanes;
    if (!lead || !this.#steps.isWaiting) return;
    const { position, reloadFrom } = this.#steps.take(lead, this.#position, this.#origin.timeline);
    this.#moveTo(position);
    if (reloadFrom !== undefined) this.#reload(reloadFrom);
  }

  #playTimeLeft(): number {
    const { end, gaps } = this.#origin.timeline;
    if (this.#settings.source.isLive || !Number.isFinite(end)) return -1;
    const skipped = gaps.reduce((sum, gap) => sum + Math.max(0, gap.end - Math.max(gap.start, this.#position)), 0);
    return Math.max(0, end - this.#position - skipped) / this.rate;
  }

  #consume(position: number): void {
    for (const { queue } of position > this.#position ? this.#buffer.lanes : []) {
      this.#gauge.outgoing.count(queue.ahead(this.#position).bytes - queue.ahead(position).bytes);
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
    this.#hold();
  }

  #hold(): void {
    this.#isHeld = true;
    this.#gauge.drain();
  }
}

function isPlayedOut({ ms, isComplete }: Level): boolean {
  return isComplete && ms <= 0;
}
