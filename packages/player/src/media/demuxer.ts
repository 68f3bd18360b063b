import { parseMoof, type Track } from '@invigil/mp4';
import { type Fragment, PLAYER_LIMITS } from './fragment.ts';
import type { Sample } from './sample.ts';

/** When an encoder's clock has drifted this far from the server's, the two are aligned again. */
const MAX_DRIFT_MS = 2000;
const MAX_ORIGINS = 64;

/** Turns fragments into samples on the player's timeline. */
export class Demuxer {
  /** Maps each shared timeline, or session with audio, to the player's time at which its decode times are zero. */
  readonly #origins = new Map<string, number>();

  /** Returns the samples of these tracks. Of a partial fragment, it returns only those whose bytes have arrived. */
  samplesOf(fragment: Fragment, tracks: readonly Track[]): Map<Track, Sample[]> {
    const { init } = fragment.session;
    const trafs = parseMoof(fragment.bytes, init, PLAYER_LIMITS, fragment.isPartial ? fragment.size : undefined).trafs;
    const lead = trafs.find(({ track }) => track.type === 'video') ?? trafs[0];
    const origin = this.#originOf(fragment, lead ? ((lead.decodeTime ?? 0) * 1000) / lead.track.timescale : 0);
    // Samples are copied if some tracks are not selected, because a view would keep those tracks' bytes in memory.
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
          if (offset + size > fragment.bytes.length) break;
          const data = fragment.bytes.subarray(offset, offset + size);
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

  /**
   * Returns the player's time at which a fragment's decode times are zero. Stated start times jitter with the network.
   * Video alone tolerates that, but audio and whatever shares its timeline need a fixed origin.
   */
  #originOf({ session, startTime }: Fragment, decodeMs: number): number {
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
