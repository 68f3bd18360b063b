import { MAX_FPS } from '@invigil/protocol';
import { AudioCapture } from '../capture/audio-capture.ts';
import type { Capture, CaptureHost } from '../capture/capture.ts';
import { FULL_HD, VideoCapture } from '../capture/video/video-capture.ts';
import type { Observed, Source } from './status.ts';

/** These options only steer the browser's picker towards a whole screen, so the user's choice must still be checked. */
const DISPLAY = {
  // Width and height have the same limit, to allow for a monitor in portrait.
  video: {
    displaySurface: 'monitor',
    frameRate: MAX_FPS,
    width: { max: FULL_HD.width },
    height: { max: FULL_HD.width },
  },
  audio: false,
  selfBrowserSurface: 'exclude',
  surfaceSwitching: 'exclude',
};

/** Asks the user for a source. The promise rejects with the errors of `getDisplayMedia` and `getUserMedia`. */
export async function askFor(source: Source): Promise<MediaStreamTrack> {
  const [track] = (await streamOf(source)).getTracks();
  if (!track) throw new DOMException(`The browser gave no ${source}.`, 'NotFoundError');
  return track;
}

function streamOf(source: Source): Promise<MediaStream> {
  const devices = navigator.mediaDevices;
  if (source === 'camera') return devices.getUserMedia({ video: { width: 640, height: 360, frameRate: MAX_FPS } });
  if (source === 'microphone') return devices.getUserMedia({ audio: { channelCount: 1, echoCancellation: false } });
  return devices.getDisplayMedia(DISPLAY);
}

/** The tracks that are being captured, one for each source. */
export class Sources {
  readonly #host: CaptureHost;
  readonly #changed: () => void;
  readonly #active = new Map<Source, { track: MediaStreamTrack; capture: Capture }>();

  constructor(host: CaptureHost, changed: () => void) {
    this.#host = host;
    this.#changed = changed;
  }

  get names(): Source[] {
    return [...this.#active.keys()];
  }

  observe(): Partial<Record<Source, Observed>> {
    const entries = [...this.#active].map(([source, { track, capture }]): [Source, Observed] => {
      const { displaySurface: surface, deviceId: device } = track.getSettings();
      return [source, { surface, device, blackMs: capture.blackMs, fault: capture.fault }];
    });
    return Object.fromEntries(entries);
  }

  /** Begins to capture a track, in place of the source's previous one. */
  add(source: Source, track: MediaStreamTrack): void {
    this.#remove(source)?.stop();
    const capture =
      source === 'microphone' ? new AudioCapture(track, this.#host) : new VideoCapture(source, track, this.#host);
    this.#active.set(source, { track, capture });
    track.addEventListener('ended', () => {
      if (this.#active.get(source)?.track !== track) return;
      void this.#remove(source)?.finish();
      this.#changed();
    });
    this.#changed();
  }

  tick(): void {
    for (const { capture } of this.#active.values()) capture.tick();
  }

  stop(): void {
    for (const source of this.names) this.#remove(source)?.stop();
  }

  #remove(source: Source): Capture | undefined {
    const active = this.#active.get(source);
    this.#active.delete(source);
    active?.track.stop();
    return active?.capture;
  }
}
