export { type Alert, type ConnectionOptions, type ErrorCode, InvigilError } from '@invigil/protocol';
export type { SentinelEvents, SentinelOptions } from './delivery/sender.ts';
export { Sentinel } from './delivery/sentinel.ts';
export type { Session, SessionEvents, SessionOptions } from './delivery/session.ts';
export { Sharing, type SharingEvents, type SharingOptions } from './sharing/sharing.ts';
export type { SharingPhase, SharingStatus, Source } from './sharing/status.ts';
export { type MissingSupport, missingSupport } from './sharing/support.ts';
