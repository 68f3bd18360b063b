// The player exports these types, so they are plain interfaces that need no zod. schemas.ts is checked against them.
import type { Alert } from './exam.ts';

/** Names one Sentinel. */
export interface Target {
  room: string;
  sentinel: string;
}

export interface Presence {
  sentinel: string;
  name: string;
  online: boolean;
  /** When the Sentinel came online or went offline. */
  since: number;
  /** What is wrong with the Sentinel's sharing, if anything. */
  alerts?: Alert[];
}
