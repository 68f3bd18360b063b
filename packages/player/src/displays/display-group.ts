import type { InvigilError } from '@invigil/protocol';
import type { SampleQueue } from '../media/sample-queue.ts';
import type { DisplayKind, Playhead } from './display.ts';
import { DisplaySlot } from './display-slot.ts';

export interface DisplayedTrack {
  /** The id of its stream, or of its track in a container. */
  id: string;
  type: 'video' | 'audio';
  queue: SampleQueue;
}

export interface Sound {
  muted: boolean;
  /** The volume runs from 0 to 1. */
  volume: number;
}

export interface DisplayGroupEvents {
  shown(id: string, time: number): void;
  failed(error: InvigilError): void;
}

/** Above this playback rate, audio is unintelligible and is not played. */
const MAX_AUDIBLE_RATE = 4;

/** Keeps one display for each selected track inside a player's container. */
export class DisplayGroup {
  /** The container's width in device pixels. It is set only if pictures are to be scaled down to it. */
  width: number | undefined;
  readonly #container: HTMLElement;
  readonly #kind: DisplayKind;
  readonly #sound: Readonly<Sound>;
  readonly #events: DisplayGroupEvents;
  readonly #closed = new AbortController();
  /** Maps each slot to the id of the track that it shows, or showed last. */
  readonly #slots = new Map<DisplaySlot, string>();
  #latest: { tracks: readonly DisplayedTrack[]; playhead: Playhead } | undefined;

  constructor(container: HTMLElement, kind: DisplayKind, sound: Readonly<Sound>, events: DisplayGroupEvents) {
    this.#container = container;
    this.#kind = kind;
    this.#sound = sound;
    this.#events = events;
    document.addEventListener('visibilitychange', () => this.#repeat(), { signal: this.#closed.signal });
  }

  /** Applies the `sound` that was given to the constructor, after its owner has changed it. */
  applySound(): void {
    for (const slot of this.#slots.keys()) slot.setSound(this.#sound.muted, this.#sound.volume);
  }

  update(tracks: readonly DisplayedTrack[], playhead: Playhead): void {
    if (this.#closed.signal.aborted) return;
    this.#latest = { tracks, playhead };
    for (const [slot, { type, queue }] of this.#assign(tracks)) {
      if (type === 'audio' && playhead.rate > MAX_AUDIBLE_RATE) slot.releaseDecoder();
      else if (type === 'audio' || !document.hidden) slot.update(queue, playhead);
    }
    this.applySound();
  }

  close(): void {
    this.#closed.abort();
    this.#latest = undefined;
    for (const slot of this.#slots.keys()) slot.close();
    this.#slots.clear();
  }

  /**
   * Gives each track a slot. A track keeps its own, and a new track reuses a vacated one so that the picture is never
   * blank.
   */
  #assign(tracks: readonly DisplayedTrack[]): Map<DisplaySlot, DisplayedTrack> {
    const slots = [...this.#slots.keys()];
    const ownSlot = (track: DisplayedTrack): DisplaySlot | undefined =>
      slots.find((slot) => slot.type === track.type && this.#slots.get(slot) === track.id);
    const owned = tracks.map(ownSlot);
    const left = new Set(slots.filter((slot) => !owned.includes(slot)));
    const assigned = new Map<DisplaySlot, DisplayedTrack>();
    for (const [index, track] of tracks.entries()) {
      const slot = owned[index] ?? [...left].find((each) => each.type === track.type) ?? this.#addSlot(track.type);
      left.delete(slot);
      this.#slots.set(slot, track.id);
      assigned.set(slot, track);
    }

    const lastPicture = tracks.length === 0 ? slots.find((slot) => slot.type === 'video') : undefined;
    for (const slot of left) {
      if (slot === lastPicture) slot.releaseDecoder();
      else {
        slot.close();
        this.#slots.delete(slot);
      }
    }
    return assigned;
  }

  #addSlot(type: DisplayedTrack['type']): DisplaySlot {
    // Listeners may select, seek or close, so they are called after the current update has finished.
    const later = (call: () => void): void => queueMicrotask(() => this.#closed.signal.aborted || call());
    const shownWidth = (): number => this.width || Number.POSITIVE_INFINITY;
    const slot: DisplaySlot = new DisplaySlot(this.#container, type, this.#kind, shownWidth, {
      shown: (time) => {
        const id = this.#slots.get(slot);
        if (id !== undefined) later(() => this.#events.shown(id, time));
      },
      failed: (error) => later(() => this.#events.failed(error)),
      changed: () => later(() => this.#repeat()),
    });
    return slot;
  }

  #repeat(): void {
    if (this.#latest) this.update(this.#latest.tracks, this.#latest.playhead);
  }
}
