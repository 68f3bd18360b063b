import type { Cancel, Clock } from '@invigil/primitives';
import { FRAME_MS } from './frame-scheduler.ts';

/** Only Chromium offers this class outside a worker. */
declare const MediaStreamTrackProcessor:
  | (new (init: {
      track: MediaStreamTrack;
      maxBufferSize: number;
    }) => { readable: ReadableStream<VideoFrame> })
  | undefined;

export interface FrameHandlers {
  /** The handler must close the frame. */
  frame(frame: VideoFrame): void;
  failed(error: unknown): void;
}

/** Reads a track's frames, even while the page is hidden. A still screen may yield no frames, or identical ones. */
export function readFrames(track: MediaStreamTrack, clock: Clock, handlers: FrameHandlers): Cancel {
  if (typeof MediaStreamTrackProcessor === 'undefined') return pollElement(track, clock, handlers);
  const reader = new MediaStreamTrackProcessor({ track, maxBufferSize: 1 }).readable.getReader();
  let isCancelled = false;
  const read = async (): Promise<void> => {
    for (let { value } = await reader.read(); value; { value } = await reader.read()) {
      if (isCancelled) value.close();
      else handlers.frame(value);
    }
  };
  read().catch(handlers.failed);
  return () => {
    isCancelled = true;
    reader.cancel().catch(handlers.failed);
  };
}

/** Polls a video element on a timer, because `requestVideoFrameCallback` stops in a hidden page. */
function pollElement(track: MediaStreamTrack, clock: Clock, handlers: FrameHandlers): Cancel {
  const video = Object.assign(document.createElement('video'), { muted: true, playsInline: true });
  video.srcObject = new MediaStream([track]);
  video.play().catch(handlers.failed);
  const cancel = clock.every(FRAME_MS, () => {
    if (video.readyState < video.HAVE_CURRENT_DATA) return;
    try {
      handlers.frame(new VideoFrame(video, { timestamp: 0 }));
    } catch (error) {
      handlers.failed(error);
    }
  });
  return () => {
    cancel();
    video.srcObject = null;
  };
}
