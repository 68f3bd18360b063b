import { digest } from './digest.ts';

/** What is fixed about a session once it is open. Room, Sentinel and name come from the sender's token. */
export interface SessionInfo {
  session: string;
  room: string;
  sentinel: string;
  name: string;
  stream: string;
  mimeType: string;
  canKeyframe: boolean;
  /** Whether it was first opened only to be recorded, and not to be shown. */
  backlog?: boolean;
  alternateOf?: string;
  timeline?: string;
  tags?: Record<string, string>;
}

/** A digest that differs between two sessions which share an id but must not share a recording. */
export function fingerprint(info: SessionInfo, init: Uint8Array): string {
  return digest(info.room, info.sentinel, info.stream, init);
}
