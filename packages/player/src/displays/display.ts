import { InvigilError, messageOf } from '@invigil/protocol';
import type { SampleQueue } from '../media/sample-queue.ts';

/** Where the player is. It keeps the time, and displays follow it. */
export interface Playhead {
  position: number;
  /** How fast `position` moves: 0 while it is paused, buffering or out of media. */
  rate: number;
  /** It follows a live edge, where `rate` falls to 0 between frames and a picture is wanted as soon as it is due. */
  isLive: boolean;
}

export interface DisplayEvents {
  /** The picture with this time is now on screen. */
  shown(time: number): void;
  /** Its element is about to go blank, until the next `shown`. */
  interrupted(): void;
  /** It goes on by itself at the next keyframe, if it can. */
  failed(error: InvigilError): void;
}

/** Decodes one track into an element of its own. */
export interface Display {
  readonly element: HTMLElement;
  /**
   * Called when samples arrive, when one falls due, when the playhead jumps, and ten times a second while it moves.
   * The queue can be another than last time, or be empty. The old picture stays until a new one is ready.
   */
  update(queue: SampleQueue, playhead: Playhead): void;
  /** Lets go of its decoder and removes its element. */
  close(): void;
}

/** How wide a picture is shown, in the screen's own pixels. It is infinite if that is not known. */
export type ShownWidth = () => number;

/** Without WebCodecs, or for a codec that it lacks, `webcodecs` falls back to Media Source. */
export type DisplayKind = 'media-source' | 'webcodecs';

export function undecodable(cause: unknown): InvigilError {
  const message = `the browser could not decode this, and goes on at the next keyframe: ${messageOf(cause)}`;
  return new InvigilError('bad_media', message, { cause });
}
