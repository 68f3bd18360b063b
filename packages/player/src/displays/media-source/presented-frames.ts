/** Tells which time of its own a video element has on screen, in milliseconds. It may tell of a frame twice. */
export function watchFrames(video: HTMLVideoElement, presented: (time: number) => void, signal: AbortSignal): void {
  const hasCallback = typeof video.requestVideoFrameCallback === 'function';
  const reportClock = (): void => {
    // An element that is not in the page need not present anything.
    const isReady = !video.seeking && video.readyState >= video.HAVE_CURRENT_DATA;
    if (isReady && !(hasCallback && video.isConnected)) presented(video.currentTime * 1000);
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
