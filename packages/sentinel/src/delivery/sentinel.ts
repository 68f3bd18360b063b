import type { Cancel } from '@invigil/primitives';
import type { Alert } from '@invigil/protocol';
import { Sender, type SentinelEvents, type SentinelOptions } from './sender.ts';
import type { Session, SessionOptions } from './session.ts';

/** Sends streams to Invigil. It keeps each fragment until it is stored, and resumes after any interruption. */
export class Sentinel {
  readonly #sender: Sender;

  constructor(options: SentinelOptions) {
    this.#sender = new Sender(options);
  }

  /** The number of bytes that were given to `send` and are not yet stored. */
  get unstoredBytes(): number {
    return this.#sender.unstoredBytes;
  }

  hasRoomFor(bytes: number): boolean {
    return this.#sender.hasRoomFor(bytes);
  }

  /** Calls `listener` at each event, until the returned function is called. */
  on<Name extends keyof SentinelEvents>(name: Name, listener: (event: SentinelEvents[Name]) => void): Cancel {
    return this.#sender.on(name, listener);
  }

  /**
   * Begins a session, even while disconnected. It replaces the stream's previous session, which you should then close.
   */
  open(options: SessionOptions): Session {
    return this.#sender.open(options);
  }

  /** Tells Proctors what is wrong. The list replaces the previous one. */
  setAlerts(alerts: readonly Alert[]): void {
    this.#sender.setAlerts(alerts);
  }

  /** Disconnects at once. To lose nothing, close every session first. */
  stop(): void {
    this.#sender.stop();
  }
}
