import type { Player, Range } from '@invigil/player';
import type { Transport } from '../ui/player/transport.tsx';
import { heldUntil } from './spans.ts';

export interface Member {
  player: Player;
  /** When it was recorded. */
  spans: readonly Range[];
}

/** A player that is further from the clock than this, at normal speed, is put back on it. */
const TOLERANCE_MS = 300;

/** Several players on one clock. It waits while any of them buffers, and skips time that none of them has. */
export class Ensemble implements Transport {
  readonly members = new Set<Member>();
  rate = 1;
  paused = true;
  position: number;
  /** Where the room's recordings end. */
  end = Number.POSITIVE_INFINITY;
  readonly #now: () => number;
  #movedAt: number;
  #isMoving = false;
  /** The one that was told to step. The clock follows it until something else is asked. */
  #leader: Member | undefined;

  constructor(position: number, now: () => number) {
    this.position = position;
    this.#now = now;
    this.#movedAt = now();
  }

  covers({ spans }: Pick<Member, 'spans'>): boolean {
    return includes(heldUntil(this.end, spans), this.position);
  }

  /** The time of the picture that it has for the position: after its last frame, that frame. */
  timeIn({ spans }: Pick<Member, 'spans'>): number {
    return Math.min(this.position, (spans.at(-1)?.end ?? Number.POSITIVE_INFINITY) - 1);
  }

  play(): void {
    this.paused = false;
    this.#leader = undefined;
    this.update();
  }

  pause(): void {
    this.update();
    this.paused = true;
    this.update();
  }

  seek(time: number): void {
    this.position = time;
    this.#isMoving = false;
    this.#leader = undefined;
    this.update();
  }

  step(direction: 1 | -1): void {
    this.pause();
    this.#leader = [...this.members].find(({ spans }) => includes(spans, this.position));
    this.#leader?.player.step(direction);
    this.update();
  }

  /** Must be called several times a second. */
  update(): void {
    const now = this.#now();
    if (this.#isMoving) this.position += (now - this.#movedAt) * this.rate;
    this.#movedAt = now;
    this.position = this.#leader?.player.position ?? this.position;
    const members = [...this.members];
    // Play can be pressed while the first recording is still being listed.
    const isPlaying = !this.paused && members.length > 0;
    if (isPlaying && !members.some((member) => this.covers(member))) {
      const next = Math.min(
        ...members.flatMap(({ spans }) => spans.map(({ start }) => start)).filter((start) => start > this.position),
      );
      if (Number.isFinite(next)) this.position = next;
      else this.paused = true;
    }

    const present = members.filter((member) => this.covers(member));
    for (const member of present) {
      const [{ player }, time] = [member, this.timeIn(member)];
      const tolerance = this.paused ? 0 : TOLERANCE_MS * Math.max(1, this.rate);
      if (!(Math.abs((player.position ?? Number.NaN) - time) <= tolerance)) player.seek(time);
    }
    this.#isMoving = isPlaying && !this.paused && present.every(({ player }) => !player.queryBuffering().busy);
    for (const member of members) {
      const { player } = member;
      const moves = this.#isMoving && present.includes(member);
      if (player.rate !== this.rate) player.rate = this.rate;
      if (moves && player.paused && player.state !== 'ended') player.play();
      if (!moves && !player.paused) player.pause();
    }
  }
}

export function includes(spans: readonly Range[], time: number): boolean {
  return spans.some(({ start, end }) => start <= time && time < end);
}
