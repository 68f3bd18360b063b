import { getOrCreate } from '@invigil/primitives';
import { sumBy } from 'es-toolkit/math';
import { Demuxer } from '../media/demuxer.ts';
import type { Range } from '../media/sample.ts';
import type { Settings } from '../options.ts';
import type { SourceHost, SourceReader } from '../sources/source.ts';
import { type Amount, BufferLimits } from './buffer-limits.ts';
import { Loader, type LoaderHost, type SelectedTrack, type TrackBuffer } from './loader.ts';
import type { BufferInfo } from './reports.ts';

/** What the buffer must know about playback to decide how to fill. */
export interface PlaybackNeeds {
  position: number;
  isFollowing: boolean;
  /** True when filling must pause because the viewer has paused. */
  isSuspended: boolean;
}

export interface BufferLevel extends Amount {
  /** True when the source has no more to load, for now or for good. */
  isComplete: boolean;
  /** True when the buffer can take no more. */
  isFull: boolean;
  /** The time at which the buffered media ends, which playback cannot pass. */
  limit: number;
}

/** A paused player still loads this many samples, so that it can show a picture and step forwards. */
const SAMPLES_WHILE_PAUSED = 6;
/** While the video buffer is fuller than this, playback goes on even if the audio has run out. */
const AMPLE_VIDEO_PERCENT = 60;

/** Holds the samples of each selected track in memory, and runs the loaders that fetch them. */
export class MediaBuffer {
  readonly limits: BufferLimits;
  readonly #host: LoaderHost;
  #loaders: Loader[] = [];
  #needs: PlaybackNeeds = { position: 0, isFollowing: false, isSuspended: false };

  constructor(reader: SourceReader, host: SourceHost & { settings: Settings }) {
    this.limits = new BufferLimits(host.settings);
    this.#host = { ...host, reader, demuxer: new Demuxer(), mayLoad: (loader) => this.#mayLoad(loader) };
  }

  /** The selected tracks, with video before audio. */
  get tracks(): TrackBuffer[] {
    return this.#loaders.flatMap(({ tracks }) => tracks).sort((a, b) => b.type.localeCompare(a.type));
  }

  get isLoading(): boolean {
    return this.#loaders.some(({ state }) => state === 'loading' || state === 'caught-up');
  }

  /** True while a track that was selected during play has yet to reach the position. */
  get isSwitchingIn(): boolean {
    return this.tracks.some(({ isSwitchingIn }) => isSwitchingIn);
  }

  get isEnded(): boolean {
    return this.#loaders.length > 0 && this.#loaders.every(({ state }) => state === 'ended');
  }

  /** Changes the selection. A track that stays selected keeps its samples and its loader. */
  setTracks(selectedTracks: readonly SelectedTrack[], from: number | 'live'): void {
    const isSwitchingIn = this.tracks.some(({ queue }) => queue.length > 0);
    const isSame = (a: SelectedTrack, b: SelectedTrack): boolean => a.id === b.id && a.type === b.type;
    for (const loader of this.#loaders) {
      loader.tracks = loader.tracks.filter((track) =>
        selectedTracks.some((selectedTrack) => isSame(selectedTrack, track)),
      );
      if (loader.tracks.length === 0) loader.stop();
    }
    this.#loaders = this.#loaders.filter(({ tracks }) => tracks.length > 0);
    const added = new Map<string, SelectedTrack[]>();
    for (const { id, stream, type } of selectedTracks) {
      const selectedTrack = { id, stream, type };
      if (!this.tracks.some((track) => isSame(selectedTrack, track)))
        getOrCreate(added, stream, () => []).push(selectedTrack);
    }
    for (const [stream, own] of added) this.#loaders.push(new Loader(stream, own, from, isSwitchingIn, this.#host));
  }

  /** Drops all samples, and loads the same tracks from another position. */
  restart(from: number | 'live'): void {
    const { tracks } = this;
    this.setTracks([], from);
    this.setTracks(tracks, from);
  }

  holds(time: number): boolean {
    const { tracks } = this;
    return tracks.length > 0 && tracks.every(({ queue }) => queue.shownAt(time) !== undefined && time < queue.end);
  }

  /** Drops samples that are far behind the position, and pauses or resumes filling. */
  update(needs: PlaybackNeeds): void {
    this.#needs = needs;
    const { tracks } = this;
    const held = sumBy(tracks, ({ queue }) => queue.bytes) || 1;
    for (const { queue } of tracks) {
      // A seek away from the live edge always reloads, so samples behind the live edge are not worth keeping.
      queue.trim(needs.position, needs.isFollowing ? 0 : (this.limits.behindBytes * queue.bytes) / held);
    }
    this.#updateLimits();
    for (const loader of this.#loaders) loader.wake();
  }

  level(position: number): BufferLevel {
    const { settings, reader } = this.#host;
    const settled = this.tracks.filter(({ isSwitchingIn }) => !isSwitchingIn);
    const tracks = settled.length > 0 ? settled : this.tracks;
    const ignoresAudio = !settings.alwaysBuffering && this.info('video', position).percent > AMPLE_VIDEO_PERCENT;
    const awaited = tracks.filter(({ loader, stream, type }) => {
      // In `stream` mode, a track that has caught up with a live source is waited for, so that its buffer builds up.
      const waitsForLive = settings.mode === 'stream' && loader.state === 'caught-up' && reader.isSending?.(stream);
      if (loader.hasAll && !waitsForLive) return false;
      return !(type === 'audio' && ignoresAudio);
    });
    const ahead = (track: TrackBuffer): Amount => track.queue.ahead(position);
    const ends = (each: TrackBuffer[]): number[] => each.map(({ queue }) => queue.end);
    return {
      ms:
        awaited.length > 0
          ? Math.min(...awaited.map((track) => ahead(track).ms))
          : Math.max(0, ...tracks.map((track) => ahead(track).ms)),
      bytes: sumBy(tracks, (track) => ahead(track).bytes),
      isComplete: tracks.length > 0 && awaited.length === 0,
      isFull: this.limits.isFillingPaused && awaited.every(({ loader }) => loader.state === 'blocked'),
      limit: awaited.length > 0 ? Math.min(...ends(awaited)) : Math.max(...ends(tracks)),
    };
  }

  /** Returns the gap around a position in which no selected track has media, once the gap's end is known. */
  gapAt(position: number): Range | undefined {
    const gaps = this.tracks.map(({ queue, loader }) => {
      const gap = queue.gapAt(position);
      return gap?.end === Number.POSITIVE_INFINITY && !loader.hasAll ? undefined : gap;
    });
    if (!gaps.every((gap) => gap !== undefined)) return undefined;
    const end = Math.min(...gaps.map((gap) => gap.end));
    return Number.isFinite(end) ? { start: Math.max(...gaps.map((gap) => gap.start)), end } : undefined;
  }

  /** Returns how many bytes a millisecond of the buffered media takes, or -1 if the buffer is empty. */
  density(type?: TrackBuffer['type']): number {
    const tracks = this.tracks.filter((track) => (type ?? track.type) === track.type && track.queue.length > 0);
    const all = tracks.map(({ queue }) => queue.ahead(Number.NEGATIVE_INFINITY));
    return all.length > 0 ? sumBy(all, ({ bytes, ms }) => bytes / ms) : -1;
  }

  info(type: TrackBuffer['type'], position: number): BufferInfo {
    const { initialBufferingMs, highWatermarkBytes } = this.#host.settings;
    const queues = this.tracks.filter((track) => track.type === type).map(({ queue }) => queue);
    const ahead = queues.map((queue) => queue.ahead(position));
    const times = queues.flatMap((queue) => {
      const [first, last] = [queue.at(queue.decodedBy(position) + 1), queue.at(queue.next - 1)];
      return first && last ? [first.time, last.time] : [];
    });
    const bytes = sumBy(ahead, (each) => each.bytes);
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
      frames: sumBy(ahead, ({ samples }) => samples),
      isFillingPaused: this.tracks.some((track) => track.type === type && track.loader.state === 'blocked'),
    };
  }

  #updateLimits(): void {
    const { mode, source } = this.#host.settings;
    const { position, isFollowing } = this.#needs;
    const ahead = isFollowing ? [] : this.tracks.map(({ queue }) => queue.ahead(position));
    const amount = { ms: Math.max(0, ...ahead.map(({ ms }) => ms)), bytes: sumBy(ahead, ({ bytes }) => bytes) };
    this.limits.update(amount, mode === 'stream' && !source.isLive);
  }

  #mayLoad(loader: Loader): boolean {
    const { position, isFollowing, isSuspended } = this.#needs;
    if (isFollowing) return true;
    this.#updateLimits();
    const own = loader.tracks.map(({ queue }) => queue.ahead(position));
    if (own.every(({ samples }) => samples < (isSuspended ? SAMPLES_WHILE_PAUSED : 1))) return true;
    if (isSuspended) return false;
    if (!this.limits.isFillingPaused) return true;
    // A stream that lags far behind keeps loading, so that it does not starve because another has filled the buffer.
    const furthest = Math.max(...this.tracks.map(({ queue }) => queue.ahead(position).ms));
    return Math.max(...own.map(({ ms }) => ms)) < furthest / 2;
  }
}
