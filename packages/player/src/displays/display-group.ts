import type { InvigilError } from '@invigil/protocol';
import type { SampleQueue } from '../media/sample-queue.ts';
import type { DisplayKind, Playhead } from './display.ts';
import { Seat } from './display-slot.ts';

/** A selected track. */
export interface Act {
  /** The id of its stream, or of its track in a container. */
  id: string;
  type: 'video' | 'audio';
  queue: SampleQueue;
}

export interface Sound {
  muted: boolean;
  /** From 0 to 1. */
  volume: number;
}

export interface StageEvents {
  shown(id: string, time: number): void;
  failed(error: InvigilError): void;
}

/** Faster than this, sound is noise. */
const MAX_AUDIBLE_RATE = 4;

/** The displays inside a player's container: one for each selected track. */
export class Stage {
  /** The container's width in the screen's own pixels, if pictures are to be fitted to it. */
  width: number | undefined;
  readonly #container: HTMLElement;
  readonly #kind: DisplayKind;
  readonly #sound: Readonly<Sound>;
  readonly #events: StageEvents;
  readonly #closed = new AbortController();
  /** Each with the id of the act that has it, or had it last. */
  readonly #seats = new Map<Seat, string>();
  #latest: { acts: readonly Act[]; playhead: Playhead } | undefined;

  constructor(container: HTMLElement, kind: DisplayKind, sound: Readonly<Sound>, events: StageEvents) {
    this.#container = container;
    this.#kind = kind;
    this.#sound = sound;
    this.#events = events;
    document.addEventListener('visibilitychange', () => this.#repeat(), { signal: this.#closed.signal });
  }

  /** To be called when the sound that it was given has changed. */
  applySound(): void {
    for (const seat of this.#seats.keys()) seat.setSound(this.#sound.muted, this.#sound.volume);
  }

  update(acts: readonly Act[], playhead: Playhead): void {
    if (this.#closed.signal.aborted) return;
    this.#latest = { acts, playhead };
    for (const [seat, { type, queue }] of this.#assign(acts)) {
      if (type === 'audio' && playhead.rate > MAX_AUDIBLE_RATE) seat.rest();
      else if (type === 'audio' || !document.hidden) seat.update(queue, playhead);
    }
    this.applySound();
  }

  close(): void {
    this.#closed.abort();
    this.#latest = undefined;
    for (const seat of this.#seats.keys()) seat.close();
    this.#seats.clear();
  }

  /** An act keeps its seat, and a new one takes over a seat that was left. */
  #assign(acts: readonly Act[]): Map<Seat, Act> {
    const seats = [...this.#seats.keys()];
    const ownSeat = (act: Act): Seat | undefined =>
      seats.find((seat) => seat.type === act.type && this.#seats.get(seat) === act.id);
    const owned = acts.map(ownSeat);
    const left = new Set(seats.filter((seat) => !owned.includes(seat)));
    const assigned = new Map<Seat, Act>();
    for (const [index, act] of acts.entries()) {
      const seat = owned[index] ?? [...left].find((each) => each.type === act.type) ?? this.#addSeat(act.type);
      left.delete(seat);
      this.#seats.set(seat, act.id);
      assigned.set(seat, act);
    }

    const lastPicture = acts.length === 0 ? seats.find((seat) => seat.type === 'video') : undefined;
    for (const seat of left) {
      if (seat === lastPicture) seat.rest();
      else {
        seat.close();
        this.#seats.delete(seat);
      }
    }
    return assigned;
  }

  #addSeat(type: Act['type']): Seat {
    // Listeners may select, seek or close, so they are called once the displays are between two steps.
    const later = (call: () => void): void => queueMicrotask(() => this.#closed.signal.aborted || call());
    const shownWidth = (): number => this.width || Number.POSITIVE_INFINITY;
    const seat: Seat = new Seat(this.#container, type, this.#kind, shownWidth, {
      shown: (time) => {
        const id = this.#seats.get(seat);
        if (id !== undefined) later(() => this.#events.shown(id, time));
      },
      failed: (error) => later(() => this.#events.failed(error)),
      changed: () => later(() => this.#repeat()),
    });
    return seat;
  }

  #repeat(): void {
    if (this.#latest) this.update(this.#latest.acts, this.#latest.playhead);
  }
}
