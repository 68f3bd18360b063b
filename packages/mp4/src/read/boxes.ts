// Finds boxes and checks their bounds, without decoding their fields.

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

/** Returns the box that starts at `start`, or `undefined` if its header does not end before `limit`. */
export function readBoxHeader(view: DataView, start: number, limit: number): Box | undefined {
  if (start + BOX_HEADER_BYTES > limit) return undefined;
  const code = view.getUint32(start + 4);
  const type = String.fromCharCode(code >>> 24, (code >>> 16) & 255, (code >>> 8) & 255, code & 255);
  const size = view.getUint32(start);
  if (size !== 1) return { type, start, body: start + BOX_HEADER_BYTES, end: start + size };
  if (start + LARGE_BOX_HEADER_BYTES > limit) return undefined;
  return { type, start, body: start + LARGE_BOX_HEADER_BYTES, end: start + Number(view.getBigUint64(start + 8)) };
}

/** Returns the boxes that fill `view` from `body` to `end`, which by default is all of it. */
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
