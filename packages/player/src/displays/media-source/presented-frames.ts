const RECHECK_MS = 50;

/** Tests for a frame, because an element can say that it is ready a moment before it has one to draw. */
function hasFrame(video: HTMLVideoElement): boolean {
  try {
    if (typeof VideoFrame === 'function') new VideoFrame(video, { timestamp: 0 }).close();
    return true;
  } catch (error) {
    if (error instanceof DOMException && error.name === 'InvalidStateError') return false;
    throw error;
  }
}

/**
 * Reports each frame that a video element presents, in milliseconds on the element's timeline. A frame may be reported
 * twice.
 */
export function watchFrames(video: HTMLVideoElement, presented: (time: number) => void, signal: AbortSignal): void {
  const hasCallback = typeof video.requestVideoFrameCallback === 'function';
  const reportClock = (): void => {
    // The element's clock stands in for the frame callback where that is missing, or may not fire because the element
    // is detached.
    const isReady = !video.seeking && video.readyState >= video.HAVE_CURRENT_DATA;
    if (!isReady || signal.aborted || (hasCallback && video.isConnected)) return;
    if (hasFrame(video)) presented(video.currentTime * 1000);
    else setTimeout(reportClock, RECHECK_MS);
  };
  for (const type of ['seeked', 'timeupdate']) video.addEventListener(type, reportClock, { signal });
  if (!hasCallback) return;

  const report: VideoFrameRequestCallback = (_now, frame) => {
    request = video.requestVideoFrameCallback(report);
    presented(frame.mediaTime * 1000);
  };
  let request = video.requestVideoFrameCallback(report);
  signal.addEventListener('abort', () => video.cancelVideoFrameCallback(request));
}
