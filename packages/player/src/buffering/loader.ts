import type { Track } from '@invigil/mp4';
import type { Demuxer } from '../media/demuxer.ts';
import { type Chunk, type ChunkInfo, infoOf } from '../media/fragment.ts';
import { SampleQueue } from '../media/sample-queue.ts';
import { persistently } from '../sources/http/retries.ts';
import { Signal } from '../sources/notifier.ts';
import { CAUGHT_UP, type Origin, type OriginHost } from '../sources/source.ts';

/** A track that is to be played. */
export interface Choice {
  /** That of its stream, or of its track in a container. */
  id: string;
  stream: string;
  type: 'video' | 'audio';
}

/** A selected track, with its samples. */
export interface Lane extends Choice {
  readonly queue: SampleQueue;
  readonly loader: Loader;
  /** When its newest fragment starts. */
  newest: number;
  /** It was selected during play and has not yet reached the position, so nothing waits for it. */
  isJoining: boolean;
  /** It has reached the position. What comes before that is decoded, and must not be seen as it loads. */
  isShown: boolean;
}

/** It has what there is to show at a position. */
export function hasReached({ queue, loader }: Lane, position: number): boolean {
  return queue.end > position || loader.hasAll;
}

export interface LoaderHost extends OriginHost {
  readonly origin: Origin;
  readonly demuxer: Demuxer;
  mayLoad(loader: Loader): boolean;
}

/** Reads one stream from a position on, into the lanes of its selected tracks. */
export class Loader {
  lanes: Lane[];
  /** `caught-up` has all that there is for now. */
  state: 'loading' | 'blocked' | 'caught-up' | 'ended' = 'loading';
  last: ChunkInfo | undefined;
  readonly #host: LoaderHost;
  readonly #stopped = new AbortController();
  readonly #unblocked = new Signal();
  /** Samples that were taken from a fragment while it was still arriving. */
  readonly #taken = new Map<Lane, number>();

  #needsJoin = false;

  constructor(stream: string, choices: Choice[], from: number | 'live', isJoining: boolean, host: LoaderHost) {
    this.#host = host;
    const newest = Number.NEGATIVE_INFINITY;
    this.lanes = choices.map((choice) => ({
      ...choice,
      queue: new SampleQueue(),
      loader: this,
      newest,
      isJoining,
      isShown: false,
    }));
    // It must not report back before its host knows of it.
    queueMicrotask(() => void this.#run(stream, from));
  }

  /** There is no more, for now or for good. */
  get hasAll(): boolean {
    return this.state === 'caught-up' || this.state === 'ended';
  }

  /** Has it ask again whether it may load. */
  wake(): void {
    if (this.state !== 'blocked' || !this.#host.mayLoad(this)) return;
    this.state = 'loading';
    this.#unblocked.raise();
  }

  stop(): void {
    this.#stopped.abort();
  }

  async #run(stream: string, from: number | 'live'): Promise<void> {
    const { signal } = this.#stopped;
    const host = this.#host;
    try {
      signal.throwIfAborted();
      for await (const item of persistently(host.origin, stream, from, signal, host)) {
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
    for (const { queue } of this.lanes) queue.isEnded = true;
    host.changed();
  }

  /** What follows a damaged fragment cannot be decoded either, up to the next join fragment. */
  #takeUnlessDamaged(chunk: Chunk): void {
    if (this.#needsJoin && !chunk.isJoin) return;
    try {
      this.#take(chunk);
      this.#needsJoin = false;
    } catch (error) {
      this.#needsJoin = true;
      this.#host.failed(error);
    }
  }

  #take(chunk: Chunk): void {
    const tracks = new Map(this.lanes.map((lane) => [lane, trackFor(lane, chunk.session.init.tracks)]));
    const found = this.#host.demuxer.samplesOf(
      chunk,
      [...tracks.values()].flatMap((track) => track ?? []),
    );
    for (const [lane, track] of tracks) {
      const samples = (track && found.get(track)) ?? [];
      const taken = this.#taken.get(lane) ?? 0;
      for (const sample of samples.slice(taken)) lane.queue.push(sample);
      this.#taken.set(lane, chunk.isPartial ? Math.max(taken, samples.length) : 0);
      if (lane.queue.length > 0) lane.newest = samples[0]?.time ?? lane.newest;
    }
    this.last = infoOf(chunk);
  }
}

/** A later session of the stream may number its tracks differently. */
function trackFor({ id, stream, type }: Choice, tracks: readonly Track[]): Track | undefined {
  const alike = tracks.filter((track) => track.type === type);
  return alike.find((track) => id === `${stream}/${track.id}`) ?? alike[0];
}
