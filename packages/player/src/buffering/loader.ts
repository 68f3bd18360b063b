import type { Track } from '@invigil/mp4';
import type { Demuxer } from '../media/demuxer.ts';
import { type Fragment, type FragmentInfo, infoOf } from '../media/fragment.ts';
import { SampleQueue } from '../media/sample-queue.ts';
import type { Settings } from '../options.ts';
import { readWithRetries } from '../sources/http/retries.ts';
import { Notifier } from '../sources/notifier.ts';
import { CAUGHT_UP, type SourceHost, type SourceReader } from '../sources/source.ts';

/** A track that is to be played. */
export interface SelectedTrack {
  /** The id of the stream, or of the track if the stream is a container. */
  id: string;
  stream: string;
  type: 'video' | 'audio';
}

/** A selected track with its buffered samples. */
export interface TrackBuffer extends SelectedTrack {
  readonly queue: SampleQueue;
  readonly loader: Loader;
  /** The start time of the newest fragment. */
  newest: number;
  /**
   * True while a track that was selected during play has not yet reached the position. Playback does not wait for it.
   */
  isSwitchingIn: boolean;
  /**
   * True once the track has reached the position. Until then displays get none of it, or earlier frames would flash by.
   */
  isShown: boolean;
}

/** Returns whether the track has loaded all that it can show at a position. */
export function hasReached({ queue, loader }: TrackBuffer, position: number): boolean {
  return queue.end > position || loader.hasAll;
}

export interface LoaderHost extends SourceHost {
  readonly settings: Settings;
  readonly reader: SourceReader;
  readonly demuxer: Demuxer;
  mayLoad(loader: Loader): boolean;
}

/** Reads one stream from a position onwards, into the buffers of its selected tracks. */
export class Loader {
  tracks: TrackBuffer[];
  /** A loader is `blocked` while filling is paused, and `caught-up` while the source has no more for now. */
  state: 'loading' | 'blocked' | 'caught-up' | 'ended' = 'loading';
  last: FragmentInfo | undefined;
  readonly #host: LoaderHost;
  readonly #stopped = new AbortController();
  readonly #unblocked = new Notifier();
  /** Counts, for each track, the samples already taken from a fragment that is still arriving. */
  readonly #taken = new Map<TrackBuffer, number>();

  #needsJoin = false;

  constructor(
    stream: string,
    selectedTracks: SelectedTrack[],
    from: number | 'live',
    isSwitchingIn: boolean,
    host: LoaderHost,
  ) {
    this.#host = host;
    const newest = Number.NEGATIVE_INFINITY;
    this.tracks = selectedTracks.map((selectedTrack) => ({
      ...selectedTrack,
      queue: new SampleQueue(),
      loader: this,
      newest,
      isSwitchingIn,
      isShown: false,
    }));
    // Loading starts later, so that the host has stored this loader before the loader calls it.
    queueMicrotask(() => void this.#run(stream, from));
  }

  /** True when the source has no more to load, for now or for good. */
  get hasAll(): boolean {
    return this.state === 'caught-up' || this.state === 'ended';
  }

  /** Resumes a blocked loader if the host now allows it to load. */
  wake(): void {
    if (this.state !== 'blocked' || !this.#host.mayLoad(this)) return;
    this.state = 'loading';
    this.#unblocked.notify();
  }

  stop(): void {
    this.#stopped.abort();
  }

  async #run(stream: string, from: number | 'live'): Promise<void> {
    const { signal } = this.#stopped;
    const host = this.#host;
    try {
      signal.throwIfAborted();
      for await (const item of readWithRetries(host.reader, stream, from, signal, host)) {
        signal.throwIfAborted();
        if (item === CAUGHT_UP) this.state = 'caught-up';
        else this.#takeUnlessDamaged(item);
        const blocks = !host.mayLoad(this);
        if (blocks) this.state = 'blocked';
        const unblocked = blocks && this.#unblocked.next(signal);
        host.changed();
        await unblocked;
      }
    } catch (error) {
      if (signal.aborted) return;
      host.failed(error);
    }
    this.state = 'ended';
    for (const { queue } of this.tracks) queue.isEnded = true;
    host.changed();
  }

  /**
   * Buffers a fragment. After a damaged one, fragments are dropped up to the next join fragment, since they cannot be
   * decoded.
   */
  #takeUnlessDamaged(fragment: Fragment): void {
    if (this.#needsJoin && !fragment.isJoin) return;
    try {
      this.#take(fragment);
      this.#needsJoin = false;
    } catch (error) {
      this.#needsJoin = true;
      this.#host.failed(error);
    }
  }

  #take(fragment: Fragment): void {
    const mp4Tracks = new Map(this.tracks.map((track) => [track, mp4TrackFor(track, fragment.session.init.tracks)]));
    const found = this.#host.demuxer.samplesOf(
      fragment,
      [...mp4Tracks.values()].flatMap((mp4Track) => mp4Track ?? []),
    );
    for (const [track, mp4Track] of mp4Tracks) {
      const samples = (mp4Track && found.get(mp4Track)) ?? [];
      const taken = this.#taken.get(track) ?? 0;
      for (const sample of samples.slice(taken)) track.queue.push(sample);
      this.#taken.set(track, fragment.isPartial ? Math.max(taken, samples.length) : 0);
      if (track.queue.length > 0) track.newest = samples[0]?.time ?? track.newest;
    }
    this.last = infoOf(fragment);
  }
}

/** Finds the MP4 track by its id, or else by its type, because a later session may number its tracks differently. */
function mp4TrackFor({ id, stream, type }: SelectedTrack, mp4Tracks: readonly Track[]): Track | undefined {
  const alike = mp4Tracks.filter((mp4Track) => mp4Track.type === type);
  return alike.find((mp4Track) => id === `${stream}/${mp4Track.id}`) ?? alike[0];
}
