// Finds boxes and checks their bounds. mp4box trusts what it reads, so it is given only boxes that were found here.

import { concat, viewOf } from '@invigil/primitives';
import { MP4BoxBuffer, type Box as Mp4Box, MultiBufferStream } from 'mp4box';
import { damaged } from './errors.ts';

export const BOX_HEADER_BYTES = 8;
export const LARGE_BOX_HEADER_BYTES = 16;

/** Where a box lies, as offsets into the bytes that hold it. */
export interface Box {
  type: string;
  start: number;
  body: number;
  end: number;
}

const CONTAINERS = new Set(['moov', 'trak', 'edts', 'mdia', 'minf', 'dinf', 'stbl', 'mvex', 'moof', 'traf']);

/** The box that starts at `start`, or nothing if its header does not end before `limit`. */
export function readBoxHeader(view: DataView, start: number, limit: number): Box | undefined {
  if (start + BOX_HEADER_BYTES > limit) return undefined;
  const code = view.getUint32(start + 4);
  const type = String.fromCharCode(code >>> 24, (code >>> 16) & 255, (code >>> 8) & 255, code & 255);
  const size = view.getUint32(start);
  if (size !== 1) return { type, start, body: start + BOX_HEADER_BYTES, end: start + size };
  if (start + LARGE_BOX_HEADER_BYTES > limit) return undefined;
  return { type, start, body: start + LARGE_BOX_HEADER_BYTES, end: start + Number(view.getBigUint64(start + 8)) };
}

/** The boxes that fill `view` from `body` to `end`: by default, all of it. */
export function boxesIn(view: DataView, { body, end } = { body: 0, end: view.byteLength }): Box[] {
  const found: Box[] = [];
  for (let position = body; position < end; ) {
    const box = readBoxHeader(view, position, end);
    if (!box) throw damaged('a box header is cut short');
    if (box.end < box.body || box.end > end) throw damaged(`the size of a ${JSON.stringify(box.type)} box is wrong`);
    found.push(box);
    position = box.end;
  }
  return found;
}

export function required(boxes: readonly Box[], type: string): Box {
  const box = boxes.find((each) => each.type === type);
  if (!box) throw damaged(`it has no ${type} box`);
  return box;
}

export function checkDepth(view: DataView, boxes: readonly Box[], levelsLeft: number): void {
  if (levelsLeft === 0 && boxes.length > 0) throw damaged('its boxes are nested too deeply');
  for (const box of boxes) if (CONTAINERS.has(box.type)) checkDepth(view, boxesIn(view, box), levelsLeft - 1);
}

function createStream(size: number): { stream: MultiBufferStream; content: Uint8Array } {
  const buffer = Object.assign(new MP4BoxBuffer(size), { fileStart: 0 });
  // With this hook mp4box hands over a complaint that it would otherwise print.
  const isofile = {
    onError(_module: string, message: string): never {
      throw new Error(message);
    },
  };
  const stream = Object.assign(new MultiBufferStream(buffer), { isofile });
  return { stream, content: new Uint8Array(stream.buffer) };
}

/** Large enough for the moof of a few frames, which is nearly all that is read. */
const reused = /* @__PURE__ */ createStream(256);

/** Fills in an mp4box object from a box in the bytes given to `boxDecoder`. It is good until the next is made. */
export type Decode = <T extends Mp4Box>(empty: T, box: Box) => T;

export function boxDecoder(bytes: Uint8Array, from = 0, to = bytes.length): Decode {
  const { stream, content } = to - from <= reused.content.length ? reused : createStream(to - from);
  content.set(bytes.subarray(from, to));
  return (empty, box) => {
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
  };
}

export function buildBox(type: string, ...content: Uint8Array[]): Uint8Array {
  const box = concat([new Uint8Array(4), Uint8Array.from(type, (letter) => letter.charCodeAt(0)), ...content]);
  viewOf(box).setUint32(0, box.length);
  return box;
}
