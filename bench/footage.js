import { readFileSync } from 'node:fs';

export const FRAME_MS = 200;
export const KEYFRAME_EVERY = 75;
const FRAME_TICKS = 2048;

const bytes = readFileSync(new URL('../tests/media/desktop-1080p.mp4', import.meta.url));
const segments = [];
for (let from = 0, end = 0; end < bytes.length; ) {
  const type = bytes.toString('latin1', end + 4, end + 8);
  end += bytes.readUInt32BE(end);
  if (type !== 'moov' && type !== 'mdat') continue;
  segments.push(bytes.subarray(from, end));
  from = end;
}

const [init, ...fragments] = segments;

export { init };

const frames = fragments.map((fragment) => Buffer.concat([Buffer.alloc(32), fragment]));

/**
 * The binary message for the `sequence`th fragment of a session that began at frame `firstFrame` of the loop.
 * Its buffer is used again, which is safe because a WebSocket client masks a message into a new one at once.
 */
export function frameFor(sessionBytes, firstFrame, sequence, ageMs = FRAME_MS) {
  const frame = frames[(firstFrame + sequence) % frames.length];
  frame[0] = 1;
  frame.writeUInt32BE(sequence, 4);
  frame.writeUInt32BE(ageMs, 12);
  sessionBytes.copy(frame, 16);
  frame.writeBigUInt64BE(BigInt(sequence * FRAME_TICKS), frame.indexOf('tfdt', 32) + 8);
  return frame;
}
