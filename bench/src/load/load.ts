// Rooms of screens and their viewers, on any system.
import { setTimeout as sleep } from 'node:timers/promises';
import { FRAME_MS, KEYFRAME_EVERY, Screen } from './clips.ts';
import { until } from '../systems/processes.ts';
import { sum } from '../report/statistics.ts';

export const ROOM_SIZE = 50;
export const KEYFRAME_MS = KEYFRAME_EVERY * FRAME_MS;
/** Past this, queues are growing, and going on would only fill the machine's memory. */
const HOPELESS_DELAY_MS = 10_000;

export class Load {
  screens = [];
  rooms = [];
  #system;
  #senders = [];
  #viewers = new Set();
  #delays = [];

  static async connect(system, count) {
    const load = new Load();
    load.#system = system;
    for (let first = 0; first < count; first += ROOM_SIZE) {
      const length = Math.min(ROOM_SIZE, count - first);
      const room = Array.from({ length }, (_, seat) => new Screen(first + seat, `room-${load.rooms.length}`));
      load.rooms.push(room);
      load.screens.push(...room);
      load.#senders.push(...(await Promise.all(room.map((screen) => system.sender(screen)))));
    }
    return load;
  }

  /** Adds a viewer to each room, which throws at a gap or a repeat. Returns what removes them. */
  async addViewers() {
    const added = [];
    for (const room of this.rooms) {
      const places = new Map(room.map((screen) => [screen, 0]));
      const viewer = await this.#system.viewer(room, (screen, sequence) => {
        if (sequence !== places.get(screen)) throw new Error(`A viewer got frame ${sequence} out of order.`);
        places.set(screen, sequence + 1);
        const delayMs = performance.now() - screen.sentAt[sequence];
        if (delayMs > HOPELESS_DELAY_MS) throw new Error('The server did not keep up: frames are 10 s late.');
        this.#delays.push(delayMs);
      });
      viewer.play();
      added.push({ ...viewer, hasAll: () => room.every((screen) => places.get(screen) === screen.sentAt.length) });
      this.#viewers.add(added.at(-1));
    }
    return () => {
      for (const viewer of added) if (this.#viewers.delete(viewer)) viewer.close();
    };
  }

  /** Screens start one by one, so that the load rises gently and their keyframes are spread out. */
  async start(rampMs) {
    // Not every system confirms that a viewer is in.
    await sleep(1000);
    for (const [index, screen] of this.screens.entries()) {
      const turn = (index % ROOM_SIZE) * this.rooms.length + Math.floor(index / ROOM_SIZE);
      screen.start(this.#senders[index], (rampMs * turn) / this.screens.length + Math.random() * FRAME_MS);
    }
    await sleep(rampMs);
  }

  /** CPU is in microseconds for each frame that was sent. */
  async measure(durationMs) {
    const { processes } = this.#system;
    const sent = () => sum(this.screens.map(({ sentAt }) => sentAt.length));
    const before = { usage: processes.usage(), sent: sent() };
    let peakBytes = 0;
    this.#delays = [];
    for (let elapsed = 0; elapsed < durationMs; elapsed += 1000) {
      await sleep(1000);
      peakBytes = Math.max(peakBytes, sum(processes.usage().map(({ bytes }) => bytes)));
    }
    const cpu = processes
      .usage()
      .map(({ name, cpuSeconds }, index) => [
        name,
        ((cpuSeconds - before.usage[index].cpuSeconds) * 1e6) / (sent() - before.sent),
      ]);
    return {
      cpu: sum(cpu.map(([, each]) => each)),
      cpuByProcess: Object.fromEntries(cpu),
      peakBytes,
      delays: [...this.#delays],
    };
  }

  /** Throws unless every frame was delivered, and recorded if the system records. */
  async finish() {
    for (const screen of this.screens) screen.stop();
    await until('Not every frame was delivered.', () => [...this.#viewers].every((viewer) => viewer.hasAll()));
    await Promise.all(this.#senders.map((sender) => sender.close()));
    for (const room of this.#system.isRecorded ? this.rooms : []) {
      await until('Not every frame was recorded.', () => this.#system.isRecorded(room));
    }
  }
}
