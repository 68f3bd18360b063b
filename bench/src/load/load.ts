import { setTimeout as sleep } from 'node:timers/promises';
import type { System } from '../systems/system.ts';
import { until } from '../waiting.ts';
import { FRAME_MS, KEYFRAME_MS } from './clips.ts';
import { Proctor } from './proctor.ts';
import { type Stream, Student } from './student.ts';

export const ROOM_SIZE = 50;
export const PROCTORS_PER_ROOM = 2;
/** In an exam, this many screens of each room are watched at full size. */
const ENLARGED_PER_ROOM = 2;
/** At most this many students start in each keyframe interval. */
const STARTING_PER_KEYFRAME = 500;

/**
 * In `exam`, students send a screen and its thumbnail, and Proctors watch the thumbnails but for a few screens.
 * In `full`, students send only a screen, and Proctors watch every one.
 */
export type LoadKind = 'exam' | 'full';

export interface Room {
  id: string;
  students: Student[];
  /** The streams that each of the room's Proctors watches. */
  watched: Stream[];
  proctors: Proctor[];
}

/** Rooms of students and their Proctors, on any system. */
export class Load {
  readonly rooms: Room[] = [];
  /** The delay of every frame that a Proctor has received, in the order of arrival. */
  readonly delaysMs: number[] = [];
  readonly #system: System;
  readonly #isExam: boolean;

  constructor(system: System, kind: LoadKind) {
    this.#isExam = kind === 'exam';
    this.#system = system;
  }

  get students(): Student[] {
    return this.rooms.flatMap(({ students }) => students);
  }

  /** Connects this many students, in full rooms but for the last. */
  async addStudents(count: number): Promise<void> {
    for (let left = count; left > 0; left -= ROOM_SIZE) {
      await this.addRoom(`room-${this.rooms.length}`, Math.min(ROOM_SIZE, left));
    }
  }

  async addRoom(id: string, size: number, proctorCount: number = PROCTORS_PER_ROOM): Promise<Room> {
    const first = this.students.length;
    const students = Array.from({ length: size }, (_, index) => new Student(first + index, id));
    await Promise.all(students.map((student) => student.connect(this.#system, this.#isExam)));
    const watched = students.map(({ screen, thumbnail }, index) =>
      this.#isExam && index >= ENLARGED_PER_ROOM ? thumbnail : screen,
    );
    const proctors: Proctor[] = [];
    while (proctors.length < proctorCount) {
      const proctor = await Proctor.connect(this.#system, id, watched);
      for (const stream of watched) proctor.follow(stream, (delayMs) => this.delaysMs.push(delayMs));
      proctors.push(proctor);
    }
    const room = { id, students, watched, proctors };
    this.rooms.push(room);
    return room;
  }

  /** Starts the students one by one, so that the load rises gently and their keyframes are spread out. */
  async start(): Promise<void> {
    // Not every system confirms a join, so the last joins get some time to take effect.
    await sleep(1000);
    const { length } = this.students;
    const rampMs = KEYFRAME_MS * Math.ceil(length / STARTING_PER_KEYFRAME);
    for (const [roomIndex, { students }] of this.rooms.entries()) {
      for (const [index, student] of students.entries()) {
        const share = (index + roomIndex / this.rooms.length) / students.length;
        student.start(rampMs * share + Math.random() * FRAME_MS);
      }
    }
    await sleep(rampMs);
  }

  /** Stops the load. Throws unless every frame was delivered, and recorded if the system records. */
  async finish(): Promise<void> {
    for (const student of this.students) student.stop();
    const proctors = this.rooms.flatMap((room) => room.proctors);
    await until('Not every frame was delivered.', () => proctors.every((proctor) => proctor.hasEveryFrame));
    for (const proctor of proctors) proctor.close();
    await Promise.all(this.students.map((student) => student.close()));
    for (const { id, students } of this.rooms) {
      await until('Not every frame was recorded.', () => this.#system.isRecorded?.(id, students) ?? true);
    }
  }
}
