import type { Cancel } from '@invigil/primitives';
import type { InvigilError } from '@invigil/protocol';

export interface SessionOptions {
  /** The stream's name, such as `screen`, `screen-2` or `camera`. */
  stream: string;
  /** The init segment: `ftyp` and `moov`. */
  init: Uint8Array;
  /** Whether you answer `keyframe` events. Defaults to true. */
  canKeyframe?: boolean;
  /** Names the stream of which this is another rendition. An alternate is shown live, but is not recorded. */
  alternateOf?: string;
  /** Sessions with the same `timeline` count their decode times from the same instant. */
  timeline?: string;
  tags?: Record<string, string>;
}

export interface SessionEvents {
  /** Encode the next frame as a keyframe. */
  keyframe: undefined;
  /** This many fragments are now stored. */
  stored: number;
  /** The session takes no more fragments. */
  error: InvigilError;
}

/** One run of one stream's encoder. */
export interface Session {
  readonly id: string;
  on<Name extends keyof SessionEvents>(name: Name, listener: (event: SessionEvents[Name]) => void): Cancel;
  /**
   * Sends a fragment that began `ageMs` ago, and keeps it until it is stored.
   * Throws if the session has ended, or if the Sentinel has no room for it.
   */
  send(fragment: Uint8Array, ageMs?: number): void;
  /** Resolves when every fragment is stored. */
  close(): Promise<void>;
}
