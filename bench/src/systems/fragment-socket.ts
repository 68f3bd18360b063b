import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import { WebSocket } from 'ws';
import { prepareFrames } from '../load/clips.ts';
import type { Stream } from '../load/student.ts';
import { nextEvent } from '../waiting.ts';
import type { OnFrame } from './system.ts';

const HEADER_BYTES = 32;
const [SEQUENCE_AT, AGE_AT, SESSION_AT] = [4, 12, 16];
/** This many bytes of a session's id fit a number, which is a cheaper key than a string. */
const KEY_BYTES = 6;
/** The duration of a frame in the clips' timescale. */
const FRAME_TICKS = 2048;
/**
 * Every byte of the WebSocket mask has this value, so the media is masked once and then sent without a copy.
 * It is not zero, because a server skips a mask of zeros and would be spared work that browsers cause.
 */
const MASK = 0x5a;

/** A message is cut after the fragment's decode time. The head is filled in for each send, and the tail is constant. */
const messageOf = prepareFrames((fragment) => {
  const cut = fragment.indexOf('tfdt') + 16;
  const framing = webSocketFraming(HEADER_BYTES + fragment.length);
  const header = Buffer.alloc(HEADER_BYTES).fill(1, 0, 1);
  const head = Buffer.concat([framing, header, fragment.subarray(0, cut)]);
  return { head, headerAt: framing.length, tail: mask(Buffer.from(fragment.subarray(cut)), 0) };
});

const sessionsByKey = new Map<number, Session>();

/** One run of a stream, with the id that its fragments carry. */
export class Session {
  readonly id: string = randomUUID();
  readonly idBytes: Buffer = Buffer.from(this.id.replaceAll('-', ''), 'hex');
  readonly stream: Stream;
  /** The size of all fragments that were sent. */
  sentBytes = 0;

  constructor(stream: Stream) {
    this.stream = stream;
    sessionsByKey.set(this.idBytes.readUIntBE(0, KEY_BYTES), this);
  }
}

/** A WebSocket that sends and receives Invigil's binary messages at the least cost to the machine. */
export class FragmentSocket extends WebSocket {
  #tcp: Socket | undefined;

  static async open(url: string, onFrame?: OnFrame): Promise<FragmentSocket> {
    const socket = new FragmentSocket(url, { perMessageDeflate: false, skipUTF8Validation: true });
    socket.on('upgrade', (response) => {
      socket.#tcp = response.socket;
    });
    socket.on('message', (message: Buffer, isBinary) => {
      if (!isBinary) return void socket.emit('text', message.toString());
      const session = sessionsByKey.get(message.readUIntBE(SESSION_AT, KEY_BYTES));
      if (!session) throw new Error('A fragment came from a session that nobody opened.');
      onFrame?.(session.stream, message.readUInt32BE(SEQUENCE_AT));
    });
    await nextEvent(socket, 'open');
    return socket;
  }

  /** Writes past `ws`, which would copy and mask the whole fragment. */
  sendFragment(session: Session, sequence: number, ageMs: number): void {
    if (this.readyState !== WebSocket.OPEN || !this.#tcp) throw new Error("The server closed a sender's connection.");
    const { name, student } = session.stream;
    const { head: template, headerAt, tail } = messageOf(name, student.frameAt(sequence));
    const head = Buffer.from(template);
    head.writeUInt32BE(sequence, headerAt + SEQUENCE_AT);
    head.writeUInt32BE(ageMs, headerAt + AGE_AT);
    head.set(session.idBytes, headerAt + SESSION_AT);
    head.writeUIntBE(sequence * FRAME_TICKS, head.length - 6, 6);
    this.#tcp.cork();
    this.#tcp.write(mask(head, headerAt));
    this.#tcp.write(tail);
    this.#tcp.uncork();
    session.sentBytes += head.length - headerAt - HEADER_BYTES + tail.length;
  }
}

/** Returns what RFC 6455 puts before a masked binary message of this length, which must be at least 126. */
function webSocketFraming(length: number): Buffer {
  const isLong = length > 0xffff;
  const size = Buffer.alloc(8);
  size.writeUInt32BE(length, 4);
  return Buffer.from([0x82, isLong ? 0xff : 0xfe, ...size.subarray(isLong ? 0 : 6), MASK, MASK, MASK, MASK]);
}

function mask(bytes: Buffer, from: number): Buffer {
  for (let at = from; at < bytes.length; at++) bytes[at] = (bytes[at] ?? 0) ^ MASK;
  return bytes;
}
