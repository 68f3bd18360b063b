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

/** A room that was set up ahead, which students can join by its code. */
export interface Exam {
  room: string;
  title: string;
  code: string;
  streams: ExtraStream[];
  /** Shown to students before they share. */
  notice: string;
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
