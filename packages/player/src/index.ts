export { type ConnectionOptions, type ErrorCode, InvigilError, type Presence } from '@invigil/shared';
export { LiveClient, type LiveClientEvents } from './live-client.ts';
export { LivePlayer, type LivePlayerEvents } from './live-player.ts';
