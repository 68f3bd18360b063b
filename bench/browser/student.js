// A simulated Sentinel that also sends the wall's alternate, as the student's page does.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { FRAME_MS } from './footage.js';
import { Sentinel } from './load.js';

const FRAME_TICKS = 2048;
const HEADER_BYTES = 32;

const bytes = readFileSync(new URL('../apps/cli/footage/desktop-270p.mp4', import.meta.url));
const starts = [];
for (let at = 0; at < bytes.length; at += bytes.readUInt32BE(at)) {
  if (bytes.toString('latin1', at + 4, at + 8) === 'moof') starts.push(at);
}
const init = bytes.toString('base64', 0, starts[0]);
const frames = starts.map((start) => {
  const mdat = start + bytes.readUInt32BE(start);
  return Buffer.concat([Buffer.alloc(HEADER_BYTES), bytes.subarray(start, mdat + bytes.readUInt32BE(mdat))]);
});

export class Student extends Sentinel {
  #session = randomUUID();

  async connect(url) {
    await super.connect(url);
    this.link.say({
      type: 'session.open',
      session: this.#session,
      stream: 'screen-thumb',
      alternateOf: 'screen',
      init,
    });
    await this.link.hear('session.ready');
  }

  start(delayMs) {
    super.start(delayMs);
    const startAt = performance.now() + delayMs;
    const send = (sequence) => {
      const frame = frames[(this.firstFrame + sequence) % frames.length];
      frame[0] = 1;
      frame.writeUInt32BE(sequence, 4);
      frame.writeUInt32BE(FRAME_MS, 12);
      frame.write(this.#session.replaceAll('-', ''), 16, 'hex');
      frame.writeBigUInt64BE(BigInt(sequence * FRAME_TICKS), frame.indexOf('tfdt', HEADER_BYTES) + 8);
      this.link.socket.send(frame);
      setTimeout(send, startAt + (sequence + 1) * FRAME_MS - performance.now(), sequence + 1);
    };
    setTimeout(send, delayMs, 0);
  }
}
