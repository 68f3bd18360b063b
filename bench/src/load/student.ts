import { CLIPS, FRAME_MS, FRAMES_PER_KEYFRAME, type StreamName } from './clips.ts';

/** Sends all the streams of one student. */
export interface Sender {
  /** Sends the frame with this sequence in each stream. It was captured `ageMs` ago. */
  send(sequence: number, ageMs: number): void;
  /** Resolves when the server has read all that was sent. */
  flush?(): Promise<void>;
  close(): Promise<void> | void;
}

export interface Stream {
  student: Student;
  name: StreamName;
}

/** Sends one student's streams in real time. They show the same frames, so they share their sequence numbers. */
export class Student {
  readonly id: string;
  readonly room: string;
  readonly screen: Stream = { student: this, name: 'screen' };
  readonly thumbnail: Stream = { student: this, name: 'screen-thumb' };
  /** The time at which each frame was sent, by its sequence. */
  readonly sentAt: number[] = [];
  /** The streams that this student sends. */
  streams: Stream[] = [];
  readonly #firstFrame: number;
  #sender: Sender | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(index: number, room: string) {
    this.id = `student-${index}`;
    this.room = room;
    this.#firstFrame = index * FRAMES_PER_KEYFRAME;
  }

  /** Returns the frame of the clip that a sequence carries. The clip plays in a loop. */
  frameAt(sequence: number): number {
    return (this.#firstFrame + sequence) % CLIPS.screen.fragments.length;
  }

  isKeyframe(sequence: number): boolean {
    return this.frameAt(sequence) % FRAMES_PER_KEYFRAME === 0;
  }

  async connect(
    system: { sender(student: Student, streams: Stream[]): Promise<Sender> },
    hasThumbnail = false,
  ): Promise<void> {
    this.streams = hasThumbnail ? [this.screen, this.thumbnail] : [this.screen];
    this.#sender = await system.sender(this, this.streams);
  }

  /** Sends what the student would have captured in the last `ms`, and goes on until it has reached the present. */
  async sendPast(ms: number): Promise<void> {
    const began = Date.now() - ms;
    const ageMs = (): number => Date.now() - began - this.sentAt.length * FRAME_MS;
    while (ageMs() >= FRAME_MS) {
      this.#sendNext(ageMs());
      // The server dates a fragment from its arrival, so time spent in a queue would count as a later start.
      await this.#sender?.flush?.();
    }
  }

  start(delayMs: number): void {
    const startAt = performance.now() + delayMs - this.sentAt.length * FRAME_MS;
    const send = (): void => {
      this.#sendNext(FRAME_MS);
      this.#timer = setTimeout(send, startAt + this.sentAt.length * FRAME_MS - performance.now());
    };
    this.#timer = setTimeout(send, delayMs);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  async close(): Promise<void> {
    await this.#sender?.close();
  }

  #sendNext(ageMs: number): void {
    if (!this.#sender) throw new Error('A student must connect before sending.');
    this.#sender.send(this.sentAt.push(performance.now()) - 1, ageMs);
  }
}
