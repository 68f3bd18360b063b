// A binary message, or frame, is one fragment behind a 32-byte big-endian header.
import { viewOf } from '@invigil/primitives';
import { InvigilError } from '../errors.ts';

export const FRAME_HEADER_BYTES = 32;
const FRAGMENT_FRAME = 1;
const JOIN_FLAG = 1;
const SESSION_OFFSET = 16;
const HEX = Array.from('0123456789abcdef', (digit) => digit.charCodeAt(0));
/** The characters of a session id are collected here, because joining strings would allocate 20 for each frame. */
const uuidCodes = Array.from({ length: 36 }, () => '-'.charCodeAt(0));

export interface FrameStamp {
  sequence: number;
  /** A Sentinel sends how long ago the fragment began. A Proctor receives the fragment's start time. */
  time: number;
  isJoin: boolean;
  duration: number;
}

export interface FrameHeader extends FrameStamp {
  session: string;
}

export function readFrameHeader(frame: Uint8Array): FrameHeader {
  if (frame.length < FRAME_HEADER_BYTES || frame[0] !== FRAGMENT_FRAME) {
    throw new InvigilError('bad_message', 'A binary message must be a 32-byte header of type 1, then one fragment.');
  }
  const view = viewOf(frame);
  for (let index = 0, at = 0; index < 16; index++) {
    if (index === 4 || index === 6 || index === 8 || index === 10) at++;
    const byte = view.getUint8(SESSION_OFFSET + index);
    uuidCodes[at++] = HEX[byte >> 4] ?? 0;
    uuidCodes[at++] = HEX[byte & 15] ?? 0;
  }
  return {
    session: String.fromCharCode.apply(null, uuidCodes),
    isJoin: (view.getUint8(1) & JOIN_FLAG) !== 0,
    duration: view.getUint16(2),
    sequence: view.getUint32(4),
    time: view.getUint32(8) * 2 ** 32 + view.getUint32(12),
  };
}

export function mediaOf<Buffer extends ArrayBufferLike>(frame: Uint8Array<Buffer>): Uint8Array<Buffer> {
  return frame.subarray(FRAME_HEADER_BYTES);
}

/** Copies `media` into a new frame. `stampFrame` fills in the rest of the header. */
export function createFrame(session: string, media: Uint8Array): Uint8Array<ArrayBuffer> {
  const frame = new Uint8Array(FRAME_HEADER_BYTES + media.length);
  const digits = session.replaceAll('-', '');
  frame[0] = FRAGMENT_FRAME;
  for (let index = 0; index < 16; index++) {
    frame[SESSION_OFFSET + index] = Number.parseInt(digits.slice(index * 2, index * 2 + 2), 16);
  }
  frame.set(media, FRAME_HEADER_BYTES);
  return frame;
}

/** Writes the header in place, which turns a Sentinel's frame into a Proctor's with no copy of the media. */
export function stampFrame(frame: Uint8Array, { sequence, time, isJoin, duration }: FrameStamp): void {
  const view = viewOf(frame);
  view.setUint8(1, isJoin ? JOIN_FLAG : 0);
  view.setUint16(2, Math.min(0xffff, Math.round(duration)));
  view.setUint32(4, sequence);
  view.setUint32(8, Math.floor(time / 2 ** 32));
  view.setUint32(12, time % 2 ** 32);
}
