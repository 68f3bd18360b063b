import type { Track } from '@invigil/mp4';

/** One frame of video or audio. Times are milliseconds on the player's timeline. */
export interface Sample {
  /** All samples of one track of one session share this object. */
  readonly track: Track;
  /** The time at which the sample is shown. */
  readonly time: number;
  /** Differs from `time` only in video whose frames are reordered. */
  readonly decodeTime: number;
  /** The duration that the MP4 declares. At a variable frame rate, a picture can stay on screen for longer. */
  readonly duration: number;
  readonly isKeyframe: boolean;
  readonly data: Uint8Array;
}

/** A stretch of time or of bytes, from `start` up to `end`. */
export interface Range {
  start: number;
  end: number;
}
