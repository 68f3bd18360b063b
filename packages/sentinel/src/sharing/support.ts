import { H264 } from '../capture/rendition.ts';
import { FULL_HD } from '../capture/video-capture.ts';

export type MissingSupport = 'secure_context' | 'screen_capture' | 'webcodecs' | 'h264';

/** What keeps this page from sharing a screen, if anything does. */
export async function missingSupport(): Promise<MissingSupport | undefined> {
  if (!globalThis.isSecureContext) return 'secure_context';
  if (!navigator.mediaDevices?.getDisplayMedia) return 'screen_capture';
  if (typeof VideoEncoder === 'undefined') return 'webcodecs';
  const { supported } = await VideoEncoder.isConfigSupported({ codec: H264, ...FULL_HD });
  return supported ? undefined : 'h264';
}
