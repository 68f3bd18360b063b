import type { System, Viewer } from '../systems/system.ts';
import type { Stream } from './student.ts';

/** Past this delay, queues are growing, and going on would only fill the machine's memory. */
const MAX_DELAY_MS = 10_000;

/** Watches streams of one room, checks what arrives, and times it. */
export class Proctor {
  readonly #viewer: Viewer;
  readonly #listeners: Map<Stream, (sequence: number) => void>;
  /** The sequence that is due next in each stream that is followed. */
  readonly #next = new Map<Stream, number>();

  /** Connects for these streams, and joins none of them yet. */
  static async connect(system: Pick<System, 'viewer'>, room: string, streams: Stream[]): Promise<Proctor> {
    const listeners = new Map<Stream, (sequence: number) => void>();
    const viewer = await system.viewer(room, streams, (stream, sequence) => listeners.get(stream)?.(sequence));
    return new Proctor(viewer, listeners);
  }

  private constructor(viewer: Viewer, listeners: Map<Stream, (sequence: number) => void>) {
    this.#viewer = viewer;
    this.#listeners = listeners;
  }

  get hasEveryFrame(): boolean {
    return [...this.#next].every(([{ student }, next]) => next === student.sentAt.length);
  }

  /** Joins a stream that has not started yet, and reports each frame's delay. A gap or a repeat throws. */
  follow(stream: Stream, onDelay: (delayMs: number) => void): void {
    this.#next.set(stream, 0);
    this.#listeners.set(stream, (sequence) => {
      const sentAt = stream.student.sentAt[sequence];
      if (sequence !== this.#next.get(stream) || !sentAt) throw new Error(`Frame ${sequence} came out of order.`);
      this.#next.set(stream, sequence + 1);
      const delayMs = performance.now() - sentAt;
      if (delayMs > MAX_DELAY_MS) throw new Error('The server did not keep up: frames are 10 s late.');
      onDelay(delayMs);
    });
    this.#viewer.join(stream);
  }

  /**
   * Joins a running stream, and resolves with the milliseconds until the Proctor could show its present picture. That
   * takes a keyframe, and the frame that was the newest at the time of the request.
   */
  timeJoin(stream: Stream): Promise<number> {
    return this.#timeUntil(stream, stream.student.sentAt.length - 1, () => this.#viewer.join(stream));
  }

  /** Changes a joined student to this stream, and resolves with the milliseconds until its first keyframe arrives. */
  timeSelect(stream: Stream): Promise<number> {
    return this.#timeUntil(stream, 0, () => this.#viewer.select?.(stream));
  }

  close(): void {
    this.#next.clear();
    this.#listeners.clear();
    this.#viewer.close();
  }

  /** Times a request until a keyframe has arrived, and a frame whose sequence is at least `wanted`. */
  #timeUntil(stream: Stream, wanted: number, request: () => void): Promise<number> {
    const askedAt = performance.now();
    let hasKeyframe = false;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error('A Proctor got no picture within half a minute.')), 30_000);
      this.#listeners.set(stream, (sequence) => {
        hasKeyframe ||= stream.student.isKeyframe(sequence);
        if (!hasKeyframe || sequence < wanted) return;
        resolve(performance.now() - askedAt);
        clearTimeout(timer);
        this.#listeners.delete(stream);
      });
      request();
    });
  }
}
