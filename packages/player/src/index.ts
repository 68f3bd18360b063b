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
export {
  type BufferControls,
  type BufferingStrategy,
  incremental,
  noRebuffer,
  simple,
} from './buffering/strategies/strategy.ts';
export { fileStore } from './cache/stores/file-store.ts';
export { memoryStore } from './cache/stores/memory-store.ts';
export { privateFileStore } from './cache/stores/private-file-store.ts';
export type { Range } from './media/sample.ts';
export type { PlayerOptions } from './options.ts';
export { Player, type PlayerEvents, type PlayerState } from './player.ts';
export { RoomPlayer, type RoomPlayerEvents } from './room-player.ts';
export { LiveClient, type LiveClientEvents } from './sources/live/live-client.ts';
export { LiveSource } from './sources/live/live-source.ts';
export { type RecordingOptions, RecordingSource } from './sources/recording/recording-source.ts';
export type { Source, Timeline } from './sources/source.ts';
export { type UrlOptions, UrlSource } from './sources/url/url-source.ts';
