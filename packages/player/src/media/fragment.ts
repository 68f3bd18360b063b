import type { Init } from '@invigil/mp4';
import { MIB } from '@invigil/primitives';
import { DEFAULT_LIMITS, type MediaLimits } from '@invigil/protocol';

/** A file from elsewhere can have far longer fragments than a Sentinel's. */
export const PLAYER_LIMITS: MediaLimits = { ...DEFAULT_LIMITS, maxFragmentBytes: 128 * MIB, maxSamples: 200_000 };

/** One run of an encoder. A source has one such object for it, wherever its fragments come from. */
export interface MediaSession {
  readonly id: string;
  readonly init: Init;
  readonly timeline?: string;
}

/** Where a fragment lies in its stream. */
export interface ChunkInfo {
  readonly session: MediaSession;
  readonly sequence: number;
  readonly startTime: number;
  readonly duration: number;
  readonly isJoin: boolean;
  /** Its place among the stream's bytes. */
  readonly offset: number;
  readonly size: number;
}

/** A fragment. */
export interface Chunk extends ChunkInfo {
  readonly bytes: Uint8Array;
  /** It is still arriving, and will come again with more of its bytes. */
  readonly isPartial?: boolean;
}

export function endOf({ startTime, duration }: Pick<ChunkInfo, 'startTime' | 'duration'>): number {
  return startTime + duration;
}

export function infoOf({ session, sequence, startTime, duration, isJoin, offset, size }: ChunkInfo): ChunkInfo {
  return { session, sequence, startTime, duration, isJoin, offset, size };
}
