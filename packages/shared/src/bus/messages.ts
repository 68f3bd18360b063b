// What services tell and ask each other.
import type { EndReason, Presence } from '@invigil/protocol';
import type { Fact } from '../registry/fact.ts';
import type { LiveEntry, SessionEntry } from '../registry/registry.ts';
import type { SessionInfo } from '../session.ts';
import type { Fragment } from '../window/fragment.ts';

export interface SessionState {
  info: SessionInfo;
  /** Higher at each open, so that the late word of an earlier one can be ignored. */
  epoch: number;
  status: 'live' | EndReason;
  /** The sequence that follows the newest fragment. */
  next: number;
  /** Only while it is live. */
  init?: Uint8Array;
}

export type RoomEvent =
  | { kind: 'presence'; presence: Presence }
  | { kind: 'session'; state: SessionState }
  | { kind: 'fragment'; sentinel: string; session: string; fragment: Fragment };

/** What has happened in one room on one ingest. With no events, it only renews that ingest's lease. */
export interface RoomUpdate {
  room: string;
  ingest: string;
  /** Counts up by one, so that an edge can tell when it has missed an update. */
  serial: number;
  /** The events describe every Sentinel and session that the ingest has in the room. */
  isComplete: boolean;
  events: RoomEvent[];
}

/** An ingest sends an update this often even when nothing happens. */
export const LEASE_RENEWAL_MS = 2000;

/** For whichever ingest holds the Sentinel. */
export type Order = { sentinel: string } & (
  | { kind: 'keyframe'; session: string }
  | { kind: 'fps'; fps: number }
  /** A session was opened. `stream` is the one that it went live on, if it did. */
  | { kind: 'opened'; session: string; epoch: number; stream?: string }
);

export interface WindowPage {
  fragments: Fragment[];
  hasMore: boolean;
}

/** What an ingest can be asked. */
export interface IngestPeer {
  /** Publishes a complete update of the room before it answers. */
  announce(room: string): Promise<void>;
  window(room: string, sentinel: string, session: string, from: number): Promise<WindowPage>;
  /** What it knows of a session and of its stream, for when the registry knows nothing. */
  recall(info: SessionInfo): Promise<{ entry?: SessionEntry; live?: LiveEntry }>;
  /** Who is connected to these rooms, or to any. */
  online(rooms?: string[]): Promise<Array<{ room: string; sentinels: Presence[] }>>;
}

/** Part of a recording. It says all that an archive needs to know, whichever part is the first that it sees. */
export interface SessionRecord {
  info: SessionInfo;
  init: Uint8Array;
  fragments: Fragment[];
  isClosed: boolean;
}

/** What goes to an archive. */
export type ArchiveRecord = SessionRecord | Fact;

export interface RecordingSummary {
  session: string;
  sentinel: string;
  name: string;
  stream: string;
  mimeType: string;
  timeline?: string;
  tags?: Record<string, string>;
  startTime: number;
  endTime: number;
  fragments: number;
  /** Of the whole file: the init segment and the fragments. */
  bytes: number;
  initBytes: number;
  /** When its first fragment reached an ingest, which unlike `startTime` the sender has no say in. */
  arrivalTime: number;
  closed: boolean;
}

/** Names one recording among those of a shard. */
export interface RecordingKey {
  room: string;
  name: string;
}

export interface IndexEntry extends Omit<Fragment, 'frame'> {
  /** Its place in the index, which is its sequence unless fragments before it never came. */
  position: number;
  /** The position of the join fragment at or before it; 0 when there is none. */
  joinPosition: number;
  /** It was the last of the fragments that were synced together. */
  endsGroup: boolean;
  /** A crash had left it out of the index, so its sequence and times are estimates. */
  isRecovered: boolean;
  offset: number;
  bytes: number;
  /** The SHA-256 of the fragment, in hex. */
  digest: string;
  /** The SHA-256 of the link before and of this entry, in hex. */
  link: string;
}

/** What an archive vouches for of one recording. Digests are SHA-256, in hex. */
export interface Attestation {
  /** `idle` has fallen silent without being closed, and `open` is still being written. */
  state: 'closed' | 'idle' | 'open';
  /** The digest of `session.json`. */
  description: string;
  /** The digest of the init segment. */
  init: string;
  fragments: number;
  bytes: number;
  /** The last link of its chain. */
  head: string;
  /** The positions `from` to `to - 1` were found on disk with no seal on them, most lately `at` this time. */
  adopted?: { from: number; to: number; at: number };
}

/** What an archive can be asked about its own disk. */
export interface ArchivePeer {
  holds(room: string): Promise<boolean>;
  /** Those of a room, or only those with one session id. */
  recordings(room: string, session?: string): Promise<Array<{ key: RecordingKey; summary: RecordingSummary }>>;
  /** The number of fragments whose `field` is below `value`. */
  countBelow(key: RecordingKey, field: 'sequence' | 'startTime', value: number): Promise<number>;
  entries(key: RecordingKey, position: number, count: number): Promise<IndexEntry[]>;
  read(key: RecordingKey, offset: number, length: number): Promise<Uint8Array>;
  /** Where the recording's chain ends, or why its seal does not fit it. */
  attest(key: RecordingKey): Promise<Attestation | { discrepancy: string }>;
  deleteRoom(room: string): Promise<void>;
}
