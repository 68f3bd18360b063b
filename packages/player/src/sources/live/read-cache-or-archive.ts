import { MIN_GAP_MS } from '@invigil/protocol';
import { type Entry, load, type Tape } from '../../cache/fragment-index.ts';
import { type ChunkInfo, endOf, infoOf } from '../../media/fragment.ts';
import type { Signal } from '../notifier.ts';
import { CAUGHT_UP, type Item, type Start } from '../source.ts';

/** A time to start at, or the last fragment that was read. */
type Place = number | ChunkInfo;

/** What the archive has of a live stream. */
export interface Past {
  /** As far as it has been listed. */
  end(): number;
  read(from: Place): AsyncIterable<Item>;
}

/**
 * Reads a live stream from its tape, and waits at its end until that has `changed`. What the tape lacks comes from
 * the `past`. Without one, it goes on at the newest join fragment.
 */
export async function* readLive(
  tape: Tape,
  from: Start,
  past: Past | undefined,
  changed: Signal,
  signal: AbortSignal,
): AsyncGenerator<Item> {
  /** How far the archive was listed when it last had no more. */
  let spentAt: number | undefined;
  for (let place = from; ; ) {
    const seen = changed.count;
    let next = onTape(tape, place, past);
    if (!next && place !== 'live' && !isAtEdge(tape, place, past)) {
      if (!past) next = newestJoin(tape, place);
      else if (past.end() !== spentAt || joinAfter(tape, place)) {
        spentAt = past.end();
        place = yield* bridge(tape, place, past);
        next = onTape(tape, place, past) ?? joinAfter(tape, place);
      }
    }
    if (next) {
      const chunk = await load(next);
      if (!chunk) continue;
      [place, spentAt] = [infoOf(chunk), undefined];
      yield chunk;
    } else {
      if (typeof place === 'object') yield CAUGHT_UP;
      if (changed.count === seen) await changed.next(signal);
    }
  }
}

/** Yields from the archive until the tape can take over. Returns how far it came. */
async function* bridge(tape: Tape, from: Place, past: Past): AsyncGenerator<Item, Place> {
  let place = from;
  for await (const item of past.read(from)) {
    const [join, last] = [joinAfter(tape, place), typeof place === 'number' ? undefined : place];
    if (item === CAUGHT_UP) {
      // What lies before a join fragment of the same session is on its way to disk, and worth waiting for.
      if (join && join.session === last?.session) continue;
      break;
    }
    if (last && join && join.startTime <= item.startTime) break;
    yield item;
    if (item.isPartial) continue;
    place = infoOf(item);
    if (onTape(tape, place, past)) break;
  }
  return place;
}

/** The fragment to read next, if the tape holds it. */
function onTape(tape: Tape, place: Start, past: Past | undefined): Entry | undefined {
  if (place === 'live') return newestJoin(tape);
  if (typeof place === 'object') return held(tape.after(place));
  // The last frame of a still screen stays up for longer than it lasts.
  const newest = tape.newest;
  const isOnLastFrame = newest && place >= endOf(newest) && isAtEdge(tape, newest, past);
  return held(tape.joinAt(isOnLastFrame ? newest.startTime : place));
}

/** Nothing later is known, neither on the tape nor in the archive. */
function isAtEdge(tape: Tape, place: Place, past: Past | undefined): boolean {
  if (typeof place === 'number' || !tape.newest || tape.find(place) !== tape.newest) return false;
  return !past || past.end() < endOf(place) + MIN_GAP_MS;
}

function joinAfter(tape: Tape, place: Place): Entry | undefined {
  return tape.joinAfter(typeof place === 'number' ? place : place.startTime);
}

function newestJoin(tape: Tape, after?: Place): Entry | undefined {
  const join = held(tape.open?.joins.at(tape.open.joins.length - 1));
  const wasRead = typeof after === 'object' && join?.session === after.session && join.sequence <= after.sequence;
  return wasRead ? undefined : join;
}

function held(entry: Entry | undefined): Entry | undefined {
  return entry?.shelved.isHeld() ? entry : undefined;
}
