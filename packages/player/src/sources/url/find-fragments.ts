// A file has no index that can be relied on, so a seek scans its bytes for fragments.

import { type Init, parseMoof } from '@invigil/mp4';
import { concat, KIB, viewOf } from '@invigil/primitives';
import { InvigilError } from '@invigil/protocol';
import { sumBy } from 'es-toolkit/math';
import { PLAYER_LIMITS } from '../../media/fragment.ts';

/** A fragment that was found. Times are on the file's own timeline. */
export interface FoundFragment {
  offset: number;
  startTime: number;
  duration: number;
  isJoin: boolean;
}

const MOOF = 0x6d6f_6f66;
const MFHD = 0x6d66_6864;
const MAX_MOOF_BYTES = 4096 * KIB;

/**
 * Yields the fragments in a body that may begin at any byte. The search ends at a fragment without a `tfdt`, whose time
 * cannot be known.
 */
export async function* findFragments(
  body: AsyncIterable<Uint8Array>,
  start: number,
  init: Init,
): AsyncGenerator<FoundFragment> {
  let [bytes, offset]: [Uint8Array, number] = [new Uint8Array(0), start];
  for await (const part of body) {
    bytes = concat([bytes, part]);
    const view = viewOf(bytes);
    let at = 0;
    for (; at + 16 <= bytes.length; at++) {
      if (view.getUint32(at + 4) !== MOOF || view.getUint32(at + 12) !== MFHD || view.getUint32(at) > MAX_MOOF_BYTES)
        continue;
      const mdat = at + view.getUint32(at);
      if (mdat + 16 > bytes.length) break;
      const size = view.getUint32(mdat) === 1 ? Number(view.getBigUint64(mdat + 8)) : view.getUint32(mdat);
      const found = tryTimesOf(bytes.subarray(at, Math.min(bytes.length, mdat + size)), mdat - at + size, init);
      if (found === 'unplaced') return;
      if (found) yield { ...found, offset: offset + at };
    }
    bytes = bytes.subarray(at);
    offset += at;
  }
}

/** Returns `undefined` if the bytes only looked like a fragment. */
function tryTimesOf(
  bytes: Uint8Array,
  size: number,
  init: Init,
): Omit<FoundFragment, 'offset'> | 'unplaced' | undefined {
  try {
    return timesOf(bytes, size, init) ?? 'unplaced';
  } catch (error) {
    if (error instanceof InvigilError) return undefined;
    throw error;
  }
}

/**
 * Reads a fragment's times from its `moof`, so its `mdat` may be cut short. Returns `undefined` if it has no `tfdt`.
 */
export function timesOf(bytes: Uint8Array, size: number, init: Init): Omit<FoundFragment, 'offset'> | undefined {
  const { trafs } = parseMoof(bytes, init, PLAYER_LIMITS, size);
  const lead = trafs.find(({ track }) => track.type === 'video') ?? trafs[0];
  if (lead?.decodeTime === undefined) return undefined;
  const samples = lead.runs.flatMap((run) => run.samples);
  const ms = (ticks: number): number => (ticks * 1000) / lead.track.timescale;
  const hasVideo = init.tracks.some(({ type }) => type === 'video');
  return {
    startTime: ms(lead.decodeTime),
    duration: ms(sumBy(samples, ({ duration }) => duration)),
    isJoin: !hasVideo || (lead.track.type === 'video' && samples[0]?.isKeyframe === true),
  };
}
