import type { BufferingMode, BufferingQuery } from '../reports.ts';

/** The part of a player that a strategy can read and change. */
export interface BufferControls {
  /** Returns the state of buffering, with ranges in milliseconds. */
  query(): BufferingQuery;
  /** Returns the milliseconds to the end at the present speed, or -1 if the end is not known. */
  playTimeLeft(): number;
  /** Multiplies what has to be buffered before playback goes on. */
  enlarge(factor: number): void;
}

/** Decides when playback resumes after it has stopped to buffer. A strategy never overrides the viewer's own pause. */
export interface BufferingStrategy {
  /** If this is set, a player in any other mode refuses the strategy. */
  readonly mode?: BufferingMode;
  /** The least time between two calls of `mayPlay`. By default it is called whenever something changes. */
  readonly pollMs?: number;
  mayPlay(buffer: BufferControls): boolean;
  /** Called when playback has run out of media. */
  ranDry?(buffer: BufferControls): void;
}
