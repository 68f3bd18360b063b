import { simple } from './simple.ts';
import type { BufferingStrategy } from './strategy.ts';

/** Resumes playback at 100 %, and doubles the high watermark each time that the buffer runs dry. */
export const incremental: BufferingStrategy = { ...simple, ranDry: (buffer) => buffer.enlarge(2) };
