import type { MediaBuffer } from './buffering/buffer.ts';
import type { Gauge } from './buffering/gauge.ts';
import { paceLive } from './buffering/live-pace.ts';
import type { BufferControls } from './buffering/strategies.ts';
import type { Playhead } from './displays/display.ts';
import type { Range } from './media/sample.ts';
import { MAX_FRAME_GAP_MS, MIN_GAP_MS } from './media/sample-queue.ts';
import type { Settings } from './options.ts';
import type { Origin } from './sources/source.ts';

export type PlaybackState = 'buffering' | 'playing' | 'paused' | 'ended';

/** A stream that is selected at a live edge is shown once it is this close to it. */
const JOINED_WITHIN_MS = 1000;
/** How far before a keyframe loading begins, to be sure of the frame before it. */
const STEP_BACK_MS = 500;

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
  /** When each queue at a live edge got its first sample. */
  readonly #grown = new WeakMap<object, number>();
  #position = Number.NEGATIVE_INFINITY;
  /** How fast it has been moving since `#movedAt`, and how far it may go. */
  #speed = 0;
  #limit = Number.NEGATIVE_INFINITY;
  #movedAt: number;
  #stillSince: number | undefined;
  #isPaused: boolean;
  #isFollowing: boolean;
  #isHeld = true;
  #isEnded = false;
  #askedAt = Number.NEGATIVE_INFINITY;
  /** Steps that wait for their frame to be loaded; negative for back. */
  #steps = 0;
  /** The frame whose predecessor was last looked for in the source. */
  #lookedBefore: number | undefined;

  constructor(settings: Settings, origin: Origin, buffer: MediaBuffer, gauge: Gauge, onGap: (gap: Range) => void) {
    this.#settings = settings;
    this.#origin = origin;
    this.#buffer = buffer;
    this.#gauge = gauge;
    this.#onGap = onGap;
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
    this.#steps = 0;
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
    this.#steps = 0;
    this.#moveTo(time);
    if (!isHeld) this.#reload(time);
  }

  step(direction: 1 | -1): void {
    this.pause();
    this.#isEnded = false;
    this.#steps += direction;
  }

  goLive(): void {
    this.#isPaused = this.#isEnded = false;
    this.#steps = 0;
    if (this.#isFollowing) return;
    this.#isFollowing = this.#settings.mode !== 'stream';
    this.rate = 1;
    if (!this.#isFollowing) this.#moveTo(Number.NEGATIVE_INFINITY);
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
    const now = this.#settings.clock.now();
    const lanes = this.#buffer.lanes.filter(({ queue }) => queue.length > 0);
    for (const lane of lanes) {
      // A still screen's newest frame can be seconds old, but then nothing else comes either.
      const hasSettled = now - (this.#grown.get(lane.queue) ?? now) > JOINED_WITHIN_MS;
      if (!this.#grown.has(lane.queue)) this.#grown.set(lane.queue, now);
      lane.isJoining &&= lane.queue.end < this.#position - JOINED_WITHIN_MS && !hasSettled;
      lane.isShown = !lane.isJoining;
    }
    if (lanes.length === 0 || (this.#isPaused && Number.isFinite(this.#position))) {
      this.#speed = 0;
      if (lanes.length === 0 && !this.#buffer.lanes.some(({ isJoining }) => isJoining)) this.#gauge.show(0);
      return;
    }
    const edges = lanes.map(({ type, newest, queue }) => ({ type, newest, end: queue.end }));
    const { position, speed, limit, level } = paceLive(this.#position, this.#speed, edges, this.#settings.jitterMs);
    this.#consume(position);
    this.#stillSince = position < limit || limit !== this.#limit ? now : (this.#stillSince ?? now);
    this.#limit = limit;
    this.#speed = position < limit && !this.#isPaused ? speed : 0;
    // A still screen sends little, so a picture alone counts as stalled only when its next frame is overdue.
    this.#gauge.show(level ?? (now - this.#stillSince < MAX_FRAME_GAP_MS ? 1 : 0));
    if (this.#isPaused) this.pause();
  }

  #playBuffered(): void {
    this.#jumpGap();
    this.#takeSteps();
    for (const lane of this.#buffer.lanes) {
      lane.isShown ||=
        lane.queue.end > this.#position || lane.loader.state === 'ended' || lane.loader.state === 'caught-up';
      lane.isJoining &&= !lane.isShown;
    }
    const level = this.#buffer.level(this.#position);
    const isOut = level.ms <= 0 && level.isComplete;
    if (isOut && !this.#isPaused && this.#settings.mode === 'timeshift' && !this.#buffer.isEnded) {
      this.goLive();
      return;
    }
    this.#isEnded = isOut && this.#buffer.isEnded && (this.#isEnded || !this.#isPaused);
    const isDry =
      level.isComplete || level.isFull ? level.ms <= 0 && !this.#buffer.isEnded : this.#buffer.limits.isLow(level);
    if (isDry && !this.#isHeld) {
      this.#hold();
      if (!this.#buffer.lanes.some(({ isJoining }) => isJoining)) this.#settings.strategy.ranDry?.(this.#controls);
    }
    this.#gauge.measure(level);
    if (this.#isHeld && level.ms > 0) this.#isHeld = !this.#mayPlay();
    this.#limit = level.limit;
    this.#speed = this.#isHeld || this.#isPaused || this.#position >= level.limit ? 0 : this.rate;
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
    if (Number.isFinite(start) && gap.end - start >= MIN_GAP_MS) this.#onGap({ start, end: gap.end });
  }

  #takeSteps(): void {
    const [lead] = this.#buffer.lanes;
    while (lead && this.#steps !== 0) {
      const { queue, loader } = lead;
      const isLoaded = queue.end > this.#position || loader.state === 'ended' || loader.state === 'caught-up';
      const shown = queue.at(queue.shownAt(this.#position) ?? -1);
      if (!isLoaded || queue.length === 0) return;
      const number =
        this.#steps > 0
          ? queue.shownAfter(shown ? this.#position : this.#position - 1)
          : shown && queue.shownAt(shown.time - 0.01);
      const target = queue.at(number ?? -1);
      if (target) this.#moveTo(target.time);
      else if (this.#steps > 0 && loader.state !== 'ended' && loader.state !== 'caught-up') return;
      else if (this.#steps < 0 && shown && this.#loadBefore(shown.time)) return;
      this.#steps -= Math.sign(this.#steps);
    }
  }

  /** Returns false if there is nothing before that time, or it has been tried. */
  #loadBefore(time: number): boolean {
    const { start, gaps } = this.#origin.timeline;
    const gap = gaps.find(({ end }) => Math.abs(end - time) < MIN_GAP_MS);
    if (time - start < 1 || this.#lookedBefore === time) return false;
    this.#lookedBefore = time;
    this.#reload(Math.max(start, (gap?.start ?? time) - STEP_BACK_MS));
    return true;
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
    this.#lookedBefore = undefined;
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
