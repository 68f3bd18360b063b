// x264 always writes a bitstream_restriction, so this cuts it off again, at the bit where ffmpeg says that it begins.
import { spawnSync } from 'node:child_process';
import { bitsOf, unitOf } from '../bits.ts';

export function ffmpeg(args, input) {
  const { status, stdout, stderr } = spawnSync('ffmpeg', ['-hide_banner', ...args], { input, maxBuffer: 1e8 });
  if (status !== 0) throw new Error(`ffmpeg failed: ${stderr}`);
  return { bytes: stdout, log: String(stderr) };
}

/** Returns the first bit and the value of every occurrence of a field in the headers of a video. */
export function headerFields(video, name) {
  const { log } = ffmpeg(['-i', '-', '-c', 'copy', '-bsf:v', 'trace_headers', '-f', 'null', '-'], video);
  const lines = log.matchAll(new RegExp(`(\\d+) +${name} +[01]+ = (\\d+)`, 'g'));
  return [...lines].map(([, bit, value]) => ({ bit: Number(bit), value: Number(value) }));
}

/** Wraps a raw H.264 stream in fragmented MP4, with each SPS ending in `flag` set to 0. Returns that SPS too. */
export function unrestricted(raw, flag = 'bitstream_restriction_flag') {
  const start = raw.indexOf(Buffer.of(0, 0, 1, 0x67)) + 3;
  const original = raw.subarray(start, raw.indexOf(Buffer.of(0, 0, 0, 1), start));
  const sps = Buffer.from(unitOf(`${bitsOf(original).slice(0, headerFields(raw, flag)[0].bit)}0`));
  const cut = Buffer.from(
    raw.toString('latin1').split(original.toString('latin1')).join(sps.toString('latin1')),
    'latin1',
  );
  const fragmented = ['-movflags', 'empty_moov+default_base_moof+frag_every_frame', '-f', 'mp4'];
  return { sps, mp4: ffmpeg(['-r', '5', '-f', 'h264', '-i', '-', '-c', 'copy', ...fragmented, '-'], cut).bytes };
}
