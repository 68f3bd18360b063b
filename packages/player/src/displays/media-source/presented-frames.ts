const RECHECK_MS = 50;

/** An element can say that it is ready a moment before it has a frame to draw. */
function hasFrame(video: HTMLVideoElement): boolean {
  try {
    if (typeof VideoFrame === 'function') new VideoFrame(video, { timestamp: 0 }).close();
    return true;
  } catch (error) {
    if (error instanceof DOMException && error.name === 'InvalidStateError') return false;
    throw error;
  }
}

/** Tells which time of its own a video element has on screen, in milliseconds. It may tell of a frame twice. */
export function watchFrames(video: HTMLVideoElement, presented: (time: number) => void, signal: AbortSignal): void {
  const hasCallback = typeof video.requestVideoFrameCallback === 'function';
  const reportClock = (): void => {
    // An element that is not in the page need not present anything.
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
