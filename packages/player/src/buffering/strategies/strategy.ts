import type { BufferingMode, BufferingQuery } from '../reports.ts';

/** What a strategy sees of a player. */
export interface BufferControls {
  /** In time. */
  query(): BufferingQuery;
  /** Milliseconds to the end at the present speed; -1 if the end is not known. */
  playTimeLeft(): number;
  /** Multiplies what has to be buffered before playback goes on. */
  enlarge(factor: number): void;
}

/** Decides when playback that has stopped to buffer goes on. It has no say in the viewer's own pause. */
export interface BufferingStrategy {
  /** The one mode that it works in, if it is particular. */
  readonly mode?: BufferingMode;
  /** How often `mayPlay` is asked. By default, whenever something changes. */
  readonly pollMs?: number;
  mayPlay(buffer: BufferControls): boolean;
  /** Playback has run out of media. */
  ranDry?(buffer: BufferControls): void;
}

/** Waits for 100 %. */
export const simple: BufferingStrategy = { mayPlay: (buffer) => !buffer.query().busy };

/** Waits for 100 %, and needs twice as much each time that it has run dry. */
export const incremental: BufferingStrategy = { ...simple, ranDry: (buffer) => buffer.enlarge(2) };

/** Waits until the download will end before playback does, with a tenth to spare. */
export const noRebuffer: BufferingStrategy = {
  mode: 'download',
  pollMs: 500,
  mayPlay(buffer) {
    const { busy, estimatedTotal } = buffer.query();
    return !busy && 1.1 * Math.max(0, estimatedTotal) <= Math.max(0, buffer.playTimeLeft());
  },
};
