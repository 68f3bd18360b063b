import type { Alert } from '@invigil/protocol';

export type Source = 'screen' | 'screen-2' | 'camera' | 'microphone';

/**
 * - `starting`: it waits for its turn among the tabs, and reads the backlog.
 * - `open`: it can capture.
 * - `ended`: the exam is over.
 * - `displaced`: another tab or computer is this Sentinel.
 * - `stopped`: `stop` was called, or `error` says why it cannot go on.
 */
export type SharingPhase = 'starting' | 'open' | 'ended' | 'displaced' | 'stopped';

export interface SharingStatus {
  phase: SharingPhase;
  /** It has delivered all that it will, and holds nothing any more. */
  isDone: boolean;
  isConnected: boolean;
  /** What is being captured. */
  sources: Source[];
  /** What Proctors are told. */
  alerts: Alert[];
  /** The uplink is holding the frame rate down. */
  isSlowed: boolean;
  unstoredBytes: number;
  /** What was given up, because the backlog was full or the server refused it. */
  lostBytes: number;
  /** Why something that is captured yields nothing. It keeps trying. */
  captureFault?: string;
  /** Why the backlog might not survive a reload. */
  storageFault?: string;
  /** What has stopped it. */
  error?: Error;
}

/** What is known of one source that is being captured. */
export interface Observed {
  /** `monitor`, `window` or `browser`. Not every browser says. */
  surface?: string;
  /** Tells monitors apart, where the browser does. */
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

/** Longer than a screen goes dark between two modes or slides. */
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
