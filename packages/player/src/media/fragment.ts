import type { Init } from '@invigil/mp4';
import { MIB } from '@invigil/primitives';
import { DEFAULT_LIMITS, type MediaLimits } from '@invigil/protocol';

/**
 * The limits are wider than a server's, because a file from elsewhere can have far longer fragments than a Sentinel's.
 */
export const PLAYER_LIMITS: MediaLimits = { ...DEFAULT_LIMITS, maxFragmentBytes: 128 * MIB, maxSamples: 200_000 };

/** One run of an encoder. A source uses the same object for a session, whether it is read live or from the archive. */
export interface MediaSession {
  readonly id: string;
  readonly init: Init;
  readonly timeline?: string;
}

/** Where a fragment lies in its stream. */
export interface FragmentInfo {
  readonly session: MediaSession;
  readonly sequence: number;
  readonly startTime: number;
  readonly duration: number;
  readonly isJoin: boolean;
  /** The fragment's position among the stream's bytes. */
  readonly offset: number;
  readonly size: number;
}

export interface Fragment extends FragmentInfo {
  readonly bytes: Uint8Array;
  /** True while the fragment is still arriving. It will be delivered again with more of its bytes. */
  readonly isPartial?: boolean;
}

export function endOf({ startTime, duration }: Pick<FragmentInfo, 'startTime' | 'duration'>): number {
  return startTime + duration;
}

export function infoOf({ session, sequence, startTime, duration, isJoin, offset, size }: FragmentInfo): FragmentInfo {
  return { session, sequence, startTime, duration, isJoin, offset, size };
}
