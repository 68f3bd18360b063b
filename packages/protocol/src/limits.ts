import { KIB, MIB } from '@invigil/primitives';

export interface MediaLimits {
  maxFragmentBytes: number;
  maxInitBytes: number;
  maxSamples: number;
  maxBoxDepth: number;
}

/** Each limit is a setting. docs/reference/settings.md says what it bounds, and what happens past it. */
export interface Limits extends MediaLimits {
  maxControlBytes: number;
  maxClients: number;
  maxSessions: number;
  maxJoins: number;
  maxWindowBytes: number;
  maxBytesPerSecond: number;
  maxFragmentsPerSecond: number;
  maxSessionQueueBytes: number;
  maxQueueBytes: number;
  helloTimeoutMs: number;
  sentinelTimeoutMs: number;
  proctorTimeoutMs: number;
  uploadTimeoutMs: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  maxFragmentBytes: 16 * MIB,
  maxInitBytes: 256 * KIB,
  maxSamples: 10_000,
  maxBoxDepth: 16,
  maxControlBytes: 512 * KIB,
  maxClients: 10_000,
  maxSessions: 16,
  maxJoins: 1000,
  maxWindowBytes: 32 * MIB,
  maxBytesPerSecond: 8 * MIB,
  maxFragmentsPerSecond: 2000,
  maxSessionQueueBytes: 64 * MIB,
  maxQueueBytes: 512 * MIB,
  helloTimeoutMs: 5000,
  sentinelTimeoutMs: 10_000,
  proctorTimeoutMs: 30_000,
  uploadTimeoutMs: 60_000,
};

export const MIN_FPS = 0.2;
export const MAX_FPS = 5;

/** The WebSocket close code with which a node that is stopping asks its client to reconnect. */
export const CLOSE_RECONNECT = 1012;
