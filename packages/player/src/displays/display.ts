import { InvigilError, messageOf } from '@invigil/protocol';
import type { SampleQueue } from '../media/sample-queue.ts';

/** The player's position and speed. The player keeps the time, and displays follow it. */
export interface Playhead {
  position: number;
  /** How fast `position` moves. The rate is 0 while the player is paused, buffering or out of media. */
  rate: number;
  /**
   * True at the live edge, where `rate` falls to 0 between frames and each picture must be shown as soon as it is due.
   */
  isLive: boolean;
}

export interface DisplayEvents {
  /** The picture with this time is now on screen. */
  shown(time: number): void;
  /** The display's element is about to go blank, until the next `shown`. */
  interrupted(): void;
  /** Playback of the track has failed. The display recovers by itself at the next keyframe, if it can. */
  failed(error: InvigilError): void;
}

/** Decodes one track into an element of its own. */
export interface Display {
  readonly element: HTMLElement;
  /**
   * Called when samples arrive, when one falls due, when the playhead jumps, and ten times a second while it moves. The
   * queue may be empty, or differ from the last call's. The old picture stays until a new one is ready.
   */
  update(queue: SampleQueue, playhead: Playhead): void;
  /** Frees the decoder and removes the element. */
  close(): void;
}

/** Returns the width at which a picture is shown, in device pixels, or infinity if that is not known. */
export type ShownWidth = () => number;

/** Without WebCodecs, or for a codec that it lacks, `webcodecs` falls back to Media Source. */
export type DisplayKind = 'media-source' | 'webcodecs';

export function undecodable(cause: unknown): InvigilError {
  const message = `the browser could not decode this, and goes on at the next keyframe: ${messageOf(cause)}`;
  return new InvigilError('bad_media', message, { cause });
}
