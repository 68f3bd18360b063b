export type { Clock } from '@invigil/primitives';
export {
  type Collection,
  type ConnectionOptions,
  type ErrorCode,
  InvigilError,
  type Marker,
  type Presence,
  type Stream,
} from '@invigil/protocol';
export type {
  BufferInfo,
  BufferingEvent,
  BufferingMode,
  BufferingQuery,
} from './buffering/reports.ts';
export { incremental } from './buffering/strategies/incremental.ts';
export { noRebuffer } from './buffering/strategies/no-rebuffer.ts';
export { simple } from './buffering/strategies/simple.ts';
export type { BufferControls, BufferingStrategy } from './buffering/strategies/strategy.ts';
export { fileStore } from './cache/stores/file-store.ts';
export { memoryStore } from './cache/stores/memory-store.ts';
export { privateFileStore } from './cache/stores/private-file-store.ts';
export type { Range } from './media/sample.ts';
export type { PlayerOptions } from './options.ts';
export type { PlayerEvents, PlayerState } from './pipeline.ts';
export { Player } from './player.ts';
export { RoomPlayer, type RoomPlayerEvents } from './room-player.ts';
export { LiveClient, type LiveClientEvents } from './sources/live/live-client.ts';
export { LiveSource } from './sources/live/live-source.ts';
export type { RecordingOptions } from './sources/recording/archive-client.ts';
export { RecordingSource } from './sources/recording/recording-source.ts';
export type { Source, Timeline } from './sources/source.ts';
export { type UrlOptions, UrlSource } from './sources/url/url-source.ts';
