export * from './bytes.ts';
export * from './clock.ts';
export * from './deque.ts';
export * from './emitter.ts';
export * from './maps.ts';
