// The player exports these types, so they are plain interfaces that need no zod. schemas.ts is checked against them.

export type StreamType = 'video' | 'audio' | 'text' | 'container';

export interface Caps {
  /** The MIME type with its codecs, in the form that Media Source takes. */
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
  /** The id of the container stream, if the collection lists the tracks of one. */
  upstream?: string;
  streams: Stream[];
}
