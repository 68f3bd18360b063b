import { type Cancel, Emitter } from '@invigil/primitives';
import { type Collection, InvigilError, messageOf, type Presence } from '@invigil/protocol';
import type { PlayerOptions } from './options.ts';
import { Player } from './player.ts';
import { frozen } from './selection/frozen.ts';
import type { LiveClient } from './sources/live/live-client.ts';
import { LiveSource } from './sources/live/live-source.ts';

export interface RoomPlayerEvents {
  /**
   * Announces the room's collection, which has a container for each Sentinel, or a collection of a selected Sentinel.
   */
  collection: Collection;
  /** Lists the selected Sentinels or, if `sentinel` is set, the selected streams of that Sentinel. */
  selected: { sentinel?: string; streams: string[] };
  presence: Presence[];
  /** Reports an error of one of the players. The error's `concerning` names the Sentinel. */
  error: InvigilError;
}

/** Presents a room as a collection of Sentinels. Selecting a Sentinel creates a player for it. */
export class RoomPlayer extends Emitter<RoomPlayerEvents> {
  readonly #client: LiveClient;
  readonly #room: string;
  readonly #optionsFor: (sentinel: string) => Omit<PlayerOptions, 'source'>;
  readonly #players = new Map<string, Player>();
  readonly #stopWatching: Cancel;
  #collection: Collection | undefined;

  /** `optionsFor` is called when a Sentinel is selected, and returns its player's options, such as the container. */
  constructor(client: LiveClient, room: string, optionsFor: (sentinel: string) => Omit<PlayerOptions, 'source'>) {
    super();
    this.#client = client;
    this.#room = room;
    this.#optionsFor = optionsFor;
    this.#stopWatching = client.watch(room, (sentinels) => this.#announce(sentinels));
  }

  get collection(): Collection | undefined {
    return this.#collection;
  }

  player(sentinel: string): Player | undefined {
    return this.#players.get(sentinel);
  }

  /** Selects Sentinels by id. One that stays selected is not interrupted, and one that is absent is waited for. */
  select(sentinels: readonly string[]): void {
    for (const [sentinel, player] of this.#players) {
      if (sentinels.includes(sentinel)) continue;
      this.#players.delete(sentinel);
      player.close().catch((cause: unknown) => {
        const message = `A local copy could not be deleted: ${messageOf(cause)}`;
        this.emit('error', new InvigilError('unavailable', message, { cause, sentinel }));
      });
    }
    for (const sentinel of sentinels) {
      if (this.#players.has(sentinel)) continue;
      const source = new LiveSource(this.#client, { room: this.#room, sentinel });
      const player = new Player({ ...this.#optionsFor(sentinel), source });
      player.on('collection', (each) =>
        this.emit('collection', frozen({ ...each, upstream: each.upstream ?? sentinel })),
      );
      player.on('selected', (streams) => this.emit('selected', { sentinel, streams }));
      player.on('error', ({ code, message }) => this.emit('error', new InvigilError(code, message, { sentinel })));
      this.#players.set(sentinel, player);
    }
    this.emit('selected', { streams: [...this.#players.keys()] });
  }

  async close(): Promise<void> {
    this.#stopWatching();
    const closing = Array.from(this.#players.values(), (player) => player.close());
    this.#players.clear();
    await Promise.all(closing);
  }

  #announce(sentinels: Presence[]): void {
    const streams = sentinels.map(({ sentinel, name }) => ({
      id: sentinel,
      type: 'container' as const,
      caps: { mimeType: 'application/mp4' },
      tags: { label: name },
      flags: [],
    }));
    if (JSON.stringify(streams) !== JSON.stringify(this.#collection?.streams)) {
      this.#collection = frozen({ id: this.#room, version: (this.#collection?.version ?? 0) + 1, streams });
      this.emit('collection', this.#collection);
    }
    this.emit('presence', sentinels);
  }
}
