import type { SessionOptions } from './outgoing-session.ts';

export interface KeptFragment {
  media: Uint8Array;
  /** On the Sentinel's clock. */
  beganAt: number;
}

/** What an earlier run had not delivered of one session. */
export interface KeptSession {
  id: string;
  options: SessionOptions;
  /** How many fragments the server has stored. */
  stored: number;
  /** Those that follow, without a gap. */
  fragments: KeptFragment[];
}

/** A copy, which outlasts the Sentinel, of what the server has not stored yet. Sending never waits for it. */
export interface Keeper {
  begin(session: string, options: SessionOptions): void;
  keep(session: string, sequence: number, fragment: KeptFragment): void;
  /** The server has stored all below `next`. */
  release(session: string, next: number): void;
  forget(session: string): void;
}
