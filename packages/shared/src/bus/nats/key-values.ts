import type { KV } from 'nats';
import { keys } from '../subjects.ts';
import type { Connection } from './connection.ts';
import { explained, hasCode, JETSTREAM_TIMEOUT_MS, managerOf, replicasFor, WRONG_LAST_SEQUENCE } from './jetstream.ts';

const MAX_CONFLICTS = 20;

/** Values that all processes share, in a JetStream key-value bucket. */
export class KeyValues {
  readonly #connection: Connection;
  #bucket: Promise<KV> | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  async update<T>(key: string, change: (current: T | undefined) => T | Promise<T>): Promise<T> {
    for (let conflicts = 0; ; conflicts++) {
      try {
        const bucket = await this.#open();
        const entry = await bucket.get(key);
        const current = entry?.operation === 'PUT' ? entry.json<T>() : undefined;
        const changed = await change(current);
        if (changed !== current) await bucket.put(key, JSON.stringify(changed), { previousSeq: entry?.revision ?? 0 });
        return changed;
      } catch (error) {
        if (hasCode(error, WRONG_LAST_SEQUENCE) && conflicts < MAX_CONFLICTS) continue;
        this.#bucket = undefined;
        throw explained(error);
      }
    }
  }

  /**
   * The bucket's `delete` and `purge` each leave a marker under the key, so this purges the stream behind the bucket.
   */
  async erase(key: string): Promise<void> {
    try {
      await this.#open();
      const { streams } = await managerOf(this.#connection.client);
      await streams.purge(`KV_${keys.bucket}`, { filter: `$KV.${keys.bucket}.${key}` });
    } catch (error) {
      this.#bucket = undefined;
      throw explained(error);
    }
  }

  #open(): Promise<KV> {
    const { client } = this.#connection;
    // A direct read may be answered by a replica that is behind.
    const options = { history: 1, replicas: replicasFor(client), allow_direct: false };
    this.#bucket ??= client.jetstream({ timeout: JETSTREAM_TIMEOUT_MS }).views.kv(keys.bucket, options);
    return this.#bucket;
  }
}
