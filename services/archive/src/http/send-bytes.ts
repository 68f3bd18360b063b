import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import parseRange from 'range-parser';
import type { Reader, Span } from '../store/reader.ts';

/** A download that makes no progress for this long is cut off. A player asks again with `Range`. */
const STALL_MS = 5 * 60_000;

/** A file whose bytes are produced on demand, so that it is never stored as a whole. */
export interface VirtualFile {
  type: string;
  size: number;
  /** The tag changes with the content, so that a download is never resumed into another file. */
  etag?: string;
  read(part: Span): AsyncIterable<Uint8Array>;
}

/** Answers with parts of a recording's file, one after another, as if they were one file. */
export function sendBytes(reply: FastifyReply, reader: Reader, spans: Span[]): FastifyReply {
  return sendFile(reply, {
    type: reader.summary.mimeType.replace(/;.*/, ''),
    size: spans.reduce((sum, { start, end }) => sum + end - start, 0),
    read: (part) => reader.read(slice(spans, part)),
  });
}

/** Sends the file, or the part of it that the `Range` and `If-Range` headers ask for. */
export function sendFile(reply: FastifyReply, { type, size, etag, read }: VirtualFile): FastifyReply {
  const { range: asked = '', 'if-range': known = etag } = reply.request.headers;
  const header = known === etag ? asked : '';
  if (etag) reply.header('etag', etag);
  const ranges = header.startsWith('bytes=') ? parseRange(size, header, { combine: true }) : undefined;
  reply.header('accept-ranges', 'bytes');
  if (ranges === -1) {
    const message = `The range lies outside the ${size} bytes of this file. Ask for one inside.`;
    return reply.code(416).header('content-range', `bytes */${size}`).send({ code: 'bad_message', message });
  }
  // HTTP lets a server answer a malformed header, or one with several ranges, with the whole file.
  const range = Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined;
  if (range) reply.code(206).header('content-range', `bytes ${range.start}-${range.end}/${size}`);
  const wanted = range ? { start: range.start, end: range.end + 1 } : { start: 0, end: size };
  reply.type(type).header('content-length', wanted.end - wanted.start);
  reply.raw.setTimeout(STALL_MS, () => reply.raw.destroy());
  const chunks = reply.request.method === 'HEAD' ? [] : read(wanted);
  return reply.send(Readable.from(chunks, { objectMode: false }));
}

/** Treats the spans as one file, and returns the spans that hold the bytes `wanted` of that file. */
function slice(spans: Span[], wanted: Span): Span[] {
  let before = 0;
  return spans.map(({ start, end }) => {
    const part = { start: start + Math.max(0, wanted.start - before), end: Math.min(end, start + wanted.end - before) };
    before += end - start;
    return part;
  });
}
