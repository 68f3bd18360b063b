/** What an exam can ask for besides the screen. */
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

/** A room that was set up ahead, which students can join by its code. */
export interface Exam {
  room: string;
  title: string;
  code: string;
  streams: ExtraStream[];
  /** Shown to students before they share. */
  notice: string;
  /** Without it, the server's setting holds. */
  retentionDays?: Retention | undefined;
  createdAt: number;
  endedAt?: number;
}

/** A seat on an exam's roster. */
export interface Student {
  sentinel: string;
  name: string;
}

/** What a student is told before sharing. */
export interface Terms extends Pick<Exam, 'room' | 'title' | 'streams' | 'notice'> {
  hasRoster: boolean;
  /** The exam's, or else the server's. Only a page that could not ask is without it. */
  retentionDays?: Retention;
}

/** A Proctor's mark on one student at one moment. */
export interface Marker {
  id: string;
  sentinel: string;
  time: number;
  note: string;
  /** Who made it. */
  by: string;
  /** Higher at each change. */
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

/** Somebody, as their token has it. */
export interface Person {
  sub: string;
  name?: string | undefined;
  role: string;
}

/** One thing that one person did in a room, any number of times within an hour from `time`. */
export interface AccessEntry {
  id: string;
  time: number;
  action: AccessAction;
  by: Person;
  /** Whom it concerned. Without it, anybody in the room. */
  sentinels?: string[] | undefined;
}

/** All that is known of a room that is gone. */
export interface Deletion {
  /** Of the room's id, which may itself say something of its students. */
  digest: string;
  time: number;
  /** Without it, the room expired. */
  by?: Person | undefined;
}

/** The one rule for both what students are told and what is done. */
export function retentionOf(exam: Pick<Exam, 'retentionDays'> | undefined, setting: number | undefined): Retention {
  return exam?.retentionDays ?? setting ?? 'forever';
}
