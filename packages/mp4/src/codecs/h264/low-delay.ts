// Unless the sequence parameter set (SPS) says that no frame is reordered, a decoder may hold 16 frames back. At the
// frame rates of a screen, that delays the picture by three seconds to a minute.
import { concat, viewOf } from '@invigil/primitives';
import type { Track } from '../../read/init.ts';
import { buildBox } from '../../write/fields.ts';
import { withoutReordering } from './sps.ts';

const SPS = 7;
/** The size of a visual sample entry's header and fixed fields. */
const ENTRY_FIELD_BYTES = 86;
/** The size of the fields of an `avcC` box before its first SPS. */
const AVCC_FIELD_BYTES = 6;

const rewritten = new WeakMap<Track, Track>();

/**
 * Returns the sample with every SPS, in its track and in its data, rewritten to say that no frame is reordered. Call it
 * only for a track of which that is true.
 */
export function withLowDelay<S extends { track: Track; isKeyframe: boolean; data: Uint8Array }>(sample: S): S {
  const { codec, configuration } = sample.track;
  if (!/^avc[13]/.test(codec) || !configuration) return sample;
  const track = rewritten.get(sample.track) ?? rewriteTrack(sample.track, configuration);
  rewritten.set(sample.track, track);
  const lengthBytes = ((configuration[4] ?? 3) & 3) + 1;
  return { ...sample, track, data: sample.isKeyframe ? rewriteUnits(sample.data, lengthBytes) : sample.data };
}

function rewriteTrack(track: Track, avcC: Uint8Array): Track {
  const count = (avcC[AVCC_FIELD_BYTES - 1] ?? 0) & 31;
  const sets = rewriteUnits(avcC.subarray(AVCC_FIELD_BYTES), 2, count);
  const configuration = concat([avcC.subarray(0, AVCC_FIELD_BYTES), sets]);
  if (configuration.length === avcC.length && configuration.every((byte, at) => byte === avcC[at])) return track;
  return { ...track, configuration, entry: replaceAvcC(track.entry, configuration) };
}

function replaceAvcC(entry: Uint8Array, configuration: Uint8Array): Uint8Array {
  const typeAt = (start: number): string => String.fromCharCode(...entry.subarray(start + 4, start + 8));
  for (let start = ENTRY_FIELD_BYTES; start + 8 <= entry.length; ) {
    const end = start + Math.max(8, viewOf(entry).getUint32(start));
    if (typeAt(start) === 'avcC') {
      return buildBox(typeAt(0), entry.subarray(8, start), buildBox('avcC', configuration), entry.subarray(end));
    }
    start = end;
  }
  return entry;
}

/** Rewrites each SPS in a row of length-prefixed NAL units. If none changes, the same bytes are returned uncopied. */
function rewriteUnits(bytes: Uint8Array, lengthBytes: number, count = Number.POSITIVE_INFINITY): Uint8Array {
  const parts: Uint8Array[] = [];
  let copied = 0;
  for (let start = 0, index = 0; index < count && start + lengthBytes < bytes.length; index++) {
    const body = start + lengthBytes;
    const end = body + bytes.subarray(start, body).reduce((length, byte) => length * 256 + byte, 0);
    const unit = bytes.subarray(body, end);
    const changed = ((unit[0] ?? 0) & 31) === SPS ? withoutReordering(unit) : unit;
    if (changed !== unit) {
      const length = Uint8Array.of(0, 0, changed.length >> 8, changed.length).subarray(-lengthBytes);
      parts.push(bytes.subarray(copied, start), length, changed);
      copied = end;
    }
    start = end;
  }
  return copied === 0 ? bytes : concat([...parts, bytes.subarray(copied)]);
}
