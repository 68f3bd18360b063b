// What servers send as text.
import type { Concerning, ErrorCode } from '../errors.ts';

import type { Alert, Marker } from '../exam.ts';

export interface Presence {
  sentinel: string;
  name: string;
  online: boolean;
  /** When it came online, or went offline. */
  since: number;
  /** What is wrong with its sharing, if anything. */
  alerts?: Alert[];
}

export type StreamType = 'video' | 'audio' | 'text' | 'container';

export interface Caps {
  /** With its codecs, as Media Source wants it. */
  mimeType: string;
  width?: number;
  height?: number;
  sampleRate?: number;
  channels?: number;
}

export interface Stream {
  id: string;
  type: StreamType;
  caps: Caps;
  tags: Record<string, string>;
  flags: Array<'select' | 'unselect' | 'sparse'>;
  alternateOf?: string;
}

export interface Collection {
  id: string;
  version: number;
  /** The container whose tracks these are. */
  upstream?: string;
  streams: Stream[];
}

export type EndReason = 'closed' | 'disconnected' | 'replaced';

export interface Target {
  room: string;
  sentinel: string;
}

export interface InitNotice extends Target {
  type: 'init';
  stream: string;
  session: string;
  mimeType: string;
  /** Base64. */
  init: string;
  timeline?: string;
}

export type ErrorNotice = { type: 'error'; code: ErrorCode; message: string } & Concerning;

/** What either kind of socket may be sent. */
export type CommonNotice = ErrorNotice | { type: 'pong'; now: number };

export type SentinelNotice =
  | CommonNotice
  | ({ type: 'welcome'; windowMs: number } & Target)
  | { type: 'session.ready' | 'ack' | 'resend' | 'session.closed'; session: string; next: number }
  | { type: 'keyframe.request'; session: string }
  | { type: 'fps.change'; fps: number };

export type ProctorNotice =
  | CommonNotice
  | { type: 'welcome'; windowMs: number; now: number }
  | { type: 'room'; room: string; sentinels: Presence[] }
  | ({ type: 'presence'; room: string } & Presence)
  | ({ type: 'collection' } & Target & Collection)
  | ({ type: 'selected'; streams: string[] } & Target)
  | { type: 'marker'; room: string; marker: Marker }
  | { type: 'exam'; room: string }
  | InitNotice
  | { type: 'skip'; session: string; from: number; to: number }
  | { type: 'ended'; session: string; reason: EndReason; next: number };
