import type { Cancel } from '@invigil/primitives';

/** Carries messages between processes. Messages are plain data and byte arrays, of any size. */
export interface Channel {
  /** Resolves when the broker is first reached. */
  readonly connected: Promise<void>;
  readonly isConnected: boolean;
  /** How long to allow for every process to answer a broadcast. */
  readonly rollCallMs: number;

  /** A message is delivered later and at most once. One process's messages arrive in order, also across subjects. */
  publish(subject: string, message: unknown): void;
  subscribe<T>(subject: string, receive: (message: T) => void): Cancel;
}

export interface Consumer<T> {
  /** Asked at the start and after any failure, in case the broker has lost what it knew. */
  isOwn(): Promise<boolean>;
  store(messages: T[]): Promise<void>;
  signal: AbortSignal;
}

/** Whether a consumer has stored all that was in its queue, is still at it, or cannot read the queue at all. */
export type QueueState = 'caught-up' | 'behind' | 'unreadable';

/** Numbered queues, which hold messages while their consumers are away. */
export interface Queues {
  /** Whether a queue has lately refused a message of this process for lack of room. */
  readonly isFull: boolean;
  /** Resolves once the message will outlive this process. */
  enqueue(queue: number, message: unknown): Promise<void>;
  /** Passes a queue's messages on, in order and at least once, until it is not the consumer's or that is aborted. */
  consume<T>(queue: number, consumer: Consumer<T>): Promise<void>;
  /** Waits at most `limitMs` until this process has consumed all that is in the queue now. */
  catchUp(queue: number, limitMs: number): Promise<QueueState>;
}

/** What the bus needs from NATS or from its stand-in in memory. */
export interface Broker {
  readonly live: Channel;
  /** Recordings have a channel of their own, so that live view never waits for them. */
  readonly recording: Channel;
  /** A single process has no queues, because its archive is never away. */
  readonly queues: Queues | undefined;
  /**
   * This machine's address as the broker sees it, at which other processes may connect to this one. It is undefined if
   * the broker's traffic is encrypted, because such a connection is not.
   */
  readonly ownHost: string | undefined;

  /**
   * Changes a stored value atomically, and returns the result. Nothing is written if `change` returns the current
   * value.
   */
  update<T>(key: string, change: (current: T | undefined) => T | Promise<T>): Promise<T>;
  /** Removes a stored value, and every trace of its key. */
  erase(key: string): Promise<void>;

  close(): Promise<void>;
}
