import type { Clock } from '@invigil/primitives';
import type { Offer } from '@invigil/protocol';
import { sum } from 'es-toolkit/math';
import type { BufferingFormat, BufferingMode, BufferingQuery, StoredRanges } from '../buffering/reports.ts';
import type { OpenStore } from '../cache/stores/store.ts';
import type { Fragment, FragmentInfo } from '../media/fragment.ts';
import type { Range } from '../media/sample.ts';

/** The key of the method that opens a source. The library does not export it, so only a player can call that method. */
export const OPEN: unique symbol = Symbol('open');

/** Says where media comes from. A source holds no media, and can be given to one player after another. */
export interface Source {
  /** The id of the source's collection. */
  readonly id: string;
  readonly isLive: boolean;
  /** Answers in bytes. A source has no buffer, so it is always at 100 %. */
  queryBuffering(): Promise<BufferingQuery>;
  [OPEN](host: SourceHost): SourceReader;
}

export interface Timeline extends Range {
  /** The times during which nothing was recorded. */
  gaps: Range[];
}

export const UNKNOWN_TIMELINE: Timeline = { start: Number.NaN, end: Number.NaN, gaps: [] };

/**
 * A read starts at the join fragment at or before a time, at the newest join fragment (`live`), or after a given
 * fragment.
 */
export type ReadStart = number | 'live' | FragmentInfo;

/** A read yields this in place of a fragment when the source has no more for now. */
export const CAUGHT_UP = 'caught-up';
export type ReadResult = Fragment | typeof CAUGHT_UP;

/** The options of a player that concern its reader. */
interface ReaderSettings {
  mode: BufferingMode;
  clock: Clock;
  store: OpenStore;
  ringBytes: number;
  partialPrefetch: boolean;
  adaptive: boolean;
  streams?: readonly string[];
}

/** What a reader needs from its player. The reader must not call these methods from its constructor. */
export interface SourceHost {
  readonly settings: ReaderSettings;
  received(bytes: number): void;
  changed(): void;
  failed(error: unknown): void;
}

/** How far a stream has been read. */
export interface ReadProgress {
  stream: string;
  loader: { last: FragmentInfo | undefined; state: string };
}

/** Reads media from a source for one player. Opening a source returns a reader. */
export interface SourceReader {
  /** The timeline's start and end are NaN while they are not known. */
  readonly timeline: Timeline;
  /** A reader that fetches ahead of its reads says here whether it is fetching. */
  readonly isFetching?: boolean;
  /**
   * Returns the streams that have not ended by a time. An offer stays the same object for as long as it is unchanged.
   */
  offers(time: number): readonly Offer[];
  read(stream: string, from: ReadStart, signal: AbortSignal, isFollowing?: boolean): AsyncIterable<ReadResult>;
  /** Returns how many bytes these streams have yet to fetch from a position onwards, or -1 if that is not known. */
  missingBytes?(position: number, reads: readonly ReadProgress[]): number;
  /** Tells the reader that only these streams will be read. */
  want?(streams: readonly string[]): void;
  /** Stops or resumes the fetching that the reader does ahead of its reads. */
  suspend?(isSuspended: boolean): void;
  /** Returns whether the stream is live, so that more of it will arrive as time passes. */
  isSending?(stream: string): boolean;
  /** Makes a suspended reader resume at the live edge, instead of fetching what it has missed. */
  skipToLive?(): void;
  /** Returns the ranges of a stream that are in the local store. */
  stored?(stream: string, format: BufferingFormat): StoredRanges | undefined;
  close(): Promise<void>;
}

/** The reader of a recording or a file, which has an end and so can be downloaded. */
export interface FiniteReader extends SourceReader {
  /** Returns a stream's size in bytes, or -1 if that is not known. */
  sizeOf(stream: string): number;
}

export function missingBytesOf(reader: FiniteReader, reads: readonly ReadProgress[]): number {
  const missing = [...new Map(reads.map(({ stream, loader }) => [loader, stream]))].map(([{ last, state }, stream]) => {
    if (state === 'ended') return 0;
    return last && reader.sizeOf(stream) >= 0 ? Math.max(0, reader.sizeOf(stream) - last.offset - last.size) : -1;
  });
  return missing.length === 0 || missing.includes(-1) ? -1 : sum(missing);
}

export function requireTexts<T>(options: T, ...names: Array<keyof T & string>): void {
  for (const name of names)
    if (typeof options?.[name] !== 'string' || !options[name]) throw new TypeError(`${name} must be a text.`);
}
