import type { Clock } from '@invigil/primitives';
import type { Outlet, StreamOptions } from '../delivery/stream-writer.ts';

/** Turns one track into fragments. */
export interface Capture {
  /** For how long it has seen only black. */
  readonly blackMs: number;
  /** Why it yields nothing, once that has lasted. It keeps trying. */
  readonly fault: string | undefined;
  /** To be called about once a second. */
  tick(): void;
  /** Sends what its encoders hold, and closes its sessions. */
  finish(): Promise<void>;
  /** Closes its sessions at once. */
  stop(): void;
}

/** What all the captures of one Sentinel share. */
export interface CaptureHost {
  readonly clock: Clock;
  /** The instant from which every stream counts its decode times. */
  readonly origin: number;
  /** The highest frame rate, for now. */
  fps(): number;
  outlet(options: StreamOptions): Outlet;
}

/** An encoder that holds frames for this long has hung. */
export const STALL_MS = 10_000;
