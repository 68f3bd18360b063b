export { boxesIn, buildBox } from './read/boxes.ts';
export * from './read/describe-stream.ts';
export * from './read/fragment.ts';
export * from './read/init.ts';
export { parseMoof } from './read/moof.ts';
export * from './read/splitter.ts';
export * from './write/fragmented.ts';
