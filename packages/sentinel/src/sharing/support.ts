import { H264 } from '../capture/video/rendition.ts';
import { FULL_HD } from '../capture/video/video-capture.ts';

export type MissingSupport = 'secure_context' | 'screen_capture' | 'webcodecs' | 'h264';

const TRIAL = { width: 320, height: 180 };
const TRIAL_MS = 8000;

/** Resolves with the feature that this browser lacks for sharing a screen, or with undefined if it has them all. */
export async function missingSupport(): Promise<MissingSupport | undefined> {
  if (!globalThis.isSecureContext) return 'secure_context';
  if (!navigator.mediaDevices?.getDisplayMedia) return 'screen_capture';
  if (typeof VideoEncoder === 'undefined') return 'webcodecs';
  const { supported } = await VideoEncoder.isConfigSupported({ codec: H264, ...FULL_HD });
  return supported && (await encodesAtOnce()) ? undefined : 'h264';
}

/**
 * Some encoders accept `realtime` mode and still hold frames back. At a screen's low frame rate that delays the picture
 * by minutes, so this encodes two frames and waits for output.
 */
async function encodesAtOnce(): Promise<boolean> {
  const canvas = new OffscreenCanvas(TRIAL.width, TRIAL.height);
  canvas.getContext('2d')?.fillRect(0, 0, 1, 1);
  let settle: (works: boolean) => void = () => {};
  const outcome = new Promise<boolean>((resolve) => {
    settle = resolve;
  });
  // An error passes this check, because a failing encoder is retried and reported once sharing has begun.
  const encoder = new VideoEncoder({ output: () => settle(true), error: () => settle(true) });
  encoder.configure({ codec: H264, ...TRIAL, latencyMode: 'realtime' });
  for (const timestamp of [0, 200_000]) {
    const frame = new VideoFrame(canvas, { timestamp });
    encoder.encode(frame);
    frame.close();
  }
  const timer = setTimeout(settle, TRIAL_MS, false);
  return outcome.finally(() => {
    clearTimeout(timer);
    if (encoder.state !== 'closed') encoder.close();
  });
}
