import { type Cancel, Emitter, InvigilError, messageOf, parseInit, type Target } from '@invigil/shared';
import type { LiveClient } from './live-client.ts';
import { LiveDisplay } from './live-display.ts';

export interface LivePlayerEvents {
  /** The picture cannot be shown. It comes back by itself if it can. */
  error: InvigilError;
}

/** Shows a Sentinel's screen, live and silent, on a video element. */
export class LivePlayer extends Emitter<LivePlayerEvents> {
  readonly #video: HTMLVideoElement;
  readonly #leave: Cancel;
  #shown: { session: string; display: LiveDisplay } | undefined;

  constructor(client: LiveClient, target: Target, video: HTMLVideoElement) {
    super();
    this.#video = video;
    video.muted = true;
    video.playsInline = true;
    this.#leave = client.join(target, {
      session: (session, _stream, init) => this.#begin(session, init),
      fragment: ({ session, isJoin }, media) => {
        if (session === this.#shown?.session) this.#shown.display.add(media, isJoin);
      },
    });
  }

  close(): void {
    this.#leave();
    this.#shown?.display.close();
    this.#video.removeAttribute('src');
    this.#video.load();
  }

  #begin(session: string, bytes: Uint8Array<ArrayBuffer>): void {
    const init = parseInit(bytes);
    if (!init.tracks.some((track) => track.type === 'video')) return;
    this.#shown?.display.close();
    this.#shown = undefined;
    if (!globalThis.MediaSource?.isTypeSupported(init.mimeType)) {
      this.emit('error', new InvigilError('bad_media', `This browser cannot play ${init.mimeType}. Send H.264.`));
      return;
    }
    const failed = (cause: unknown): void =>
      this.emit('error', new InvigilError('bad_media', `Playback failed: ${messageOf(cause)}`, { cause }));
    this.#shown = { session, display: new LiveDisplay(this.#video, init, bytes, failed) };
  }
}
