import { parseMoof, type Track } from '@invigil/mp4';
import { type Chunk, PLAYER_LIMITS } from './fragment.ts';
import type { Sample } from './sample.ts';

/** An encoder's clock that has strayed this far from the server's is set again. */
const MAX_DRIFT_MS = 2000;
const MAX_ORIGINS = 64;

/** Turns fragments into samples on the player's timeline. */
export class Demuxer {
  /** For each timeline, or session with sound: the time at which its decode times are zero. */
  readonly #origins = new Map<string, number>();

  /** The samples of these tracks whose bytes have come. */
  samplesOf(chunk: Chunk, tracks: readonly Track[]): Map<Track, Sample[]> {
    const { init } = chunk.session;
    const trafs = parseMoof(chunk.bytes, init, PLAYER_LIMITS, chunk.isPartial ? chunk.size : undefined).trafs;
    const lead = trafs.find(({ track }) => track.type === 'video') ?? trafs[0];
    const origin = this.#originOf(chunk, lead ? ((lead.decodeTime ?? 0) * 1000) / lead.track.timescale : 0);
    // A view would keep the bytes of the other tracks in memory.
    const copies = tracks.length < init.tracks.length;

    const found = new Map(tracks.map((track): [Track, Sample[]] => [track, []]));
    for (const { track, decodeTime = 0, runs } of trafs) {
      const samples = found.get(track);
      if (!samples) continue;
      const ms = (ticks: number): number => (ticks * 1000) / track.timescale;
      let ticks = decodeTime - track.editStart;
      for (const run of runs) {
        let offset = run.offset;
        for (const { size, duration, compositionOffset, isKeyframe } of run.samples) {
          if (offset + size > chunk.bytes.length) break;
          const data = chunk.bytes.subarray(offset, offset + size);
          samples.push({
            track,
            time: origin + ms(ticks + compositionOffset),
            decodeTime: origin + ms(ticks),
            duration: ms(duration),
            isKeyframe: isKeyframe || track.type !== 'video',
            data: copies ? new Uint8Array(data) : data,
          });
          offset += size;
          ticks += duration;
        }
      }
    }
    return found;
  }

  /** Start times jitter with the network. A picture can bear that; sound, and what is in step with it, cannot. */
  #originOf({ session, startTime }: Chunk, decodeMs: number): number {
    const stated = startTime - decodeMs;
    if (!session.timeline && session.init.tracks.every((track) => track.type !== 'audio')) return stated;
    const key = session.timeline ?? session.id;
    const known = this.#origins.get(key);
    if (known !== undefined && Math.abs(known - stated) <= MAX_DRIFT_MS) return known;
    if (this.#origins.size >= MAX_ORIGINS) this.#origins.clear();
    this.#origins.set(key, stated);
    return stated;
  }
}
