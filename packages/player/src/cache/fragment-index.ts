import { Deque } from '@invigil/primitives';
import type { BufferingFormat } from '../buffering/reports.ts';
import { type Chunk, type ChunkInfo, endOf, infoOf } from '../media/fragment.ts';
import type { Range } from '../media/sample.ts';
import type { Held } from '../sources/source.ts';
import type { Shelved } from './block-cache.ts';

export interface Entry extends ChunkInfo {
  readonly shelved: Shelved;
  next: Entry | undefined;
  run: Run;
}

/** Fragments with none missing between them. */
export interface Run {
  first: Entry;
  last: Entry;
  joins: Deque<Entry>;
  bytes: number;
  /** The stream begins, or ends, with it. */
  isStart: boolean;
  isEnd: boolean;
}

/** The index of what is kept of one stream: runs of fragments, in order of time. */
export class Tape {
  /** The run that is being added to. */
  open: Run | undefined;
  readonly #entries = new Map<string, Entry>();
  #runs: Run[] = [];

  get runs(): readonly Run[] {
    return this.#runs;
  }

  get newest(): Entry | undefined {
    return this.#runs.at(-1)?.last;
  }

  /** What follows a fragment, which need not be on the tape itself. */
  after(last: ChunkInfo): Entry | undefined {
    return this.find(last)?.next ?? this.find({ session: last.session, sequence: last.sequence + 1 });
  }

  find({ session, sequence }: Pick<ChunkInfo, 'session' | 'sequence'>): Entry | undefined {
    return this.#entries.get(`${session.id}/${sequence}`);
  }

  /** The join fragment to start at for a time that lies inside a run. */
  joinAt(time: number): Entry | undefined {
    const run = this.#runs.findLast(({ joins, isStart }) => isStart || (joins.at(0)?.startTime ?? Number.NaN) <= time);
    if (!run || (time >= endOf(run.last) && !run.isEnd)) return undefined;
    return run.joins.at(Math.max(0, joinsUpTo(run, time) - 1));
  }

  /** The first join fragment that starts after a time. */
  joinAfter(time: number): Entry | undefined {
    return this.#runs.map((run) => run.joins.at(joinsUpTo(run, time))).find((join) => join?.shelved.isHeld());
  }

  /** Adds to the open run, or begins one. At a fragment that it has already, that one's run goes on. */
  add(chunk: Chunk, shelve: (bytes: Uint8Array) => Shelved): Entry {
    const known = this.find(chunk);
    if (known) {
      if (this.open && this.open !== known.run && known === known.run.first) this.#join(this.open, known.run);
      this.open = known.run;
      return known;
    }
    const run = this.open ?? ({ joins: new Deque(), bytes: 0, isStart: false, isEnd: false } as Run);
    const entry: Entry = { ...infoOf(chunk), shelved: shelve(chunk.bytes), next: undefined, run };
    if (this.open) run.last.next = entry;
    else {
      run.first = entry;
      this.#runs = [...this.#runs, run].sort((a, b) => a.first.startTime - b.first.startTime);
    }
    append(run, entry);
    this.#entries.set(`${chunk.session.id}/${chunk.sequence}`, entry);
    this.open = run;
    return entry;
  }

  /** Drops the oldest fragments for as long as `isSpent` says so. */
  trim(isSpent: (oldest: Entry) => boolean): void {
    for (let run = this.#runs[0]; run && isSpent(run.first); run = this.#runs[0]) {
      const { first } = run;
      this.#entries.delete(`${first.session.id}/${first.sequence}`);
      if (first.isJoin) run.joins.shift();
      run.bytes -= first.size;
      if (first.next) run.first = first.next;
      else if (this.#runs.shift() === this.open) this.open = undefined;
    }
  }

  /** Each from its first join fragment, and the one that is being added to. */
  ranges(format: BufferingFormat): Held {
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

  #join(earlier: Run, later: Run): void {
    earlier.last.next = later.first;
    for (let entry: Entry | undefined = later.first; entry; entry = entry.next) append(earlier, entry);
    earlier.isEnd = later.isEnd;
    this.#runs = this.#runs.filter((run) => run !== later);
  }
}

export async function load(entry: Entry): Promise<Chunk | undefined> {
  const bytes = await entry.shelved.load();
  return bytes && { ...infoOf(entry), bytes };
}

function append(run: Run, entry: Entry): void {
  entry.run = run;
  run.last = entry;
  run.bytes += entry.size;
  if (entry.isJoin) run.joins.push(entry);
}

/** How many of a run's join fragments start at or before a time. */
function joinsUpTo({ joins }: Run, time: number): number {
  let [low, high] = [0, joins.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((joins.at(middle)?.startTime ?? 0) <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}
