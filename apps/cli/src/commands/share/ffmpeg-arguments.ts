// Builds the command line with which ffmpeg captures the screen.
import { MAX_FPS } from '@invigil/protocol';

/** A still screen sends a frame this often. The protocol allows 5 seconds, which leaves one for a late frame. */
export const MAX_FRAME_GAP_SECONDS = 4;
const KEYFRAME_SECONDS = 15;

/** ffmpeg writes the full screen and its thumbnail to these file descriptors. */
export const OUTPUTS = { screen: 1, thumb: 3 } as const;

export function screenInput(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  // A small probe size stops ffmpeg from holding back the first frames to analyse them.
  const common = ['-probesize', '32', '-framerate', String(MAX_FPS)];
  if (platform === 'win32') return ['-f', 'gdigrab', ...common, '-i', 'desktop'];
  if (platform === 'darwin')
    return ['-f', 'avfoundation', ...common, '-capture_cursor', '1', '-i', 'Capture screen 0:none'];
  if (!env.DISPLAY)
    throw new Error('There is no display to share: DISPLAY is not set. Run this in an X11 desktop session.');
  return ['-f', 'x11grab', ...common, '-i', env.DISPLAY];
}

/** `hasFpsMode` is true from ffmpeg 5.1, where `-fps_mode` replaced `-vsync`. */
export function captureArguments(input: readonly string[], hasFpsMode: boolean): string[] {
  const fit = (width: string, height: string): string =>
    `scale=w='${width}':h='${height}':force_original_aspect_ratio=decrease:force_divisible_by=2`;
  const graph = [
    `[0:v]${fit('min(1920,iw)', 'min(1080,ih)')},format=yuv420p,select='${FRAME_FILTER}',split[screen][small]`,
    `[small]${fit('480', '270')},pad=480:270:-1:-1[thumb]`,
  ];
  const output = (name: keyof typeof OUTPUTS): string[] => [
    ...['-map', `[${name}]`, hasFpsMode ? '-fps_mode' : '-vsync', 'vfr'],
    ...['-c:v', 'libx264', '-preset', 'veryfast', '-tune', 'zerolatency', '-profile:v', 'baseline', '-crf', '26'],
    ...[
      '-force_key_frames',
      `expr:isnan(prev_forced_t)+gte(t,prev_forced_t+${KEYFRAME_SECONDS})`,
      '-sc_threshold',
      '0',
    ],
    ...['-movflags', 'empty_moov+default_base_moof+frag_every_frame', '-flush_packets', '1'],
    ...['-f', 'mp4', `pipe:${OUTPUTS[name]}`],
  ];
  return ['-v', 'error', ...input, '-filter_complex', graph.join(';'), ...output('screen'), ...output('thumb')];
}

/**
 * Selects each frame that has changed, the frame after it, and an occasional frame of a still screen. The frame after a
 * change is needed because the MP4 muxer writes a frame only once it has the next. In the expression, variable 0
 * records whether the previous frame changed, and variable 1 holds the result.
 */
const FRAME_FILTER = [
  `st(1,lt(n,2)+gt(scene,0)+ld(0)+gte(t-prev_selected_t,${MAX_FRAME_GAP_SECONDS}))`,
  'st(0,gt(scene,0))',
  'gt(ld(1),0)',
].join(';');
