import { Deque } from '@invigil/primitives';
import type { BufferingFormat, StoredRanges } from '../buffering/reports.ts';
import { partitionPoint } from '../media/binary-search.ts';
import { endOf, type Fragment, type FragmentInfo, infoOf } from '../media/fragment.ts';
import type { Range } from '../media/sample.ts';
import type { CachedBytes } from './block-cache.ts';

export interface IndexEntry extends FragmentInfo {
  readonly cached: CachedBytes;
  next: IndexEntry | undefined;
  run: Run;
}

/** A run is a sequence of fragments with none missing between them. */
export interface Run {
  first: IndexEntry;
  last: IndexEntry;
  joins: Deque<IndexEntry>;
  bytes: number;
  /** These say whether the run includes the stream's first fragment, and its last. */
  isStart: boolean;
  isEnd: boolean;
}

/** Indexes the cached fragments of one stream, as runs in order of time. */
export class FragmentIndex {
  /** The run to which the next fragment is added. */
  open: Run | undefined;
  readonly #entries = new Map<string, IndexEntry>();
  #runs: Run[] = [];

  get runs(): readonly Run[] {
    return this.#runs;
  }

  get newest(): IndexEntry | undefined {
    return this.#runs.at(-1)?.last;
  }

  /** Returns the fragment that follows `last`, which need not be in the index itself. */
  after(last: FragmentInfo): IndexEntry | undefined {
    return this.find(last)?.next ?? this.find({ session: last.session, sequence: last.sequence + 1 });
  }

  find({ session, sequence }: Pick<FragmentInfo, 'session' | 'sequence'>): IndexEntry | undefined {
    return this.#entries.get(`${session.id}/${sequence}`);
  }

  /** Returns the join fragment from which to decode a time, if that time lies inside a run. */
  joinAt(time: number): IndexEntry | undefined {
    const run = this.#runs.findLast(({ joins, isStart }) => isStart || (joins.at(0)?.startTime ?? Number.NaN) <= time);
    if (!run || (time >= endOf(run.last) && !run.isEnd)) return undefined;
    return run.joins.at(Math.max(0, joinsUpTo(run, time) - 1));
  }

  /** Returns the first cached join fragment that starts after a time. */
  joinAfter(time: number): IndexEntry | undefined {
    return this.#runs.map((run) => run.joins.at(joinsUpTo(run, time))).find((join) => join?.cached.isHeld());
  }

  /**
   * Adds a fragment to the open run, or begins a new run. If the fragment is indexed already, its run becomes the open
   * one, and is merged with the previous open run if they touch.
   */
  add(fragment: Fragment, store: (bytes: Uint8Array) => CachedBytes): IndexEntry {
    const known = this.find(fragment);
    if (known) {
      if (this.open && this.open !== known.run && known === known.run.first) this.#merge(this.open, known.run);
      this.open = known.run;
      return known;
    }
    const run = this.open ?? ({ joins: new Deque(), bytes: 0, isStart: false, isEnd: false } as Run);
    const entry: IndexEntry = { ...infoOf(fragment), cached: store(fragment.bytes), next: undefined, run };
    if (this.open) run.last.next = entry;
    else {
      run.first = entry;
      this.#runs = [...this.#runs, run].sort((a, b) => a.first.startTime - b.first.startTime);
    }
    append(run, entry);
    this.#entries.set(`${fragment.session.id}/${fragment.sequence}`, entry);
    this.open = run;
    return entry;
  }

  /** Drops the oldest fragments for as long as `canDrop` allows. */
  trim(canDrop: (oldest: IndexEntry) => boolean): void {
    for (let run = this.#runs[0]; run && canDrop(run.first); run = this.#runs[0]) {
      const { first } = run;
      this.#entries.delete(`${first.session.id}/${first.sequence}`);
      if (first.isJoin) run.joins.shift();
      run.bytes -= first.size;
      if (first.next) run.first = first.next;
      else if (this.#runs.shift() === this.open) this.open = undefined;
    }
  }

  /** Returns the playable range of each run, which begins at the run's first join fragment. */
  ranges(format: BufferingFormat): StoredRanges {
    const rangeOf = (run: Run | undefined): Range[] => {
      const [first, last] = [run?.joins.at(0), run?.last];
      if (!first || !last) return [];
      return [
        format === 'time'
          ? { start: first.startTime, end: endOf(last) }
          : { start: first.offset, end: last.offset + last.size },
      ];
    };
    return { ranges: this.#runs.flatMap(rangeOf), filling: rangeOf(this.open)[0] };
  }

  #merge(earlier: Run, later: Run): void {
    earlier.last.next = later.first;
    for (let entry: IndexEntry | undefined = later.first; entry; entry = entry.next) append(earlier, entry);
    earlier.isEnd = later.isEnd;
    this.#runs = this.#runs.filter((run) => run !== later);
  }
}

export async function load(entry: IndexEntry): Promise<Fragment | undefined> {
  const bytes = await entry.cached.load();
  return bytes && { ...infoOf(entry), bytes };
}

function append(run: Run, entry: IndexEntry): void {
  entry.run = run;
  run.last = entry;
  run.bytes += entry.size;
  if (entry.isJoin) run.joins.push(entry);
}

/** Counts the join fragments of a run that start at or before a time. */
function joinsUpTo({ joins }: Run, time: number): number {
  return partitionPoint(0, joins.length, (at) => (joins.at(at)?.startTime ?? 0) <= time);
}
