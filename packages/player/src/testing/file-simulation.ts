// These classes run a real player on a simulated clock and link.
import { setImmediate as turn } from 'node:timers/promises';
import { desktop, range, retimed, TestClock } from '@invigil/testing';
import { onTestFinished } from 'vitest';
import { memoryStore, Player, UrlSource } from '../index.ts';

const STEP_MS = 50;

/** Returns the desktop footage, repeated to last this many minutes. */
export function footage(minutes = 1) {
  return Buffer.concat([
    desktop.init,
    ...range(0, minutes * 300).map((index) => retimed(desktop.fragments[index % 300], index)),
  ]);
}

/** The bitrate of the desktop footage, in bytes a second. */
export const BITRATE = desktop.bytes.length / 60;

/** A server with one file, behind a link that moves `rate` bytes a second to whoever is reading. */
export class Link {
  requests = [];
  sent = 0;
  isDown = false;
  /** The link delivers no bytes from this offset on. */
  hangsAt = Number.POSITIVE_INFINITY;

  constructor(clock, file, { rate = 1e9, ranges = true, length = true } = {}) {
    Object.assign(this, { clock, file, rate, ranges, length });
  }

  fetch = async (_url, { headers, signal }) => {
    if (this.isDown) throw new TypeError('the link is down');
    const [, first = 0, last] = (this.ranges && headers.range?.match(/=(\d+)-(\d+)?/)) || [];
    const end = Math.min(this.file.length, Number(last ?? Number.POSITIVE_INFINITY) + 1);
    let offset = Number(first);
    this.requests.push(offset);
    const pull = async (stream) => {
      if (offset >= this.hangsAt) return new Promise(() => {});
      const size = Math.min(end - offset, this.hangsAt - offset, 65_536, Math.ceil((this.rate * STEP_MS) / 1000));
      if (this.rate < 1e9) await new Promise((resolve) => this.clock.after((size * 1000) / this.rate - 1, resolve));
      if (signal.aborted || this.isDown) return stream.error(new TypeError('the connection broke'));
      stream.enqueue(this.file.subarray(offset, offset + size));
      this.sent += size;
      offset += size;
      if (offset === end) stream.close();
    };
    const isPart = this.ranges && headers.range;
    const known = isPart
      ? { 'content-range': `bytes ${first}-${end - 1}/${this.file.length}` }
      : this.length && { 'content-length': end };
    return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), {
      status: isPart ? 206 : 200,
      headers: known || {},
    });
  };
}

/** A player, with a record of every event that it has emitted. */
export class Run {
  events = [];

  constructor(clock, source, options) {
    Object.assign(this, { clock, source });
    this.player = new Player({ source, clock, store: memoryStore(), ...options });
    for (const name of ['state', 'buffering', 'collection', 'selected', 'gap', 'ended', 'error']) {
      this.player.on(name, (value) => this.events.push({ name, value, at: this.clock.now(), ahead: this.video }));
    }
    onTestFinished(() => this.player.close());
  }

  get video() {
    return this.player.getBufferInfo('video');
  }

  /** The events at which the player stopped to buffer after it had begun to play. */
  get stalls() {
    return this.all('state').filter(
      ({ value }, index, all) => value === 'buffering' && all[index - 1]?.value === 'playing',
    );
  }

  get starts() {
    return this.all('state').filter(({ value }) => value === 'playing');
  }

  all(name) {
    return this.events.filter((event) => event.name === name);
  }

  async run(ms) {
    await turn();
    for (let left = ms; left > 0; left -= STEP_MS) await turn(this.clock.advance(Math.min(STEP_MS, left)));
    return this;
  }

  async until(isSo, limitMs = 900_000) {
    for (const deadline = this.clock.now() + limitMs; !isSo(); await this.run(STEP_MS)) {
      if (this.clock.now() > deadline)
        throw new Error(
          `Waited in vain for ${isSo}: ${JSON.stringify(this.all('error').map(({ value }) => value.message))}`,
        );
    }
    return this;
  }

  reaches(state) {
    return this.until(() => this.player.state === state);
  }
}

/** Plays a file. */
export class FileSimulation extends Run {
  constructor({ file = footage(), rate, ranges, length, ...options } = {}) {
    const link = new Link(new TestClock(0), file, { rate, ranges, length });
    super(link.clock, new UrlSource('http://files.example/clip.mp4', { fetch: link.fetch }), options);
    this.link = link;
  }
}
