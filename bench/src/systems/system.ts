// What a load needs from a system under test, whichever protocol that speaks.
import type { Sender, Stream, Student } from '../load/student.ts';
import type { Processes } from './processes.ts';

export interface Viewer {
  join(stream: Stream): void;
  /** Replaces the stream that is watched of a joined student. Only Invigil has this. */
  select?(stream: Stream): void;
  close(): void;
}

export type OnFrame = (stream: Stream, sequence: number) => void;

export interface System {
  processes: Processes;
  /** How long the system keeps frames in memory, if it does. Its memory is full only after that time. */
  windowMs?: number;
  sender(student: Student, streams: Stream[]): Promise<Sender>;
  /** Makes the connections that joining these streams will need. */
  viewer(room: string, streams: Stream[], onFrame: OnFrame): Promise<Viewer>;
  /** Tells whether every byte of these students' screens is stored. Only a system that records has this. */
  isRecorded?(room: string, students: Student[]): Promise<boolean> | boolean;
  /** Whether its viewers have `select`. */
  canSelect?: boolean;
  /** Starts an edge that holds no room yet. Only a cluster has this. */
  startColdEdge?(): Promise<Pick<System, 'viewer'> & { stop(): void }>;
}
