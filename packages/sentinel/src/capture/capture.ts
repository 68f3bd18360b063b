import type { Clock } from '@invigil/primitives';
import type { StreamOptions, StreamWriter } from '../delivery/stream-writer.ts';

/** Turns one track into fragments. */
export interface Capture {
  /** How long the picture has been black. */
  readonly blackMs: number;
  /** Why the track yields no fragments, once the failure has lasted a while. The capture keeps trying. */
  readonly fault: string | undefined;
  /** The owner must call this about once a second. */
  tick(): void;
  /** Sends the frames that are still in the encoders, and then closes the sessions. */
  finish(): Promise<void>;
  /** Closes the sessions without waiting for the encoders. */
  stop(): void;
}

/** What all the captures of one Sentinel share. */
export interface CaptureHost {
  readonly clock: Clock;
  /** The instant from which every stream counts its decode times. */
  readonly origin: number;
  /** Returns the highest frame rate that is allowed at the moment. */
  fps(): number;
  openStream(options: StreamOptions): StreamWriter;
}

/** An encoder that holds frames for this long has hung. */
export const STALL_MS = 10_000;
