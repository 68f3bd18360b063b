import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createFrame, stampFrame } from '@invigil/protocol';

export function mediaPath(name) {
  return fileURLToPath(new URL(`../media/${name}`, import.meta.url));
}

/** Cuts a file into its init segment and fragments. The product's splitter is not used, because it is under test. */
export function loadClip(name) {
  const bytes = readFileSync(mediaPath(name));
  const segments = [];
  for (let from = 0, end = 0; end < bytes.length; ) {
    const type = bytes.toString('latin1', end + 4, end + 8);
    const size = bytes.readUInt32BE(end);
    end += size === 1 ? Number(bytes.readBigUInt64BE(end + 8)) : size;
    if (type !== 'moov' && type !== 'mdat') continue;
    segments.push(bytes.subarray(from, end));
    from = end;
  }
  return { bytes, init: segments[0], fragments: segments.slice(1) };
}

/** This clip lasts a minute at five frames a second. Each frame is a fragment, and 0, 75, 150 and 225 are keyframes. */
export const desktop = loadClip('desktop-270p.mp4');

export function box(type, ...content) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), ...content]);
  bytes.writeUInt32BE(bytes.length);
  return bytes;
}

/** Returns a copy of a desktop fragment, moved to the place of frame `index` on the media timeline. */
export function retimed(fragment, index) {
  const copy = Buffer.from(fragment);
  copy.writeBigUInt64BE(BigInt(index * 2048), copy.indexOf('tfdt') + 8);
  return copy;
}

/** Returns the fragment with `extra` unused bytes at the end of its mdat. */
export function padded(fragment, extra) {
  const grown = Buffer.concat([fragment, Buffer.alloc(extra, 0x5a)]);
  const mdat = grown.readUInt32BE(0);
  grown.writeUInt32BE(grown.length - mdat, mdat);
  return grown;
}

export const SESSION = '01234567-89ab-4def-8123-456789abcdef';

/** Makes a stamped fragment whose media is `bytes` copies of its sequence. */
export function fragment({ sequence, startTime = sequence * 200, isJoin = false, bytes = 10, ...rest }) {
  const frame = createFrame(SESSION, new Uint8Array(bytes).fill(sequence));
  stampFrame(frame, { sequence, time: startTime, isJoin, duration: 200 });
  return { sequence, startTime, arrivalTime: startTime + 200, duration: 200, framerate: 5, isJoin, frame, ...rest };
}

export function sessionInfo(fields = {}) {
  const names = { room: 'room', sentinel: 'student', name: 'Student', stream: 'screen' };
  return { session: SESSION, ...names, mimeType: 'video/mp4', canKeyframe: true, ...fields };
}
