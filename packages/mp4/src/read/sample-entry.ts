import { viewOf } from '@invigil/primitives';
import { buildBox } from '../write/fields.ts';
import { BOX_HEADER_BYTES, type Box, boxesIn, readBoxHeader } from './boxes.ts';
import { damaged, encrypted } from './errors.ts';
import { boxDecoder, decodeSampleEntry, type EntryFields, sampleEntryKind } from './mp4box.ts';

/** How a track is encoded. */
export interface Encoding extends EntryFields {
  /** The whole sample entry box, such as `avc1`. */
  entry: Uint8Array;
  /** The content of the entry's decoder configuration box, such as `avcC`. */
  configuration?: Uint8Array;
}

const CONFIGURATIONS = ['avcC', 'hvcC', 'av1C', 'vpcC', 'esds'] as const;
/** A sample entry has this many bytes of fixed fields before its child boxes. */
const ENTRY_FIELD_BYTES = { video: 78, audio: 28 };
const STSD_FIELD_BYTES = 8;

/** Reads the first sample entry of a track's `stsd`. */
export function readEncoding(bytes: Uint8Array, stsd: Box): Encoding {
  const [box] = boxesIn(viewOf(bytes), { body: stsd.body + STSD_FIELD_BYTES, end: stsd.end });
  if (!box) throw damaged('a track names no codec');
  if (/^enc[a-z]$/.test(box.type)) throw encrypted();
  const entry = bytes.subarray(box.start, box.end);
  const kind = sampleEntryKind(box.type);
  if (!kind) return { codec: box.type.replace(/[^\w-]/g, ''), entry };

  // mp4box is given only the fixed fields and the first decoder configuration, because no other child was checked.
  const fieldsEnd = Math.min(box.end, box.body + ENTRY_FIELD_BYTES[kind]);
  const configurations = configurationsIn(bytes, fieldsEnd, box.end).slice(0, 1);
  const fields = decodeSampleEntry(
    box.type,
    buildBox(box.type, bytes.subarray(box.body, fieldsEnd), ...configurations),
  );
  if (kind === 'audio') return { ...fields, entry };
  return { ...fields, entry, configuration: configurations[0]?.subarray(BOX_HEADER_BYTES) };
}

/** Returns the decoder configuration boxes from `start` to `end`, and throws if one is damaged. */
function configurationsIn(bytes: Uint8Array, start: number, end: number): Uint8Array[] {
  const view = viewOf(bytes);
  const found: Uint8Array[] = [];
  // Some muxers pad an entry with zeros, so the walk stops at the first bytes that are not a box.
  let child = readBoxHeader(view, start, end);
  while (child && child.end >= child.body && child.end <= end) {
    const type = CONFIGURATIONS.find((each) => each === child?.type);
    if (type) {
      // The box is decoded by itself, because mp4box only prints a warning for damage inside a sample entry.
      boxDecoder(bytes, child.start, child.end)(type, child);
      found.push(bytes.subarray(child.start, child.end));
    }
    child = readBoxHeader(view, child.end, end);
  }
  return found;
}
