// Builds every path in a data folder. docs/reference/storage-format.md describes what is in the files.
import { basename, join } from 'node:path';
import { digest, fingerprint, type SessionInfo } from '@invigil/shared';

const RECORDING_NAME = /^[0-9a-f-]{36}\.[0-9a-f]{16}$/;
const DIGEST = /^[0-9a-f]{32}$/;
const HELD_SUFFIX = '.held';

export interface RecordingPaths {
  folder: string;
  description: string;
  media: string;
  index: string;
  seal: string;
}

export class Layout {
  readonly root: string;
  readonly format: string;
  readonly lock: string;
  readonly signingKey: string;
  readonly rooms: string;
  readonly deleted: string;

  constructor(root: string) {
    this.root = root;
    this.format = join(root, 'format.json');
    this.lock = join(root, 'lock');
    this.signingKey = join(root, 'signing-key');
    this.rooms = join(root, 'rooms');
    this.deleted = join(root, 'deleted');
  }

  room(roomDigest: string): string {
    return join(this.rooms, roomDigest);
  }

  journal(roomDigest: string): string {
    return join(this.room(roomDigest), 'journal');
  }

  /** The file of held records from the sequence `from` up to `to`. The numbers are padded, so that names sort. */
  held(roomDigest: string, name: string, from: number, to: number): string {
    const range = [from, to].map((sequence) => String(sequence).padStart(10, '0')).join('-');
    return `${this.recording(roomDigest, name).folder}.${range}${HELD_SUFFIX}`;
  }

  tombstone(roomDigest: string): string {
    return join(this.deleted, roomDigest);
  }

  recording(roomDigest: string, name: string): RecordingPaths {
    if (!isRecordingName(name)) throw new Error(`${JSON.stringify(name)} is not the name of a recording.`);
    return recordingPaths(join(this.room(roomDigest), name));
  }
}

export function recordingPaths(folder: string): RecordingPaths {
  return {
    folder,
    description: join(folder, 'session.json'),
    media: join(folder, 'media.mp4'),
    index: join(folder, 'index'),
    seal: join(folder, 'seal.json'),
  };
}

export function roomFolderName(room: string): string {
  return digest(room);
}

export function isRoomFolderName(name: string): boolean {
  return DIGEST.test(name);
}

/** In a single process all records of a session share one `info` object, so the name is cached by that object. */
const names = new WeakMap<SessionInfo, { init: Uint8Array; name: string }>();

/**
 * The name includes a fingerprint of the sender, so that a sender who reuses another's session id cannot write into
 * that recording, even while the registry is down.
 */
export function recordingName(info: SessionInfo, init: Uint8Array): string {
  const known = names.get(info);
  if (known?.init === init) return known.name;
  const name = `${info.session}.${fingerprint(info, init).slice(0, 16)}`;
  names.set(info, { init, name });
  return name;
}

export function isRecordingName(name: string): boolean {
  return RECORDING_NAME.test(name);
}

export function isHeldName(name: string): boolean {
  return name.endsWith(HELD_SUFFIX);
}

/** Returns the name of the recording that a file of held records belongs to. */
export function recordingOfHeld(path: string): string {
  return basename(path).split('.', 2).join('.');
}
