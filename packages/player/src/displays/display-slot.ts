import type { Track } from '@invigil/mp4';
import { InvigilError } from '@invigil/protocol';
import type { SampleQueue } from '../media/sample-queue.ts';
import type { Display, DisplayEvents, DisplayKind, Playhead, ShownWidth } from './display.ts';
import { MediaSourceDisplay } from './media-source/media-source-display.ts';
import { canAppend } from './media-source/source-buffer-writer.ts';
import { stillOf } from './picture.ts';
import { WebCodecsDisplay } from './webcodecs/webcodecs-display.ts';

export interface SlotEvents extends Pick<DisplayEvents, 'shown' | 'failed'> {
  /** The slot has to switch to another kind of display, and needs an update to do so. */
  changed(): void;
}

/**
 * A slot is one track's place in the container, and picks a display that can decode the track's codec. When a display
 * loses its picture, the slot shows a still copy until there is a new one.
 */
export class DisplaySlot {
  readonly type: 'video' | 'audio';
  readonly #container: HTMLElement;
  readonly #preferred: DisplayKind;
  readonly #shownWidth: ShownWidth;
  readonly #events: SlotEvents;
  #display: Display | undefined;
  #kind: DisplayKind | undefined;
  #hasPicture = false;
  #still: HTMLCanvasElement | undefined;
  /** These hold the last codec that WebCodecs refused, and the last that was reported as unplayable. */
  #unsupportedCodec: string | undefined;
  #unplayable: string | undefined;

  constructor(
    container: HTMLElement,
    type: 'video' | 'audio',
    kind: DisplayKind,
    shownWidth: ShownWidth,
    events: SlotEvents,
  ) {
    this.type = type;
    this.#container = container;
    this.#preferred = type === 'video' && typeof VideoDecoder === 'function' ? kind : 'media-source';
    this.#shownWidth = shownWidth;
    this.#events = events;
  }

  update(queue: SampleQueue, playhead: Playhead): void {
    const track = queue.at(queue.shownAt(playhead.position) ?? queue.first)?.track;
    const kind = track ? this.#kindFor(track) : this.#kind;
    if (kind !== this.#kind) {
      this.releaseDecoder();
      if (kind) this.#open(kind);
    }
    this.#display?.update(queue, playhead);
    if (track && !kind) this.#reportUnplayable(track);
  }

  setSound(muted: boolean, volume: number): void {
    const element = this.#display?.element;
    if (element instanceof HTMLAudioElement) Object.assign(element, { muted, volume });
  }

  /** Frees the decoder, and leaves the last picture on screen. */
  releaseDecoder(): void {
    this.#freeze();
    this.#display?.close();
    this.#display = this.#kind = undefined;
  }

  close(): void {
    this.#hasPicture = false;
    this.releaseDecoder();
    this.#dropStill();
  }

  #kindFor(track: Track): DisplayKind | undefined {
    if (this.#preferred === 'webcodecs' && track.codec !== this.#unsupportedCodec) return 'webcodecs';
    return canAppend(track) ? 'media-source' : undefined;
  }

  #reportUnplayable({ codec, type }: Track): void {
    if (codec === this.#unplayable) return;
    this.#unplayable = codec;
    const advice = `Use another browser, or send ${type === 'video' ? 'H.264' : 'Opus or AAC'}.`;
    this.#events.failed(new InvigilError('bad_media', `this browser cannot play ${type} in ${codec}. ${advice}`));
  }

  #open(kind: DisplayKind): void {
    const events: DisplayEvents = {
      shown: (time) => this.#show(time),
      interrupted: () => this.#freeze(),
      failed: (error) => this.#events.failed(error),
    };
    const unsupported = (track: Track): void => {
      this.#unsupportedCodec = track.codec;
      this.#events.changed();
    };
    this.#kind = kind;
    this.#display =
      kind === 'webcodecs'
        ? new WebCodecsDisplay(this.#shownWidth, { ...events, unsupported })
        : new MediaSourceDisplay(this.type, events);
    // A canvas is added only with its first picture, because on a wall each empty one would cost a layout and a paint.
    if (!this.#still && kind === 'media-source') this.#container.append(this.#display.element);
  }

  #show(time: number): void {
    const element = this.#display?.element;
    if (element && this.#still) this.#still.replaceWith(element);
    else if (element && !element.parentNode) this.#container.append(element);
    this.#dropStill();
    this.#hasPicture = true;
    this.#events.shown(time);
  }

  #freeze(): void {
    if (!this.#display || !this.#hasPicture) return;
    this.#hasPicture = false;
    this.#still = stillOf(this.#display.element);
    if (this.#still) this.#display.element.replaceWith(this.#still);
  }

  #dropStill(): void {
    if (!this.#still) return;
    this.#still.remove();
    this.#still.width = 0;
    this.#still = undefined;
  }
}
