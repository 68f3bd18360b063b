import type { Cancel } from '@invigil/primitives';

export interface Consumer<T> {
  /** Asked at the start and after any failure, in case the broker has lost what it knew. */
  isOwn(): Promise<boolean>;
  store(messages: T[]): Promise<void>;
  signal: AbortSignal;
}

/**
 * What the bus needs from NATS or from its stand-in in memory. Messages are plain data and byte arrays, of any size.
 */
export interface Broker {
  /** Resolves when the broker is first reached. */
  readonly connected: Promise<void>;
  readonly isConnected: boolean;
  /** How long to allow for every process to answer a broadcast. */
  readonly rollCallMs: number;

  /** A message is delivered later and at most once. One process's messages arrive in order, also across subjects. */
  publish(subject: string, message: unknown): void;
  subscribe<T>(subject: string, receive: (message: T) => void): Cancel;

  /** Resolves once the messages will outlive this process. If it fails, the first of them may be in the queue. */
  enqueue(queue: number, ...messages: unknown[]): Promise<void>;
  /** Passes a queue's messages on, in order and at least once, until it is not the consumer's or that is aborted. */
  consume<T>(queue: number, consumer: Consumer<T>): Promise<void>;
  /** Resolves once all that is in the queue now has been stored. Rejects if that takes long. */
  caughtUp(queue: number): Promise<void>;

  /**
   * Changes a stored value atomically, and returns the result. Nothing is written if `change` returns the current
   * value.
   */
  update<T>(key: string, change: (current: T | undefined) => T | Promise<T>): Promise<T>;
  /** Removes a stored value, and every trace of its key. */
  erase(key: string): Promise<void>;

  close(): Promise<void>;
}
