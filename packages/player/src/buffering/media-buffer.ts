import { getOrCreate } from '@invigil/primitives';
import { Demuxer } from '../media/demuxer.ts';
import type { Range } from '../media/sample.ts';
import type { Origin, OriginHost } from '../sources/source.ts';
import { type Amount, Limits } from './buffer-limits.ts';
import { type Choice, type Lane, Loader, type LoaderHost } from './loader.ts';
import type { BufferInfo } from './reports.ts';

/** Where playback is, as far as filling goes. */
export interface Demand {
  position: number;
  isFollowing: boolean;
  /** The viewer has paused, and filling is to pause too. */
  isResting: boolean;
}

export interface Level extends Amount {
  /** Nothing more is to be had, for now or for good. */
  isComplete: boolean;
  /** It can take no more. */
  isFull: boolean;
  /** Playback cannot pass this. */
  limit: number;
}

/** While paused it still loads this many, for the picture and for a step. */
const RESTING_SAMPLES = 6;
/** With the picture this well stocked, sound that has run dry does not stop playback. */
const AMPLE_PERCENT = 60;

/** The samples in memory: a lane for each selected track, and the loaders that fill them. */
export class MediaBuffer {
  readonly limits: Limits;
  readonly #host: LoaderHost;
  #loaders: Loader[] = [];
  #demand: Demand = { position: 0, isFollowing: false, isResting: false };

  constructor(origin: Origin, host: OriginHost) {
    this.limits = new Limits(host.settings);
    this.#host = { ...host, origin, demuxer: new Demuxer(), mayLoad: (loader) => this.#mayLoad(loader) };
  }

  /** Video first. */
  get lanes(): Lane[] {
    return this.#loaders.flatMap(({ lanes }) => lanes).sort((a, b) => b.type.localeCompare(a.type));
  }

  get isLoading(): boolean {
    return this.#loaders.some(({ state }) => state === 'loading' || state === 'caught-up');
  }

  /** A track that was selected during play has yet to reach the position. */
  get isJoining(): boolean {
    return this.lanes.some(({ isJoining }) => isJoining);
  }

  get isEnded(): boolean {
    return this.#loaders.length > 0 && this.#loaders.every(({ state }) => state === 'ended');
  }

  /** Lanes that stay chosen go on as they are. */
  choose(choices: readonly Choice[], from: number | 'live'): void {
    const isJoining = this.lanes.some(({ queue }) => queue.length > 0);
    const isSame = (a: Choice, b: Choice): boolean => a.id === b.id && a.type === b.type;
    for (const loader of this.#loaders) {
      loader.lanes = loader.lanes.filter((lane) => choices.some((choice) => isSame(choice, lane)));
      if (loader.lanes.length === 0) loader.stop();
    }
    this.#loaders = this.#loaders.filter(({ lanes }) => lanes.length > 0);
    const added = new Map<string, Choice[]>();
    for (const { id, stream, type } of choices) {
      const choice = { id, stream, type };
      if (!this.lanes.some((lane) => isSame(choice, lane))) getOrCreate(added, stream, () => []).push(choice);
    }
    for (const [stream, own] of added) this.#loaders.push(new Loader(stream, own, from, isJoining, this.#host));
  }

  /** Drops all that it holds, and loads the same tracks from elsewhere. */
  restart(from: number | 'live'): void {
    const { lanes } = this;
    this.choose([], from);
    this.choose(lanes, from);
  }

  holds(time: number): boolean {
    const { lanes } = this;
    return lanes.length > 0 && lanes.every(({ queue }) => queue.shownAt(time) !== undefined && time < queue.end);
  }

  /** Lets go of what is far behind, and pauses or resumes filling. */
  update(demand: Demand): void {
    this.#demand = demand;
    const { lanes } = this;
    const held = sum(lanes, ({ queue }) => queue.bytes) || 1;
    for (const { queue } of lanes) {
      // A seek away from a live edge loads anew, so nothing behind it would be used.
      queue.trim(demand.position, demand.isFollowing ? 0 : (this.limits.behindBytes * queue.bytes) / held);
    }
    this.#updateLimits();
    for (const loader of this.#loaders) loader.wake();
  }

  level(position: number): Level {
    const { settings, origin } = this.#host;
    const settled = this.lanes.filter(({ isJoining }) => !isJoining);
    const lanes = settled.length > 0 ? settled : this.lanes;
    const sparesSound = !settings.alwaysBuffering && this.info('video', position).percent > AMPLE_PERCENT;
    const awaited = lanes.filter(({ loader, stream, type }) => {
      // At a live edge, `stream` builds its buffer by waiting.
      const waitsForLive = settings.mode === 'stream' && loader.state === 'caught-up' && origin.isSending?.(stream);
      if (loader.hasAll && !waitsForLive) return false;
      return !(type === 'audio' && sparesSound);
    });
    const ahead = (lane: Lane): Amount => lane.queue.ahead(position);
    const ends = (each: Lane[]): number[] => each.map(({ queue }) => queue.end);
    return {
      ms:
        awaited.length > 0
          ? Math.min(...awaited.map((lane) => ahead(lane).ms))
          : Math.max(0, ...lanes.map((lane) => ahead(lane).ms)),
      bytes: sum(lanes, (lane) => ahead(lane).bytes),
      isComplete: lanes.length > 0 && awaited.length === 0,
      isFull: this.limits.isFillingPaused && awaited.every(({ loader }) => loader.state === 'blocked'),
      limit: awaited.length > 0 ? Math.min(...ends(awaited)) : Math.max(...ends(lanes)),
    };
  }

  /** The stretch around a position in which no selected track has media, once it is known where that ends. */
  gapAt(position: number): Range | undefined {
    const gaps = this.lanes.map(({ queue, loader }) => {
      const gap = queue.gapAt(position);
      return gap?.end === Number.POSITIVE_INFINITY && !loader.hasAll ? undefined : gap;
    });
    if (!gaps.every((gap) => gap !== undefined)) return undefined;
    const end = Math.min(...gaps.map((gap) => gap.end));
    return Number.isFinite(end) ? { start: Math.max(...gaps.map((gap) => gap.start)), end } : undefined;
  }

  /** Bytes for a millisecond of what it holds, or -1. */
  density(type?: Lane['type']): number {
    const lanes = this.lanes.filter((lane) => (type ?? lane.type) === lane.type && lane.queue.length > 0);
    const all = lanes.map(({ queue }) => queue.ahead(Number.NEGATIVE_INFINITY));
    return all.length > 0 ? sum(all, ({ bytes, ms }) => bytes / ms) : -1;
  }

  info(type: Lane['type'], position: number): BufferInfo {
    const { initialBufferingMs, highWatermarkBytes } = this.#host.settings;
    const queues = this.lanes.filter((lane) => lane.type === type).map(({ queue }) => queue);
    const ahead = queues.map((queue) => queue.ahead(position));
    const times = queues.flatMap((queue) => {
      const [first, last] = [queue.at(queue.decodedBy(position) + 1), queue.at(queue.next - 1)];
      return first && last ? [first.time, last.time] : [];
    });
    const bytes = sum(ahead, (each) => each.bytes);
    const durationMs = queues.length > 0 ? Math.min(...ahead.map(({ ms }) => ms)) : 0;
    const capacityBytes = this.limits.aheadBytes;
    const density = this.density(type);
    return {
      capacityBytes,
      initialBufferingMs,
      initialBufferingBytes: highWatermarkBytes ?? (density < 0 ? -1 : Math.round(density * initialBufferingMs)),
      bytes,
      percent: Math.min(100, Math.floor(100 * Math.max(bytes / capacityBytes, durationMs / this.limits.max.ms))),
      firstTime: times.length > 0 ? Math.min(...times) : undefined,
      lastTime: times.length > 0 ? Math.max(...times) : undefined,
      durationMs,
      frames: sum(ahead, ({ samples }) => samples),
      isFillingPaused: this.lanes.some((lane) => lane.type === type && lane.loader.state === 'blocked'),
    };
  }

  #updateLimits(): void {
    const { mode, source } = this.#host.settings;
    const { position, isFollowing } = this.#demand;
    const ahead = isFollowing ? [] : this.lanes.map(({ queue }) => queue.ahead(position));
    const amount = { ms: Math.max(0, ...ahead.map(({ ms }) => ms)), bytes: sum(ahead, ({ bytes }) => bytes) };
    this.limits.update(amount, mode === 'stream' && !source.isLive);
  }

  #mayLoad(loader: Loader): boolean {
    const { position, isFollowing, isResting } = this.#demand;
    if (isFollowing) return true;
    this.#updateLimits();
    const own = loader.lanes.map(({ queue }) => queue.ahead(position));
    if (own.every(({ samples }) => samples < (isResting ? RESTING_SAMPLES : 1))) return true;
    if (isResting) return false;
    if (!this.limits.isFillingPaused) return true;
    // One stream must not starve because another has filled the buffer.
    const furthest = Math.max(...this.lanes.map(({ queue }) => queue.ahead(position).ms));
    return Math.max(...own.map(({ ms }) => ms)) < furthest / 2;
  }
}

function sum<T>(items: readonly T[], amountOf: (item: T) => number): number {
  return items.reduce((total, item) => total + amountOf(item), 0);
}
