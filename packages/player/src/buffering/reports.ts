import type { Range } from '../media/sample.ts';

export type BufferingMode = 'live' | 'stream' | 'download' | 'timeshift';
export type BufferingFormat = 'time' | 'bytes';

/** Any number here is -1 when it is not known. */
export interface BufferingEvent {
  percent: number;
  mode: BufferingMode;
  /** Both rates are in bytes a second. */
  avgInRate: number;
  avgOutRate: number;
  /** Milliseconds until `percent` is 100. */
  bufferingLeft: number;
}

export interface BufferingQuery extends BufferingEvent {
  /** True while `percent` is below 100. */
  busy: boolean;
  /** `start` and `stop` bound the range that is being filled, or else the media that is in memory. */
  start: number;
  stop: number;
  /** Milliseconds until everything that is still to be played has arrived. */
  estimatedTotal: number;
  /** The ranges in which a seek needs no network. */
  ranges: Range[];
}

/** The ranges of one stream that are cached or buffered. */
export interface StoredRanges {
  ranges: Range[];
  /** The range that is still growing. */
  filling: Range | undefined;
}

/** The memory buffer of one type of track. Sizes count what is still to be played. */
export interface BufferInfo {
  capacityBytes: number;
  initialBufferingBytes: number;
  initialBufferingMs: number;
  bytes: number;
  percent: number;
  firstTime: number | undefined;
  lastTime: number | undefined;
  durationMs: number;
  frames: number;
  isFillingPaused: boolean;
}

/**
 * Builds a source's own answer to a query. A source has no buffer, so it reports its size, or its position if it has no
 * size.
 */
export function unbuffered(extent: { size: number } | { position: number }): BufferingQuery {
  const common = {
    percent: 100,
    mode: 'stream',
    avgInRate: -1,
    avgOutRate: -1,
    bufferingLeft: 0,
    busy: false,
  } as const;
  if ('position' in extent)
    return { ...common, start: extent.position, stop: extent.position, estimatedTotal: -1, ranges: [] };
  return { ...common, start: 0, stop: extent.size, estimatedTotal: 0, ranges: [{ start: 0, end: extent.size }] };
}
