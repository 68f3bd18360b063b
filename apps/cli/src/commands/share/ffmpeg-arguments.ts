// What ffmpeg is asked to do.
import { MAX_FPS } from '@invigil/protocol';

/** Leaves a late frame room below the 5 s that a Sentinel may be silent. */
export const STILL_SECONDS = 4;
const KEYFRAME_SECONDS = 15;

/** The file descriptors on which ffmpeg writes the two renditions. */
export const OUTPUTS = { screen: 1, thumb: 3 } as const;

export function screenInput(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  // Without this, ffmpeg holds the first frames back while it studies them.
  const common = ['-probesize', '32', '-framerate', String(MAX_FPS)];
  if (platform === 'win32') return ['-f', 'gdigrab', ...common, '-i', 'desktop'];
  if (platform === 'darwin')
    return ['-f', 'avfoundation', ...common, '-capture_cursor', '1', '-i', 'Capture screen 0:none'];
  if (!env.DISPLAY)
    throw new Error('There is no display to share: DISPLAY is not set. Run this in an X11 desktop session.');
  return ['-f', 'x11grab', ...common, '-i', env.DISPLAY];
}

/** `-fps_mode` has replaced `-vsync` since ffmpeg 5.1. */
export function captureArguments(input: readonly string[], hasFpsMode: boolean): string[] {
  const fit = (width: string, height: string): string =>
    `scale=w='${width}':h='${height}':force_original_aspect_ratio=decrease:force_divisible_by=2`;
  const graph = [
    `[0:v]${fit('min(1920,iw)', 'min(1080,ih)')},format=yuv420p,select='${WANTED_FRAMES}',split[screen][small]`,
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
 * A frame that has changed, the one after it, and one now and then. The MP4 muxer writes a frame only when it has the
 * next, so without the second kind the last change before a quiet spell would wait. Variable 0 says that the frame
 * before has changed, and variable 1 is the answer.
 */
const WANTED_FRAMES = [
  `st(1,lt(n,2)+gt(scene,0)+ld(0)+gte(t-prev_selected_t,${STILL_SECONDS}))`,
  'st(0,gt(scene,0))',
  'gt(ld(1),0)',
].join(';');
