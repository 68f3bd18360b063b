// Turns the output of WebCodecs encoders into init segments and samples for fragmented MP4.

import { concat } from '@invigil/primitives';
import { buildBox, shorts } from './fields.ts';
import { initSegment, type TimedSample } from './fragmented.ts';

const OPUS_RATE = 48_000;
const DATA_REFERENCE = [0, 0, 0, 1];
const DPI_72 = [72, 0];
const TRACK = { id: 1, timescale: 1_000_000, editStart: 0, defaults: { duration: 0, size: 0, flags: 0 } };

export function avcInit(
  { codec, description }: VideoDecoderConfig,
  { width, height }: { width: number; height: number },
): Uint8Array {
  if (!description) throw new Error('The encoder did not describe its H.264 stream.');
  const avcC = ArrayBuffer.isView(description)
    ? new Uint8Array(description.buffer, description.byteOffset, description.byteLength)
    : new Uint8Array(description);
  const [framesInSample, depth, noColorTable] = [1, 24, 0xffff];
  const fields = concat([
    shorts([...DATA_REFERENCE]),
    new Uint8Array(16),
    shorts([width, height, ...DPI_72, ...DPI_72, 0, 0, framesInSample]),
    new Uint8Array(32),
    shorts([depth, noColorTable]),
  ]);
  const entry = buildBox('avc1', fields, buildBox('avcC', avcC));
  return initSegment({ ...TRACK, type: 'video', codec, width, height, entry });
}

/** Writes the init segment of a mono Opus track. */
export function opusInit(): Uint8Array {
  const [version, channels, sampleBits, preSkip, gain, mappingFamily] = [0, 1, 16, 0, 0, 0];
  const fields = shorts([...DATA_REFERENCE, 0, 0, 0, 0, channels, sampleBits, 0, 0, OPUS_RATE, 0]);
  const dOps = [Uint8Array.of(version, channels), shorts([preSkip, 0, OPUS_RATE, gain]), Uint8Array.of(mappingFamily)];
  const entry = buildBox('Opus', fields, buildBox('dOps', ...dOps));
  return initSegment({ ...TRACK, type: 'audio', codec: 'opus', entry });
}

export function sampleOf(chunk: EncodedVideoChunk | EncodedAudioChunk, atUs: number, durationUs: number): TimedSample {
  const data = new Uint8Array(chunk.byteLength);
  chunk.copyTo(data);
  return { decodeUs: atUs, showUs: atUs, durationUs, isKeyframe: chunk.type === 'key', data };
}
