// Decodes the fields of single boxes with mp4box. That library trusts what it reads, so it is given only boxes whose
// bounds boxes.ts has checked. No other module imports it, so code that only writes MP4 does not load it.
import {
  AudioSampleEntry,
  BoxParser,
  MP4BoxBuffer,
  type Box as Mp4Box,
  MultiBufferStream,
  type SampleEntry,
  VisualSampleEntry,
} from 'mp4box';
import { BOX_HEADER_BYTES, type Box } from './boxes.ts';
import { damaged } from './errors.ts';

type BoxTypes = typeof BoxParser.box;

/** Decodes a box of the bytes that were given to `boxDecoder`. */
export type Decode = <T extends keyof BoxTypes>(type: T, box: Box) => InstanceType<BoxTypes[T]>;

/** What a sample entry says of its track. */
export interface EntryFields {
  /** The codec as a MIME type names it, such as `avc1.42c028`. */
  codec: string;
  width?: number;
  height?: number;
  sampleRate?: number;
  channels?: number;
}

const ENTRY_TYPES = new Map<string, new () => SampleEntry>(Object.entries(BoxParser.sampleEntry));

/** This buffer is large enough for the `moof` of a few frames, which is nearly all that is ever decoded. */
const reused = createStream(256);

/** Decoders share one buffer, so a decoder may be used only until the next one is made. */
export function boxDecoder(bytes: Uint8Array, from = 0, to = bytes.length): Decode {
  const stream = streamOf(bytes.subarray(from, to));
  return (type, box) => parse(new BoxParser.box[type](), stream, box, from) as InstanceType<BoxTypes[typeof type]>;
}

/** Returns `undefined` for a type of sample entry that mp4box knows as neither video nor audio. */
export function sampleEntryKind(type: string): 'video' | 'audio' | undefined {
  const prototype = ENTRY_TYPES.get(type)?.prototype;
  if (prototype instanceof VisualSampleEntry) return 'video';
  return prototype instanceof AudioSampleEntry ? 'audio' : undefined;
}

/** `bytes` must be exactly one video or audio sample entry. */
export function decodeSampleEntry(type: string, bytes: Uint8Array): EntryFields {
  const Entry = ENTRY_TYPES.get(type);
  if (!Entry) throw new Error(`mp4box does not know the sample entry ${type}.`);
  const entry = parse(new Entry(), streamOf(bytes), { type, start: 0, body: BOX_HEADER_BYTES, end: bytes.length }, 0);
  try {
    const codec = entry.getCodec();
    if (entry instanceof VisualSampleEntry) return { codec, width: entry.width, height: entry.height };
    const { samplerate, channel_count } = entry as AudioSampleEntry;
    return { codec: codec.toLowerCase(), sampleRate: samplerate, channels: channel_count };
  } catch (cause) {
    throw damaged(`its ${type} track has no decoder configuration`, cause);
  }
}

/** Fills in `empty` from a box. The stream begins at the offset `from` of the bytes that the box was found in. */
function parse<T extends Mp4Box>(empty: T, stream: MultiBufferStream, box: Box, from: number): T {
  empty.start = box.start - from;
  empty.size = box.end - box.start;
  empty.hdr_size = box.body - box.start;
  stream.seek(box.body - from);
  try {
    empty.parse(stream);
  } catch (cause) {
    throw damaged(`its ${box.type} box cannot be read`, cause);
  }
  if (stream.getPosition() > box.end - from) throw damaged(`its ${box.type} box is cut short`);
  return empty;
}

function streamOf(bytes: Uint8Array): MultiBufferStream {
  const { stream, content } = bytes.length <= reused.content.length ? reused : createStream(bytes.length);
  content.set(bytes);
  return stream;
}

function createStream(size: number): { stream: MultiBufferStream; content: Uint8Array } {
  const buffer = Object.assign(new MP4BoxBuffer(size), { fileStart: 0 });
  // With this hook, an error that mp4box would only print is thrown.
  const isofile = {
    onError(_module: string, message: string): never {
      throw new Error(message);
    },
  };
  const stream = Object.assign(new MultiBufferStream(buffer), { isofile });
  return { stream, content: new Uint8Array(stream.buffer) };
}
