import type { SessionOptions } from './session.ts';

export interface BacklogFragment {
  media: Uint8Array;
  /** When the fragment began, on the Sentinel's clock. */
  beganAt: number;
}

/** The part of one session that an earlier page did not deliver. */
export interface BacklogSession {
  id: string;
  options: SessionOptions;
  /** How many fragments the server has stored. */
  stored: number;
  /** The fragments that follow the stored ones, without a gap. */
  fragments: BacklogFragment[];
}

/**
 * Saves the fragments that the server has not stored yet, so that they survive a reload. Sending never waits for it.
 */
export interface BacklogStore {
  begin(session: string, options: SessionOptions): void;
  keep(session: string, sequence: number, fragment: BacklogFragment): void;
  /** Deletes the fragments below `next`, which the server has stored. */
  release(session: string, next: number): void;
  forget(session: string): void;
}
