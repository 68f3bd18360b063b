// The frames that every system is sent.
import { readFileSync } from 'node:fs';

export const FRAME_MS = 200;
export const KEYFRAME_EVERY = 75;
const FRAME_TICKS = 2048;
const HEADER_BYTES = 32;

export class Footage {
  #messages;

  constructor(path) {
    const bytes = readFileSync(new URL(`../${path}`, import.meta.url));
    const segments = [];
    for (let from = 0, end = 0; end < bytes.length; ) {
      const type = bytes.toString('latin1', end + 4, end + 8);
      end += bytes.readUInt32BE(end);
      if (type !== 'moov' && type !== 'mdat') continue;
      segments.push(bytes.subarray(from, end));
      from = end;
    }
    [this.init, ...this.fragments] = segments;
    this.#messages = this.fragments.map((fragment) => Buffer.concat([Buffer.alloc(HEADER_BYTES), fragment]));
  }

  /**
   * The binary message for the `sequence`th fragment of a session that began at frame `firstFrame` of the loop.
   * Its buffer is used again, which is safe because a WebSocket client masks a message into a new one at once.
   */
  message(sessionBytes, firstFrame, sequence, ageMs = FRAME_MS) {
    const message = this.#messages[(firstFrame + sequence) % this.#messages.length];
    message[0] = 1;
    message.writeUInt32BE(sequence, 4);
    message.writeUInt32BE(ageMs, 12);
    sessionBytes.copy(message, 16);
    message.writeBigUInt64BE(BigInt(sequence * FRAME_TICKS), message.indexOf('tfdt', HEADER_BYTES) + 8);
    return message;
  }
}

export const desktop = new Footage('packages/testing/media/desktop-1080p.mp4');

/** One student's screen, as a source of numbered frames. */
export class Screen {
  /** When each frame was sent. */
  sentAt = [];
  #timer;

  constructor(index, room) {
    Object.assign(this, { room, id: `student-${index}`, firstFrame: (index % 4) * KEYFRAME_EVERY });
  }

  /** Sends what it would have captured in the last `ms`, and goes on until it has caught up with the present. */
  async sendPast(sender, ms) {
    const began = Date.now() - ms;
    const age = () => Date.now() - began - this.sentAt.length * FRAME_MS;
    while (age() >= FRAME_MS) {
      this.#sendNext(sender, age());
      // Time spent in a queue would count as a later start.
      await sender.flush();
    }
  }

  start(sender, delayMs) {
    const startAt = performance.now() + delayMs - this.sentAt.length * FRAME_MS;
    const send = () => {
      this.#sendNext(sender);
      this.#timer = setTimeout(send, startAt + this.sentAt.length * FRAME_MS - performance.now());
    };
    this.#timer = setTimeout(send, delayMs);
  }

  stop() {
    clearTimeout(this.#timer);
  }

  #sendNext(sender, ageMs) {
    sender.send(this.sentAt.push(performance.now()) - 1, ageMs);
  }
}
