/** The streams that an exam can ask for besides the screen. */
export const EXTRA_STREAMS = ['screen-2', 'camera', 'microphone'] as const;
export type ExtraStream = (typeof EXTRA_STREAMS)[number];

export const ALERTS = [
  'not_sharing',
  'not_whole_screen',
  'monitor_not_shared',
  'black_frames',
  'stream_missing',
  'recording_behind',
] as const;
export type Alert = (typeof ALERTS)[number];

/** How many days a room is kept after its last activity. */
export type Retention = number | 'forever';
export const MAX_RETENTION_DAYS = 36_500;

/** A Proctor's mark on one student at one moment. */
export interface Marker {
  id: string;
  sentinel: string;
  time: number;
  note: string;
  /** The name of the person who set the marker. */
  by: string;
  /** This number grows with each change. */
  version: number;
  removed?: boolean;
}

export const ACCESS_ACTIONS = [
  'watched',
  'replayed',
  'exported',
  'exported_markers',
  'exported_absences',
  'removed_marker',
] as const;
export type AccessAction = (typeof ACCESS_ACTIONS)[number];

/** How long a room is kept. The student's page and the archive both use this rule, so that they always agree. */
export function retentionOf(exam: { retentionDays?: Retention } | undefined, setting: number | undefined): Retention {
  return exam?.retentionDays ?? setting ?? 'forever';
}
