export { type Alert, type ConnectionOptions, type ErrorCode, InvigilError } from '@invigil/protocol';
export type { SentinelEvents, SentinelOptions } from './sender.ts';
export { Sentinel } from './sentinel.ts';
export type { Session, SessionEvents, SessionOptions } from './session.ts';
export { Sharing, type SharingEvents, type SharingOptions } from './sharing/sharing.ts';
export type { SharingPhase, SharingStatus, Source } from './sharing/status.ts';
export { type MissingSupport, missingSupport } from './sharing/support.ts';
