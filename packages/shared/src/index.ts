// What browsers can use too: nothing here imports from Node.
export * from './bytes.ts';
export * from './client/link.ts';
export * from './clock.ts';
export * from './emitter.ts';
export * from './maps.ts';
export * from './mp4/fragment.ts';
export * from './mp4/init.ts';
export * from './mp4/splitter.ts';
export * from './protocol/errors.ts';
export * from './protocol/frame.ts';
export * as ids from './protocol/ids.ts';
export * from './protocol/limits.ts';
export * from './protocol/notices.ts';
export * from './protocol/requests.ts';
export * from './window/deque.ts';
export * from './window/fragment.ts';
export * from './window/window.ts';
