import type { Alert } from '@invigil/protocol';

export type Source = 'screen' | 'screen-2' | 'camera' | 'microphone';

/**
 * - `starting`: the page waits for other tabs to let go, and reads the backlog.
 * - `open`: sources can be shared.
 * - `ended`: the exam is over.
 * - `displaced`: another tab or computer has taken over as this Sentinel.
 * - `stopped`: `stop` was called, or `error` says why sharing cannot go on.
 */
export type SharingPhase = 'starting' | 'open' | 'ended' | 'displaced' | 'stopped';

export interface SharingStatus {
  phase: SharingPhase;
  /** Delivery is over and the connection is closed, so the page may be closed. */
  isDone: boolean;
  isConnected: boolean;
  /** The sources that are being captured. */
  sources: Source[];
  /** The alerts that Proctors are shown. */
  alerts: Alert[];
  /** The uplink is holding the frame rate down. */
  isSlowed: boolean;
  unstoredBytes: number;
  /** The number of bytes that were dropped, because the backlog was full or the server refused them. */
  lostBytes: number;
  /** Why a captured source yields no fragments. The capture keeps trying. */
  captureFault?: string;
  /** Why the backlog might not survive a reload. */
  storageFault?: string;
  /** The error that stopped the sharing. */
  error?: Error;
}

/** What is known of one source that is being captured. */
export interface Observed {
  /** The kind of surface that is shared: `monitor`, `window` or `browser`. Not every browser reports it. */
  surface?: string;
  /** The id of the monitor, in browsers that report one. */
  device?: string;
  blackMs: number;
  fault?: string;
}

export interface Situation {
  wanted: readonly Source[];
  captured: Partial<Record<Source, Observed>>;
  hasSeveralMonitors: boolean;
  /** The age of the oldest fragment that is not stored. */
  unstoredMs: number;
}

/** A screen may go dark briefly between display modes or slides, so it must stay black this long to raise an alert. */
const BLACK_MS = 3000;
const BEHIND_MS = 30_000;

export function alertsOf({ wanted, captured, hasSeveralMonitors, unstoredMs }: Situation): Alert[] {
  const { screen, 'screen-2': second } = captured;
  const works = (source: Source): boolean => captured[source] !== undefined && !captured[source].fault;
  const screens = [screen, second].filter((each) => each !== undefined);
  const hasSecond = works('screen-2') && !(second?.device && second.device === screen?.device);
  const devices = wanted.filter((source) => source === 'camera' || source === 'microphone');
  const conditions: Array<[Alert, boolean]> = [
    ['not_sharing', !works('screen')],
    ['not_whole_screen', screens.some(({ surface = 'monitor' }) => surface !== 'monitor')],
    ['monitor_not_shared', works('screen') && hasSeveralMonitors && !hasSecond],
    ['black_frames', screens.some(({ blackMs }) => blackMs >= BLACK_MS)],
    ['stream_missing', works('screen') && !devices.every(works)],
    ['recording_behind', unstoredMs > BEHIND_MS],
  ];
  return conditions.filter(([, holds]) => holds).map(([alert]) => alert);
}
