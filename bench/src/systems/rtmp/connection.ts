// As much of an RTMP client as it takes to send H.264 frames, and to notice those that come back.
import { EventEmitter } from 'node:events';
import { connect, type Socket } from 'node:net';
import { nextEvent } from '../../waiting.ts';

const HANDSHAKE_BYTES = 1536;
/** A chunk is larger than any frame, so that each frame is one chunk and costs a server the least. */
const CHUNK_BYTES = 1 << 20;
const [SET_CHUNK_SIZE, VIDEO, COMMAND] = [1, 9, 20];
const HEADER_BYTES_BY_FORMAT = [12, 8, 4, 1];
/** The second byte of a video message has this value if the message holds a frame. */
export const PICTURE = 1;

type AmfValue = string | number | null | { [name: string]: AmfValue };

/** The state of one chunk stream. A chunk's header leaves out the fields that are the same as in the one before. */
interface ChunkStream {
  type: number;
  length: number;
  timestamp: number;
  timeMs: number;
  receivedBytes: number;
  /** Only the start of a message is kept, because that says what the message is. */
  start: Buffer;
}

/** Emits `picture` with the time of each frame that arrives, and each command of the server under its name. */
export class RtmpConnection extends EventEmitter {
  readonly socket: Socket;
  readonly #chunkStreams = new Map<number, ChunkStream>();
  #chunkBytes = 128;
  /** The chunk stream whose chunk is being read. There is none during the handshake. */
  #current: ChunkStream | undefined;
  #missingBytes = 1 + 2 * HANDSHAKE_BYTES;
  #partialHeader: Buffer | undefined;

  static async open(port: number, app: string): Promise<RtmpConnection> {
    const connection = new RtmpConnection(port);
    connection.socket.write(Buffer.concat([Buffer.from([3]), Buffer.alloc(HANDSHAKE_BYTES)]));
    await nextEvent(connection, 'handshake');
    connection.socket.write(Buffer.alloc(HANDSHAKE_BYTES));
    const size = Buffer.alloc(4);
    size.writeUInt32BE(CHUNK_BYTES);
    connection.#send(SET_CHUNK_SIZE, 0, 0, size);
    connection.command(0, 'connect', 1, { app, tcUrl: `rtmp://127.0.0.1:${port}/${app}` });
    await nextEvent(connection, '_result');
    connection.command(0, 'createStream', 2, null);
    await nextEvent(connection, '_result');
    return connection;
  }

  private constructor(port: number) {
    super();
    this.socket = connect({ port, host: '127.0.0.1', noDelay: true }).on('data', (bytes) => this.#read(bytes));
  }

  command(streamId: number, ...values: AmfValue[]): void {
    this.#send(COMMAND, streamId, 0, Buffer.concat(values.map(amf)));
  }

  sendVideo(timeMs: number, body: Buffer): void {
    this.#send(VIDEO, 1, timeMs, body);
  }

  #send(type: number, streamId: number, timeMs: number, body: Buffer): void {
    const header = Buffer.allocUnsafe(12);
    header[0] = type === SET_CHUNK_SIZE ? 2 : type;
    header.writeUIntBE(timeMs, 1, 3);
    header.writeUIntBE(body.length, 4, 3);
    header[7] = type;
    header.writeUInt32LE(streamId, 8);
    this.socket.cork();
    this.socket.write(header);
    this.socket.write(body);
    this.socket.uncork();
  }

  #read(arrived: Buffer): void {
    const bytes = this.#partialHeader ? Buffer.concat([this.#partialHeader, arrived]) : arrived;
    this.#partialHeader = undefined;
    for (let at = 0; at < bytes.length; ) {
      if (this.#missingBytes === 0) {
        const end = at + (HEADER_BYTES_BY_FORMAT[bytes.readUInt8(at) >> 6] ?? 1);
        if (end > bytes.length) {
          this.#partialHeader = bytes.subarray(at);
          return;
        }
        this.#beginChunk(bytes.subarray(at, end));
        at = end;
      }
      const count = Math.min(this.#missingBytes, bytes.length - at);
      this.#missingBytes -= count;
      const current = this.#current;
      if (current) {
        if (current.receivedBytes < current.start.length)
          bytes.copy(current.start, current.receivedBytes, at, at + count);
        current.receivedBytes += count;
        if (current.receivedBytes === current.length) this.#finishMessage(current);
      } else if (this.#missingBytes === 0) this.emit('handshake');
      at += count;
    }
  }

  #beginChunk(header: Buffer): void {
    const [format, id] = [header.readUInt8(0) >> 6, header.readUInt8(0) & 63];
    let current = this.#chunkStreams.get(id);
    if (!current) {
      current = { type: 0, length: 0, timestamp: 0, timeMs: 0, receivedBytes: 0, start: Buffer.alloc(32) };
      this.#chunkStreams.set(id, current);
    }
    if (format < 3) current.timestamp = header.readUIntBE(1, 3);
    if (format < 2) [current.length, current.type] = [header.readUIntBE(4, 3), header.readUInt8(7)];
    if (current.receivedBytes === 0) current.timeMs = current.timestamp + (format === 0 ? 0 : current.timeMs);
    this.#current = current;
    this.#missingBytes = Math.min(this.#chunkBytes, current.length - current.receivedBytes);
  }

  #finishMessage(chunkStream: ChunkStream): void {
    const { type, start, timeMs } = chunkStream;
    chunkStream.receivedBytes = 0;
    if (type === SET_CHUNK_SIZE) this.#chunkBytes = start.readUInt32BE(0);
    else if (type === COMMAND) this.emit(start.toString('latin1', 3, 3 + start.readUInt16BE(1)));
    else if (type === VIDEO && start[1] === PICTURE) this.emit('picture', timeMs);
  }
}

/** Encodes a short string, a number, null or an object as AMF0. */
function amf(value: AmfValue): Buffer {
  const text = (string: string): Buffer => Buffer.from([0, string.length, ...Buffer.from(string)]);
  if (value === null) return Buffer.from([5]);
  if (typeof value === 'string') return Buffer.from([2, ...text(value)]);
  if (typeof value === 'number') return Buffer.from([0, ...new Uint8Array(Float64Array.of(value).buffer).reverse()]);
  return Buffer.from([3, ...Object.entries(value).flatMap(([name, each]) => [...text(name), ...amf(each)]), 0, 0, 9]);
}
