import { stampFrame } from '@invigil/protocol';
import { copyToPool, type Fragment, FragmentWindow, retain, type WindowOptions } from '@invigil/shared';

/**
 * An edge's copy of a session's window. It knows what it lacks, because the edge came late or the bus lost
 * something, and keeps what arrives meanwhile apart until that has been fetched.
 */
export class WindowReplica {
  readonly #options: WindowOptions;
  #window: FragmentWindow;
  /** The sequence after the highest that is known to exist. */
  #next = 0;
  #lastStartTime = 0;
  #missingFrom: number | undefined;
  /** Only during a repair. */
  #apart: Fragment[] | undefined;

  constructor(options: WindowOptions) {
    this.#options = options;
    this.#window = new FragmentWindow(options);
  }

  get window(): FragmentWindow {
    return this.#window;
  }

  get hasGap(): boolean {
    return this.#missingFrom !== undefined;
  }

  get isRepairing(): boolean {
    return this.#apart !== undefined;
  }

  /** Notes that every fragment below `next` exists. */
  expect(next: number): void {
    if (next <= this.#next) return;
    this.#missingFrom ??= this.#next;
    this.#next = next;
  }

  add(arrived: Fragment): void {
    if (arrived.sequence < this.#next) return;
    this.expect(arrived.sequence);
    this.#next++;
    const fragment = this.#keep(arrived, this.#lastStartTime);
    this.#lastStartTime = fragment.startTime;
    const leavesGap = fragment.sequence > this.#window.next;
    if (leavesGap && this.#apart) {
      // Like the frames of a window that is replaced, it is never released, and is left to the collector.
      retain(fragment.frame);
      this.#apart.push(fragment);
    } else {
      // The window lets go of all before a gap, so that is missing too.
      if (leavesGap && this.hasGap) this.#missingFrom = 0;
      this.#window.add(fragment);
    }
  }

  /** Begins or goes on with a repair, and returns the sequence to fetch from. */
  takeGap(): number | undefined {
    const from = this.#missingFrom;
    this.#missingFrom = undefined;
    this.#apart ??= [];
    return from;
  }

  /** Ends the repair. What neither the fetch nor the bus has brought is given up. */
  repair(fetched: Fragment[]): void {
    const all = [...this.#window.from(0), ...(this.#apart ?? []), ...fetched].sort((a, b) => a.sequence - b.sequence);
    const next = Math.max(this.#next, (all.at(-1)?.sequence ?? -1) + 1);
    this.#window = new FragmentWindow(this.#options, all.length > 0 ? 0 : next);
    let startTime = 0;
    for (const each of all) {
      if (each.sequence < this.#window.next) continue;
      const fragment = this.#keep(each, startTime);
      startTime = fragment.startTime;
      this.#window.add(fragment);
    }
    this.#lastStartTime = Math.max(this.#lastStartTime, startTime);
    this.#next = next;
    this.#missingFrom = this.#apart = undefined;
  }

  clear(): void {
    this.#window = new FragmentWindow(this.#options, this.#next);
  }

  /** Frees a fragment from the message that brought it. Two ingests' clocks can differ, and time must not go back. */
  #keep(fragment: Fragment, notBefore: number): Fragment {
    if (fragment.startTime >= notBefore) {
      const frame = copyToPool(fragment.frame);
      return frame === fragment.frame ? fragment : { ...fragment, frame };
    }
    const frame = new Uint8Array(fragment.frame);
    stampFrame(frame, { ...fragment, time: notBefore });
    return { ...fragment, startTime: notBefore, frame };
  }
}
