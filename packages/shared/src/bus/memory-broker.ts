import { once } from 'node:events';
import type { Cancel } from '@invigil/primitives';
import { getOrCreate } from '@invigil/primitives';
import type { Broker, Consumer } from './broker.ts';

type Receiver = (message: never) => void;
type Store = (messages: never[]) => Promise<void>;

/** The broker of a single process. It passes messages by reference, so all services share one copy of the media. */
export class MemoryBroker implements Broker {
  readonly connected: Promise<void> = Promise.resolve();
  readonly isConnected = true;
  readonly rollCallMs = 0;
  readonly #receivers = new Map<string, Set<Receiver>>();
  readonly #stores = new Map<number, Store>();
  readonly #values = new Map<string, unknown>();

  publish(subject: string, message: unknown): void {
    const receivers = this.#receivers.get(subject);
    if (!receivers) return;
    const present = [...receivers];
    queueMicrotask(() => {
      for (const receive of present) if (receivers.has(receive)) receive(message as never);
    });
  }

  subscribe<T>(subject: string, receive: (message: T) => void): Cancel {
    const receivers = getOrCreate(this.#receivers, subject, () => new Set());
    receivers.add(receive);
    return () => {
      if (receivers.delete(receive) && receivers.size === 0) this.#receivers.delete(subject);
    };
  }

  /** Memory outlives nothing, so a message is safe only when its consumer has stored it. */
  async enqueue(queue: number, ...messages: unknown[]): Promise<void> {
    const store = this.#stores.get(queue);
    if (!store) throw new Error('the archive is not running');
    await store(messages as never[]);
  }

  async consume<T>(queue: number, { isOwn, store, signal }: Consumer<T>): Promise<void> {
    if (!(await isOwn())) return;
    this.#stores.set(queue, store);
    if (!signal.aborted) await once(signal, 'abort');
    this.#stores.delete(queue);
  }

  /** Nothing waits here: `enqueue` stores. */
  async caughtUp(): Promise<void> {}

  async update<T>(key: string, change: (current: T | undefined) => T | Promise<T>): Promise<T> {
    // The loop repeats only when another caller has changed the value meanwhile, so it ends when they have all
    // finished.
    for (;;) {
      const current = this.#values.get(key) as T | undefined;
      const changed = await change(current);
      if (this.#values.get(key) !== current) continue;
      this.#values.set(key, changed);
      return changed;
    }
  }

  async erase(key: string): Promise<void> {
    this.#values.delete(key);
  }

  async close(): Promise<void> {
    this.#receivers.clear();
  }
}
