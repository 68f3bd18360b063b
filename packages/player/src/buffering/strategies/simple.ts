import type { BufferingStrategy } from './strategy.ts';

/** Resumes playback when buffering reaches 100 %. */
export const simple: BufferingStrategy = { mayPlay: (buffer) => !buffer.query().busy };
