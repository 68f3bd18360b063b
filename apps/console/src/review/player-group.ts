import type { Player, Range } from '@invigil/player';
import type { Transport } from '../ui/player/transport.tsx';
import { extendedTo, includes } from './spans.ts';

export interface Member {
  player: Player;
  /** The times at which this student was recorded. */
  spans: readonly Range[];
}

/** A player that drifts further than this from the shared position, at normal speed, is made to seek back to it. */
const TOLERANCE_MS = 300;

/** Keeps several players in sync. All wait while one of them buffers, and all skip any time that none has recorded. */
export class PlayerGroup implements Transport {
  readonly members = new Set<Member>();
  rate = 1;
  paused = true;
  position: number;
  /** Where the room's recordings end. */
  end = Number.POSITIVE_INFINITY;
  readonly #now: () => number;
  #movedAt: number;
  #isMoving = false;
  /** The member that last stepped by a frame. The shared position follows it until the next play or seek. */
  #leader: Member | undefined;

  constructor(position: number, now: () => number) {
    this.position = position;
    this.#now = now;
    this.#movedAt = now();
  }

  covers({ spans }: Pick<Member, 'spans'>): boolean {
    return includes(extendedTo(this.end, spans), this.position);
  }

  /**
   * Returns the time that a member should show: the shared position, or its last frame if its recording ends earlier.
   */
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

  /** Advances the position and aligns the players with it. The owner must call this several times a second. */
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
