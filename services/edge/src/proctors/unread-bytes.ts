import { KIB, MIB } from '@invigil/primitives';

/** Kernel buffers would hide minutes of screen video, and a Proctor would fall behind without being skipped. */
const MAX_IN_FLIGHT_BYTES = MIB;
/** Often enough that a fast link never waits for a pong, and that a slow one is heard from. */
const PING_EVERY_BYTES = 128 * KIB;

/** Counts what a Proctor has been sent and has not yet read. A pong proves that all before its ping was read. */
export class Flight {
  #sent = 0;
  #pinged = 0;
  #read = 0;

  /** A fragment larger than the limit goes alone. */
  hasRoomFor(bytes: number): boolean {
    return this.#sent === this.#read || this.#sent - this.#read + bytes <= MAX_IN_FLIGHT_BYTES;
  }

  sent(bytes: number): void {
    this.#sent += bytes;
  }

  /** The mark to send in a ping, if one is due. */
  takePing(isWaiting: boolean): number | undefined {
    if (this.#sent - this.#pinged < (isWaiting ? 1 : PING_EVERY_BYTES)) return undefined;
    this.#pinged = this.#sent;
    return this.#pinged;
  }

  ponged(mark: number): void {
    if (mark > this.#read && mark <= this.#pinged) this.#read = mark;
  }
}
