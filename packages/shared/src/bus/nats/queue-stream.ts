import { MIB } from '@invigil/primitives';
import { DiscardPolicy, RetentionPolicy, StorageType, type StreamAPI, type StreamInfo } from 'nats';
import { streamName, subjects } from '../subjects.ts';
import type { Connection } from './connection.ts';
import { hasCode, INSUFFICIENT_STORAGE, managerOf, replicasFor, STREAM_NOT_FOUND } from './jetstream.ts';

/** This is half an hour of 500 busy 1080p screens. */
export const DEFAULT_SHARD_QUEUE_BYTES: number = 65_536 * MIB;
/** A smaller stream could not hold the largest message. */
const MIN_STREAM_BYTES = MIB;

/**
 * Describes the stream of a queue, and creates it if there is none. Every stream gets a size limit, because a
 * replicated stream that fills the servers' store never recovers. A limit that the operator has set is left as it is.
 */
export async function openStream(connection: Connection, queue: number, maxBytes: number): Promise<StreamInfo> {
  const { client } = connection;
  const { streams } = await managerOf(client);
  const info = await streams.info(streamName(queue)).catch((error: unknown) => {
    if (!hasCode(error, STREAM_NOT_FOUND)) throw error;
    return streams.add({
      name: streamName(queue),
      subjects: [subjects.queue(queue)],
      storage: StorageType.File,
      num_replicas: replicasFor(client),
      // Nothing leaves until an archive has stored it, and a full stream refuses more.
      retention: RetentionPolicy.Limits,
      discard: DiscardPolicy.New,
      allow_direct: true,
    });
  });
  // A new limit makes the server drop what is above it, so a stream of an earlier version must drain first.
  if (info.config.max_bytes < 0 && info.state.messages === 0) await limit(streams, info.config.name, maxBytes);
  return info;
}

/**
 * The servers do not say how much room they have, so this tries ever smaller limits. It takes half of the first that
 * they accept, which leaves room for other shards and for JetStream's own logs.
 */
async function limit(streams: StreamAPI, name: string, maxBytes: number): Promise<void> {
  for (let bytes = maxBytes; ; bytes = Math.floor(bytes / 2)) {
    try {
      await streams.update(name, { max_bytes: 2 * bytes });
      await streams.update(name, { max_bytes: bytes });
      return;
    } catch (error) {
      if (!hasCode(error, INSUFFICIENT_STORAGE) || bytes / 2 < MIN_STREAM_BYTES) throw error;
    }
  }
}
