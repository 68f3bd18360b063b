import type { Track } from '@invigil/mp4';

/** One frame of video or audio. Times are milliseconds on the player's timeline. */
export interface Sample {
  /** The same object for all samples of one track of one session. */
  readonly track: Track;
  /** When it is shown. */
  readonly time: number;
  /** Differs from `time` only in video whose frames are reordered. */
  readonly decodeTime: number;
  /** As its bytes declare. At a variable rate a picture stays for longer. */
  readonly duration: number;
  readonly isKeyframe: boolean;
  readonly data: Uint8Array;
}

/** From `start` up to `end`. */
export interface Range {
  start: number;
  end: number;
}
