// Each frame of this footage carries its number, in ten stripes of the picture and in the pitch of the sound.
import { ffmpeg } from '../../../packages/mp4/src/codecs/h264/testing/unrestricted.ts';
import { FRAGMENTED } from '../../support/programs.ts';

export const H264 = '-c:v libx264 -profile:v baseline -preset ultrafast -g 10';
export const B_FRAMES = '-c:v libx264 -g 20 -bf 3 -x264-params b-adapt=0:scenecut=0';
export const VP9 = '-c:v libvpx-vp9 -deadline realtime -lag-in-frames 0 -g 10';

function stripes({ first = 0, size = '320x180' }) {
  const lum = `if(bitand(N+${first},pow(2,floor(X/2))),235,16)`;
  return ['-f', 'lavfi', '-i', `color=s=20x2:r=5,geq=lum='${lum}':cb=128:cr=128,scale=${size}:flags=neighbor,setsar=1`];
}

/** The tone starts at 600 Hz, rises by 200 Hz with each frame, and starts over after 20 frames. */
const TONES = ['-f', 'lavfi', '-i', "aevalsrc='sin(2*PI*t*(600+200*mod(floor(t*5),20)))/2':s=48000"];

export function rawH264() {
  return ffmpeg([...stripes({}), '-t', '4', ...H264.split(' '), '-f', 'h264', '-']).bytes;
}

export function numbered({ video, audio, seconds = 12, ...picture }) {
  const inputs = [...(video ? stripes(picture) : []), ...(audio ? TONES : [])];
  const codecs = [...(video?.split(' ') ?? []), ...(audio ? ['-c:a', audio] : [])];
  const format = audio
    ? ['-movflags', 'delay_moov+default_base_moof', '-frag_duration', '100000', '-f', 'mp4']
    : FRAGMENTED;
  return clipOf(ffmpeg([...inputs, '-t', String(seconds), ...codecs, ...format, '-']).bytes);
}

export function clipOf(bytes) {
  const segments = [];
  for (let from = 0, end = 0; end < bytes.length; ) {
    const type = bytes.toString('latin1', end + 4, end + 8);
    end += bytes.readUInt32BE(end);
    if (type !== 'moov' && type !== 'mdat') continue;
    segments.push(bytes.subarray(from, end));
    from = end;
  }
  return { bytes, init: segments[0], fragments: segments.slice(1) };
}
