import type { Offer } from '@invigil/protocol';
import type { BufferingFormat, BufferingQuery } from '../buffering/reports.ts';
import type { Chunk, ChunkInfo } from '../media/fragment.ts';
import type { Range } from '../media/sample.ts';
import type { Settings } from '../options.ts';

/** The way into a source, which only a player has. */
export const OPEN: unique symbol = Symbol('open');

/** Says where media comes from. It holds none, and can be given to one player after another. */
export interface Source {
  /** That of its collection. */
  readonly id: string;
  readonly isLive: boolean;
  /** In bytes. A source has no buffer, so it is always at 100 %. */
  queryBuffering(): Promise<BufferingQuery>;
  [OPEN](host: OriginHost): Origin;
}

export interface Timeline extends Range {
  /** When nothing was recorded. */
  gaps: Range[];
}

export const UNKNOWN_TIMELINE: Timeline = { start: Number.NaN, end: Number.NaN, gaps: [] };

/** The join fragment at or before a time, the newest one, or what follows a fragment. */
export type Start = number | 'live' | ChunkInfo;

/** Read in place of a fragment when there is no more for now. */
export const CAUGHT_UP = 'caught-up';
export type Item = Chunk | typeof CAUGHT_UP;

/** What an open source needs from its player. None of it may be called while the source is being opened. */
export interface OriginHost {
  readonly settings: Settings;
  received(bytes: number): void;
  changed(): void;
  failed(error: unknown): void;
}

export interface Held {
  ranges: Range[];
  /** The one that is being added to. */
  filling: Range | undefined;
}

/** How far a stream has been read. */
export interface Reading {
  stream: string;
  loader: { last: ChunkInfo | undefined; state: string };
}

/** A source that a player has opened. */
export interface Origin {
  /** Its start and end are NaN while they are not known. */
  readonly timeline: Timeline;
  /** Whether media is being fetched, where that does not follow from being read. */
  readonly isFetching?: boolean;
  /** The streams that have not ended by a time. Each is the same object for as long as it is unchanged. */
  offers(time: number): readonly Offer[];
  read(stream: string, from: Start, signal: AbortSignal, isFollowing?: boolean): AsyncIterable<Item>;
  /** What these streams have yet to fetch from a position on, or -1. */
  missingBytes(position: number, reads: readonly Reading[]): number;
  /** Only these will be read. */
  want?(streams: readonly string[]): void;
  /** Stops and starts what it fetches without being read. */
  rest?(isResting: boolean): void;
  /** More of this stream is to be expected as time passes. */
  isSending?(stream: string): boolean;
  /** What it has missed while it rested is no longer wanted. */
  skipToLive?(): void;
  /** What it has of a stream on local disk. */
  stored?(stream: string, format: BufferingFormat): Held | undefined;
  close(): Promise<void>;
}

/** A recording or a file, which can be downloaded. */
export interface FiniteOrigin extends Origin {
  /** In bytes; -1 if it is not known. */
  sizeOf(stream: string): number;
}

export function missingOf(origin: FiniteOrigin, reads: readonly Reading[]): number {
  const missing = [...new Map(reads.map(({ stream, loader }) => [loader, stream]))].map(([{ last, state }, stream]) => {
    if (state === 'ended') return 0;
    return last && origin.sizeOf(stream) >= 0 ? Math.max(0, origin.sizeOf(stream) - last.offset - last.size) : -1;
  });
  return missing.length === 0 || missing.includes(-1) ? -1 : missing.reduce((sum, bytes) => sum + bytes);
}

export function requireTexts<T>(options: T, ...names: Array<keyof T & string>): void {
  for (const name of names)
    if (typeof options?.[name] !== 'string' || !options[name]) throw new TypeError(`${name} must be a text.`);
}
