export { type ConnectionOptions, type ErrorCode, InvigilError } from '@invigil/shared';
export { Sentinel, type SentinelEvents, type SentinelOptions } from './sentinel.ts';
export type { Session, SessionEvents, SessionOptions } from './session.ts';
