import { stampFrame } from '@invigil/protocol';
import { type Fragment, FragmentWindow, FrameCopier, retain, type WindowOptions } from '@invigil/shared';

/**
 * An edge's copy of a session's window. It knows what it lacks, because it held no lease or the bus lost
 * something, and keeps what arrives meanwhile apart until that has been fetched.
 */
export class WindowReplica {
  readonly #options: WindowOptions;
  readonly #copier = new FrameCopier();
  #window: FragmentWindow;
  #next = 0;
  #lastStartTime = 0;
  /** The sequences from `from` up to `to` include all that must be fetched. */
  #gap: { from: number; to: number } | undefined;
  /** Only during a repair. */
  #apart: Fragment[] | undefined;

  constructor(options: WindowOptions) {
    this.#options = options;
    this.#window = new FragmentWindow(options);
  }

  get window(): FragmentWindow {
    return this.#window;
  }

  /** The sequence after the highest that is known to exist. */
  get next(): number {
    return this.#next;
  }

  get hasGap(): boolean {
    return this.#gap !== undefined;
  }

  get isRepairing(): boolean {
    return this.#apart !== undefined;
  }

  /** Notes that every fragment below `next` exists. */
  expect(next: number): void {
    if (next <= this.#next) return;
    this.markMissing(this.#next, next);
    this.#next = next;
  }

  /** Has the next repair fetch these sequences. Without `to`, it fetches all that there may be. */
  markMissing(from: number, to = Number.POSITIVE_INFINITY): void {
    this.#gap = { from: Math.min(from, this.#gap?.from ?? from), to: Math.max(to, this.#gap?.to ?? to) };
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
      if (leavesGap && this.hasGap) this.markMissing(0, fragment.sequence);
      this.#window.add(fragment);
    }
  }

  /** Begins a repair, or goes on with one that has fetched up to `fetchedTo`. Returns the sequence to fetch from. */
  takeGap(fetchedTo = 0): number | undefined {
    const gap = this.#gap;
    this.#gap = undefined;
    this.#apart ??= [];
    return gap && gap.to > fetchedTo ? Math.max(gap.from, fetchedTo) : undefined;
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
    this.#gap = this.#apart = undefined;
  }

  clear(): void {
    this.#window = new FragmentWindow(this.#options, this.#next);
  }

  /** Frees a fragment from the message that brought it. Two ingests' clocks can differ, and time must not go back. */
  #keep(fragment: Fragment, notBefore: number): Fragment {
    if (fragment.startTime >= notBefore) {
      const frame = this.#copier.copy(fragment.frame);
      return frame === fragment.frame ? fragment : { ...fragment, frame };
    }
    const frame = new Uint8Array(fragment.frame);
    stampFrame(frame, { ...fragment, time: notBefore });
    return { ...fragment, startTime: notBefore, frame };
  }
}
