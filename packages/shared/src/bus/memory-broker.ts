import type { Cancel } from '@invigil/primitives';
import { getOrCreate } from '@invigil/primitives';
import type { Broker, Channel } from './broker.ts';

type Receiver = (message: never) => void;

/** The broker of a single process. It passes messages by reference, so all services share one copy of the media. */
export class MemoryBroker implements Broker, Channel {
  readonly live: Channel = this;
  readonly recording: Channel = this;
  readonly queues = undefined;
  readonly ownHost = undefined;
  readonly connected: Promise<void> = Promise.resolve();
  readonly isConnected = true;
  readonly rollCallMs = 0;
  readonly #receivers = new Map<string, Set<Receiver>>();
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
