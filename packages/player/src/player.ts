import { type Cancel, Emitter } from '@invigil/primitives';
import type { Collection } from '@invigil/protocol';
import type { BufferInfo, BufferingFormat, BufferingQuery } from './buffering/reports.ts';
import { check, type PlayerOptions, readOptions } from './options.ts';
import { Pipeline, type PlayerEvents, type PlayerState } from './pipeline.ts';
import type { Timeline } from './sources/source.ts';

/** Plays one Sentinel, recording or file. Times are milliseconds: since 1970 for Invigil, and from 0 for a file. */
export class Player extends Emitter<PlayerEvents> {
  readonly #pipeline: Pipeline;

  /** Starts playing, unless `paused` is set. Throws a `TypeError` that names any option which is not valid. */
  constructor(options: PlayerOptions) {
    super();
    this.#pipeline = new Pipeline(readOptions(options), (name, event) => this.emit(name, event));
  }

  get state(): PlayerState {
    return this.#pipeline.state;
  }

  /** The position is `undefined` until there is media. */
  get position(): number | undefined {
    const { position } = this.#pipeline.playback;
    return Number.isFinite(position) ? position : undefined;
  }

  /** True only while the viewer has paused, and not while the player waits for media. */
  get paused(): boolean {
    return this.#pipeline.playback.isPaused;
  }

  /** True while the player follows the live edge. */
  get isLive(): boolean {
    return this.#pipeline.playback.isFollowing && !this.paused;
  }

  /** The stretch of time in which the viewer can seek, or `undefined` until that is known. */
  get timeline(): Timeline | undefined {
    return this.#pipeline.timeline;
  }

  /** The source's own collection, followed by one for each of its containers. */
  get collections(): readonly Collection[] {
    return this.#pipeline.selector.collections;
  }

  get selected(): readonly string[] {
    return this.#pipeline.selector.selected;
  }

  /**
   * The playback speed, from 0.25 to 16. The rate has no effect at the live edge, and returning there resets it to 1.
   */
  get rate(): number {
    return this.#pipeline.playback.rate;
  }

  set rate(rate: number) {
    check('rate', rate);
    this.#pipeline.update((playback) => {
      playback.rate = rate;
    });
  }

  get rebufferingMs(): number {
    return this.#pipeline.buffer.limits.rebufferingMs;
  }

  set rebufferingMs(ms: number) {
    check('rebufferingMs', ms);
    this.#pipeline.update(() => {
      this.#pipeline.buffer.limits.rebufferingMs = ms;
    });
  }

  get muted(): boolean {
    return this.#pipeline.sound.muted;
  }

  set muted(muted: boolean) {
    check('muted', muted);
    this.#pipeline.setSound({ muted });
  }

  get volume(): number {
    return this.#pipeline.sound.volume;
  }

  set volume(volume: number) {
    check('volume', volume);
    this.#pipeline.setSound({ volume });
  }

  play(): void {
    this.#pipeline.update((playback) => playback.play());
  }

  pause(): void {
    this.#pipeline.update((playback) => playback.pause());
  }

  seek(time: number): void {
    check('time', time);
    this.#requireSeekable('seek');
    this.#pipeline.seek(time);
  }

  /** Pauses, and shows the next frame or the one before. */
  step(direction: 1 | -1): void {
    check('direction', direction);
    this.#requireSeekable('step');
    this.#pipeline.update((playback) => playback.step(direction));
  }

  goLive(): void {
    if (!this.#pipeline.settings.source.isLive) throw new TypeError('goLive needs a LiveSource.');
    this.#pipeline.update((playback) => playback.goLive());
  }

  /**
   * Selects streams and tracks by id, or the defaults if no ids are given. Throws if they cannot be played together.
   */
  select(ids?: readonly string[]): void {
    if (ids !== undefined) check('streams', ids);
    this.#pipeline.selector.select(ids);
    this.#pipeline.update();
  }

  queryBuffering(format: BufferingFormat = 'time'): BufferingQuery {
    check('format', format);
    return this.#pipeline.progress.query(format, this.#pipeline.playback.position);
  }

  getBufferInfo(type: 'audio' | 'video'): BufferInfo {
    check('type', type);
    return this.#pipeline.buffer.info(type, this.#pipeline.playback.position);
  }

  /** Removes the player's elements at once, and resolves when its local copy is deleted. */
  close(): Promise<void> {
    return this.#pipeline.close();
  }

  /** What a listener throws becomes an uncaught error, as with a DOM event, and does not disturb playback. */
  override on<Name extends keyof PlayerEvents>(name: Name, listener: (event: PlayerEvents[Name]) => void): Cancel {
    return super.on(name, (event) => {
      // An earlier listener may have closed the player.
      if (this.state === 'closed' && event !== 'closed') return;
      try {
        listener(event);
      } catch (error) {
        this.#pipeline.settings.clock.after(0, () => {
          throw error;
        });
      }
    });
  }

  #requireSeekable(what: string): void {
    if (this.#pipeline.settings.mode === 'live')
      throw new TypeError(`${what} does not apply to mode live. Use timeshift.`);
  }
}
