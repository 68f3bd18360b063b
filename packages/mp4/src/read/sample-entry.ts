import { viewOf } from '@invigil/primitives';
import { AudioSampleEntry, BoxParser, type SampleEntry, VisualSampleEntry } from 'mp4box';
import { type Box, boxDecoder, boxesIn, buildBox, readBoxHeader } from './boxes.ts';
import { damaged, encrypted } from './errors.ts';

/** How a track is encoded. */
export interface Encoding {
  /** As in a MIME type: `avc1.42c028`. */
  codec: string;
  /** Its sample entry box, such as `avc1`. */
  entry: Uint8Array;
  /** The content of the entry's `avcC`, or of its like for another codec. */
  configuration?: Uint8Array;
  width?: number;
  height?: number;
  sampleRate?: number;
  channels?: number;
}

const CONFIGURATIONS = ['avcC', 'hvcC', 'av1C', 'vpcC', 'esds'] as const;
const VISUAL_FIELD_BYTES = 78;
const AUDIO_FIELD_BYTES = 28;
const STSD_FIELD_BYTES = 8;

const ENTRY_TYPES = new Map<string, new () => SampleEntry>(Object.entries(BoxParser.sampleEntry));

/** Reads the first sample entry of a track's `stsd`. */
export function readEncoding(bytes: Uint8Array, stsd: Box): Encoding {
  const [box] = boxesIn(viewOf(bytes), { body: stsd.body + STSD_FIELD_BYTES, end: stsd.end });
  if (!box) throw damaged('a track names no codec');
  if (/^enc[a-z]$/.test(box.type)) throw encrypted();

  const Entry = ENTRY_TYPES.get(box.type);
  const entry = Entry && new Entry();
  const whole = bytes.subarray(box.start, box.end);
  if (entry instanceof VisualSampleEntry) {
    return {
      ...decodeEntry(entry, bytes, box, VISUAL_FIELD_BYTES),
      entry: whole,
      width: entry.width,
      height: entry.height,
    };
  }
  if (entry instanceof AudioSampleEntry) {
    const codec = decodeEntry(entry, bytes, box, AUDIO_FIELD_BYTES).codec.toLowerCase();
    return { codec, entry: whole, sampleRate: entry.samplerate, channels: entry.channel_count };
  }
  return { codec: box.type.replace(/[^\w-]/g, ''), entry: whole };
}

/** Fills in `entry` from its fixed fields and its decoder configuration alone. */
function decodeEntry(
  entry: SampleEntry,
  bytes: Uint8Array,
  box: Box,
  fieldBytes: number,
): Pick<Encoding, 'codec' | 'configuration'> {
  const view = viewOf(bytes);
  const kept = [bytes.subarray(box.body, Math.min(box.end, box.body + fieldBytes))];
  // Some muxers pad an entry with zeros, so the walk stops at the first thing that is no box.
  let child = readBoxHeader(view, box.body + fieldBytes, box.end);
  while (child && child.end >= child.body && child.end <= box.end) {
    const type = CONFIGURATIONS.find((each) => each === child?.type);
    if (type) {
      // As part of the entry, mp4box would only print that it is damaged.
      boxDecoder(bytes, child.start, child.end)(new BoxParser.box[type](), child);
      kept.push(bytes.subarray(child.start, child.end));
    }
    child = readBoxHeader(view, child.end, box.end);
  }
  const pruned = buildBox(box.type, ...kept.slice(0, 2));
  boxDecoder(pruned)(entry, { type: box.type, start: 0, body: 8, end: pruned.length });
  try {
    return { codec: entry.getCodec(), configuration: kept[1]?.subarray(8) };
  } catch (cause) {
    throw damaged(`its ${box.type} track has no decoder configuration`, cause);
  }
}
