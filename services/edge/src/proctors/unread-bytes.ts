import { KIB, MIB } from '@invigil/primitives';

/**
 * Without this limit, kernel buffers could hold minutes of screen video, and a Proctor would fall behind without being
 * skipped.
 */
const MAX_IN_FLIGHT_BYTES = MIB;
/** Pings are frequent enough that a fast link never waits for a pong, and that a slow link keeps answering. */
const PING_EVERY_BYTES = 128 * KIB;

/**
 * Counts the bytes that a Proctor has been sent and has not yet read. A pong proves that everything before its ping was
 * read.
 */
export class UnreadBytes {
  #sent = 0;
  #pinged = 0;
  #read = 0;

  /** A fragment that is larger than the limit is sent when nothing else is unread. */
  hasRoomFor(bytes: number): boolean {
    return this.#sent === this.#read || this.#sent - this.#read + bytes <= MAX_IN_FLIGHT_BYTES;
  }

  sent(bytes: number): void {
    this.#sent += bytes;
  }

  /** Returns the byte count to send in a ping, if a ping is due. */
  takePing(isWaiting: boolean): number | undefined {
    if (this.#sent - this.#pinged < (isWaiting ? 1 : PING_EVERY_BYTES)) return undefined;
    this.#pinged = this.#sent;
    return this.#pinged;
  }

  ponged(mark: number): void {
    if (mark > this.#read && mark <= this.#pinged) this.#read = mark;
  }
}
