// What services tell and ask each other.
import type { EndReason, Presence } from '@invigil/protocol';
import type { Fact } from '../registry/fact.ts';
import type { LiveEntry, SessionEntry } from '../registry/registry.ts';
import type { SessionInfo } from '../session.ts';
import type { Fragment } from '../window/fragment.ts';

export interface SessionState {
  info: SessionInfo;
  /** The epoch is higher at each open, so that a message from an earlier connection of the session can be ignored. */
  epoch: number;
  status: 'live' | EndReason;
  /** The sequence that follows the newest fragment. */
  next: number;
  /** The init segment is included only while the session is live. */
  init?: Uint8Array;
}

export type RoomEvent =
  | { kind: 'presence'; presence: Presence }
  | { kind: 'session'; state: SessionState }
  /** Only an ingest of version 0.1 sends these. A later one sends fragments as deliveries. */
  | { kind: 'fragment'; sentinel: string; session: string; fragment: Fragment };

/** What has happened in one room on one ingest. An update with no events only shows that the ingest is alive. */
export interface RoomUpdate {
  room: string;
  ingest: string;
  /** Counts up by one, so that an edge can tell when it has missed an update. */
  serial: number;
  /** Whether the events describe every Sentinel and session that the ingest has in the room. */
  isComplete: boolean;
  events: RoomEvent[];
}

/** An ingest sends an update this often even when nothing happens, and an edge renews its leases as often. */
export const LEASE_RENEWAL_MS = 2000;
/** A lease outlasts two renewals that are lost. */
export const LEASE_MS: number = 3.5 * LEASE_RENEWAL_MS;

/** An edge's wish to be sent a session's fragments. The edge numbers its leases, and deliveries carry the number. */
export interface Lease {
  id: number;
  sentinel: string;
  session: string;
}

/** What an edge is sent on a lease: a fragment, or the sequence after the newest, which reveals any that were lost. */
export type Delivery = { lease: number; fragment: Fragment } | { lease: number; next: number };

/** A message for the ingests of a room. The one that holds the Sentinel acts on it. */
export type IngestCommand =
  | { kind: 'keyframe'; sentinel: string; session: string }
  | { kind: 'fps'; sentinel: string; fps: number }
  /** A session was opened on some ingest. `stream` is set if the session went live. */
  | { kind: 'opened'; sentinel: string; session: string; epoch: number; stream?: string }
  /** An edge takes or renews leases, or gives them up. */
  | { kind: 'lease' | 'release'; edge: string; leases: Lease[] };

export interface WindowPage {
  fragments: Fragment[];
  hasMore: boolean;
}

/** What an ingest can be asked. */
export interface IngestPeer {
  /** Publishes a complete update of the room before it answers. */
  announce(room: string): Promise<void>;
  /** Returns a window from the sequence `from` on. With `skipsToJoin`, what precedes its newest join is left out. */
  window(room: string, sentinel: string, session: string, from: number, skipsToJoin?: boolean): Promise<WindowPage>;
  /** What this ingest knows of a session and of its stream. It is asked when the registry knows nothing. */
  recall(info: SessionInfo): Promise<{ entry?: SessionEntry; live?: LiveEntry }>;
  /** The Sentinels that this ingest has in these rooms, or in all its rooms. */
  online(rooms?: string[]): Promise<Array<{ room: string; sentinels: Presence[] }>>;
}

/** A part of a recording. Each part repeats the session's description, so that an archive needs no earlier message. */
export interface SessionRecord {
  info: SessionInfo;
  init: Uint8Array;
  fragments: Fragment[];
  isClosed: boolean;
  /** The sequence that the record goes on from. A record of version 0.1 lacks it, and is taken whatever it follows. */
  from?: number;
  /** The lowest sequence that can be sent again. An archive that lacks a lower one has to leave a gap. */
  resendableFrom?: number;
}

/** An archive's answer to a record. If `next` falls short of the record's end, the record was not written. */
export interface Receipt {
  /** Everything before this sequence is synced, or is lost for good. */
  next: number;
  /** Whether the fragments from `next` on may still come from the queue. Otherwise they must be sent again. */
  isAwaitingQueue: boolean;
  /** Whether the recording lacks fragments. Only the answer to a record that closes it says so. */
  hasGap?: boolean;
}

/** Where an archive takes records without the broker, and the key that each end of that connection must send. */
export interface DirectAddress {
  host: string;
  port: number;
  ingestKey: Uint8Array;
  archiveKey: Uint8Array;
}

/** What an archive can be asked to write. A write is answered once the disk has synced. */
export interface WriterPeer {
  store(record: SessionRecord): Promise<Receipt>;
  storeFacts(facts: Fact[]): Promise<void>;
  directAddress(): Promise<DirectAddress | undefined>;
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
  /** The size of the whole file: the init segment and the fragments. */
  bytes: number;
  initBytes: number;
  /** When its first fragment reached an ingest. Unlike `startTime`, this does not depend on what the sender says. */
  arrivalTime: number;
  closed: boolean;
}

/** Names one recording among those of a shard. */
export interface RecordingKey {
  room: string;
  name: string;
}

export interface IndexEntry extends Omit<Fragment, 'frame'> {
  /** The entry's place in the index. It equals the sequence unless earlier fragments never came. */
  position: number;
  /** The position of the join fragment at or before it; 0 when there is none. */
  joinPosition: number;
  /** Whether it was the last of a group of fragments that were synced together. */
  endsGroup: boolean;
  /** Whether a crash had left it out of the index. Its sequence and times are then estimates. */
  isRecovered: boolean;
  offset: number;
  bytes: number;
  /** The SHA-256 of the fragment, in hex. */
  digest: string;
  /** The SHA-256 of the link before and of this entry, in hex. */
  link: string;
}

/** What an archive states of one recording when it signs it. Digests are SHA-256, in hex. */
export interface Attestation {
  /** An `idle` recording has fallen silent without being closed, and an `open` one is still being written. */
  state: 'closed' | 'idle' | 'open';
  /** The digest of `session.json`. */
  description: string;
  /** The digest of the init segment. */
  init: string;
  fragments: number;
  bytes: number;
  /** The last link of its chain. */
  head: string;
  /**
   * The positions `from` to `to - 1` were found on disk without a seal, as after a crash. `at` is when that last
   * happened.
   */
  adopted?: { from: number; to: number; at: number };
}

/** What an archive can be asked about its own disk. */
export interface ArchivePeer {
  holds(room: string): Promise<boolean>;
  /** The recordings of a room, or only those with one session id. */
  recordings(room: string, session?: string): Promise<Array<{ key: RecordingKey; summary: RecordingSummary }>>;
  /** The number of fragments whose `field` is below `value`. */
  countBelow(key: RecordingKey, field: 'sequence' | 'startTime', value: number): Promise<number>;
  entries(key: RecordingKey, position: number, count: number): Promise<IndexEntry[]>;
  read(key: RecordingKey, offset: number, length: number): Promise<Uint8Array>;
  /** Says where the recording's hash chain ends, or why its seal does not fit it. */
  attest(key: RecordingKey): Promise<Attestation | { discrepancy: string }>;
  deleteRoom(room: string): Promise<void>;
}
