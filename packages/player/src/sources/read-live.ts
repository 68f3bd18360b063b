import { type ChunkInfo, infoOf } from '../media/chunk.ts';
import { CAUGHT_UP, type Item, type Start } from './source.ts';
import { type Entry, load, type Tape } from './tape.ts';

/**
 * Reads a live stream from its tape, and waits for `arrival` at its end. What the tape lacks comes from the
 * `recorded` past. Without that, it goes on at the newest join fragment.
 */
export async function* readLive(
  tape: Tape,
  from: Start,
  arrival: () => Promise<void>,
  recorded?: (from: number | ChunkInfo) => AsyncIterable<Item>,
): AsyncGenerator<Item> {
  let last = typeof from === 'object' ? from : undefined;
  const successor = (): Entry | undefined => {
    const next = last && (tape.find(last)?.next ?? tape.find({ session: last.session, sequence: last.sequence + 1 }));
    return next?.shelved.isHeld() ? next : undefined;
  };
  const newestJoin = (): Entry | undefined => {
    const join = tape.open?.joins.at(tape.open.joins.length - 1);
    return join?.shelved.isHeld() && !isBefore(join, last) ? join : undefined;
  };

  /** Yields from the archive until the tape takes over, and returns where. */
  async function* bridge(
    read: NonNullable<typeof recorded>,
    start: number | ChunkInfo,
  ): AsyncGenerator<Item, Entry | undefined> {
    const resume = (): Entry | undefined => tape.joinAfter(last?.startTime ?? (typeof start === 'number' ? start : 0));
    for await (const item of read(start)) {
      const join = resume();
      // Fragments of the tape's own session are worth waiting for, because they are on their way to disk.
      if (
        item === CAUGHT_UP ? join?.session !== last?.session || !join : join && join.startTime <= item.startTime && last
      )
        break;
      if (item === CAUGHT_UP) continue;
      yield item;
      if (!item.isPartial) last = infoOf(item);
      if (successor()) break;
    }
    return successor() ?? resume();
  }

  for (;;) {
    let next = last ? successor() : typeof from === 'number' ? tape.joinAt(from) : newestJoin();
    const start = last ?? from;
    const isAtEdge = last !== undefined && tape.find(last) === tape.runs.at(-1)?.last && tape.runs.length > 0;
    if (!next?.shelved.isHeld() && start !== 'live' && !isAtEdge)
      next = recorded ? yield* bridge(recorded, start) : newestJoin();
    const chunk = next && (await load(next));
    if (chunk) {
      last = infoOf(chunk);
      yield chunk;
    } else if (!next) {
      // What arrives while the reader is busy with this must not be missed.
      const arrived = Promise.allSettled([arrival()]);
      if (last) yield CAUGHT_UP;
      const [outcome] = await arrived;
      if (outcome.status === 'rejected') throw outcome.reason;
    }
  }
}

function isBefore(entry: ChunkInfo, last: ChunkInfo | undefined): boolean {
  return last !== undefined && entry.session === last.session && entry.sequence <= last.sequence;
}
