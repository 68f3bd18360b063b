import type { Cancel } from '@invigil/primitives';
import { InvigilError, type Offer, type Presence } from '@invigil/protocol';
import type { LiveSession } from '../windows/live-session.ts';

/** One Sentinel of a room, as this edge knows it. It also exists for a Sentinel that a Proctor is still waiting for. */
export class SentinelState {
  presence: Presence | undefined;
  readonly sessions = new Map<string, LiveSession>();
  readonly #listeners = new Set<() => void>();

  get isUnused(): boolean {
    return !this.presence && this.sessions.size === 0 && this.#listeners.size === 0;
  }

  /** The live sessions, of which each stream has at most one. */
  get live(): LiveSession[] {
    return [...this.sessions.values()].filter((session) => session.status === 'live');
  }

  get offers(): Offer[] {
    return this.live.flatMap((session) => session.offer ?? []);
  }

  /** The error for a Proctor who joins while the Sentinel is not here. */
  get absence(): InvigilError | undefined {
    if (!this.presence) return new InvigilError('unknown_sentinel', 'This Sentinel has not been here. Check its id.');
    if (!this.presence.online) return new InvigilError('sentinel_offline', 'This Sentinel is offline. Wait for it.');
    return undefined;
  }

  /** Calls `listener` when a session begins or ends. */
  onChange(listener: () => void): Cancel {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  changed(): void {
    for (const listener of this.#listeners) listener();
  }

  /**
   * When two sessions are live on one stream, this ends the one that was opened earlier, whichever ingest reported
   * first.
   */
  keepNewestOpen(session: LiveSession): void {
    for (const other of this.live) {
      if (other === session || other.info.stream !== session.info.stream || session.status !== 'live') continue;
      (other.epoch > session.epoch ? session : other).end('replaced');
    }
  }
}
