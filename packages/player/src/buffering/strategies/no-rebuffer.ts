import type { BufferingStrategy } from './strategy.ts';

/** Starts playback only when the download will finish before playback does, with a tenth to spare. */
export const noRebuffer: BufferingStrategy = {
  mode: 'download',
  pollMs: 500,
  mayPlay(buffer) {
    const { busy, estimatedTotal } = buffer.query();
    return !busy && 1.1 * Math.max(0, estimatedTotal) <= Math.max(0, buffer.playTimeLeft());
  },
};
