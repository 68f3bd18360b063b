// As much of an RTMP client as it takes to send the footage's H.264 frames, and to count those that come back.
import { EventEmitter, once } from 'node:events';
import { connect } from 'node:net';
import { desktop, FRAME_MS, KEYFRAME_EVERY } from '../../load/clips.ts';

const HANDSHAKE_BYTES = 1536;
/** Larger than any frame, so that each is one chunk and costs a server the least. */
const CHUNK_BYTES = 1 << 20;
const [SET_CHUNK_SIZE, VIDEO, COMMAND] = [1, 9, 20];
const [KEYFRAME, INTERFRAME] = [0x17, 0x27];
const [CONFIGURATION, PICTURE] = [0, 1];
const HEADER_BYTES_BY_FORMAT = [12, 8, 4, 1];
const ANSWER_MS = 30_000;

const videoTag = (kind, packet, bytes) => Buffer.concat([Buffer.from([kind, packet, 0, 0, 0]), bytes]);
const avcC = desktop.init.indexOf('avcC') - 4;
const configuration = videoTag(
  KEYFRAME,
  CONFIGURATION,
  desktop.init.subarray(avcC + 8, avcC + desktop.init.readUInt32BE(avcC)),
);
const pictures = desktop.fragments.map((fragment, index) =>
  videoTag(index % KEYFRAME_EVERY ? INTERFRAME : KEYFRAME, PICTURE, fragment.subarray(fragment.readUInt32BE(0) + 8)),
);
const pictureOf = (screen, sequence) => pictures[(screen.firstFrame + sequence) % pictures.length];

/** The size of an FLV file with all that the screen has sent. */
export function flvBytes(screen) {
  const tags = [configuration, ...screen.sentAt.map((_, sequence) => pictureOf(screen, sequence))];
  return tags.reduce((bytes, tag) => bytes + tag.length + 15, 13);
}

/** RTMP has a connection for each stream, so a viewer of a room has fifty. */
export function rtmpClients(port) {
  return {
    async sender(screen) {
      const client = await Client.open(port);
      client.command(1, 'publish', 0, null, screen.id, 'live');
      await client.hear('onStatus');
      client.send(VIDEO, 1, 0, configuration);
      return {
        send: (sequence) => client.send(VIDEO, 1, sequence * FRAME_MS, pictureOf(screen, sequence)),
        close: () => client.socket.end(),
      };
    },

    async viewer(screens, onFrame) {
      const clients = await Promise.all(screens.map(() => Client.open(port)));
      return {
        play() {
          for (const [index, screen] of screens.entries()) {
            clients[index].on('picture', (timeMs) => onFrame(screen, timeMs / FRAME_MS));
            clients[index].command(1, 'play', 0, null, screen.id);
          }
        },
        close() {
          for (const client of clients) client.socket.destroy();
        },
      };
    },
  };
}

class Client extends EventEmitter {
  #chunkBytes = 128;
  #channels = new Map();
  /** The channel whose chunk is being read, and how much of that is still to come. */
  #channel;
  #left = 1 + 2 * HANDSHAKE_BYTES;
  #partialHeader;

  static async open(port) {
    const client = new Client();
    client.socket = connect({ port, host: '127.0.0.1', noDelay: true }).on('data', (bytes) => client.#read(bytes));
    client.socket.write(Buffer.concat([Buffer.from([3]), Buffer.alloc(HANDSHAKE_BYTES)]));
    await client.hear('handshake');
    client.socket.write(Buffer.alloc(HANDSHAKE_BYTES));
    const size = Buffer.alloc(4);
    size.writeUInt32BE(CHUNK_BYTES);
    client.send(SET_CHUNK_SIZE, 0, 0, size);
    client.command(0, 'connect', 1, { app: 'live', tcUrl: `rtmp://127.0.0.1:${port}/live` });
    await client.hear('_result');
    client.command(0, 'createStream', 2, null);
    await client.hear('_result');
    return client;
  }

  hear(event) {
    return once(this, event, { signal: AbortSignal.timeout(ANSWER_MS) });
  }

  command(stream, ...values) {
    this.send(COMMAND, stream, 0, Buffer.concat(values.map(amf)));
  }

  send(type, stream, timeMs, body) {
    const header = Buffer.allocUnsafe(12);
    header[0] = type === SET_CHUNK_SIZE ? 2 : type;
    header.writeUIntBE(timeMs, 1, 3);
    header.writeUIntBE(body.length, 4, 3);
    header[7] = type;
    header.writeUInt32LE(stream, 8);
    this.socket.cork();
    this.socket.write(header);
    this.socket.write(body);
    this.socket.uncork();
  }

  /** Keeps only the start of each message, which says what it is. */
  #read(arrived) {
    const bytes = this.#partialHeader ? Buffer.concat([this.#partialHeader, arrived]) : arrived;
    this.#partialHeader = undefined;
    for (let at = 0; at < bytes.length; ) {
      if (this.#left === 0) {
        const end = at + HEADER_BYTES_BY_FORMAT[bytes[at] >> 6];
        if (end > bytes.length) {
          this.#partialHeader = bytes.subarray(at);
          return;
        }
        this.#beginChunk(bytes.subarray(at, end));
        at = end;
      }
      const count = Math.min(this.#left, bytes.length - at);
      const channel = this.#channel;
      if (channel && channel.got < channel.start.length) bytes.copy(channel.start, channel.got, at, at + count);
      at += count;
      this.#left -= count;
      if (channel) channel.got += count;
      if (!channel && this.#left === 0) this.emit('handshake');
      else if (channel && channel.got === channel.length) this.#finish(channel);
    }
  }

  #beginChunk(header) {
    const [format, id] = [header[0] >> 6, header[0] & 63];
    if (!this.#channels.has(id)) this.#channels.set(id, { got: 0, timeMs: 0, start: Buffer.alloc(32) });
    const channel = this.#channels.get(id);
    if (format < 3) channel.stamp = header.readUIntBE(1, 3);
    if (format < 2) [channel.length, channel.type] = [header.readUIntBE(4, 3), header[7]];
    if (channel.got === 0) channel.timeMs = channel.stamp + (format === 0 ? 0 : channel.timeMs);
    this.#channel = channel;
    this.#left = Math.min(this.#chunkBytes, channel.length - channel.got);
  }

  #finish(channel) {
    const { type, start, timeMs } = channel;
    channel.got = 0;
    if (type === SET_CHUNK_SIZE) this.#chunkBytes = start.readUInt32BE(0);
    else if (type === COMMAND) this.emit(start.toString('latin1', 3, 3 + start.readUInt16BE(1)));
    else if (type === VIDEO && start[1] === PICTURE) this.emit('picture', timeMs);
  }
}

/** AMF0, for short strings, numbers, null and flat objects. */
function amf(value) {
  const text = (string) => Buffer.from([0, string.length, ...Buffer.from(string)]);
  if (value === null) return Buffer.from([5]);
  if (typeof value === 'string') return Buffer.from([2, ...text(value)]);
  if (typeof value === 'number') return Buffer.from([0, ...new Uint8Array(Float64Array.of(value).buffer).reverse()]);
  return Buffer.from([3, ...Object.entries(value).flatMap(([name, each]) => [...text(name), ...amf(each)]), 0, 0, 9]);
}
