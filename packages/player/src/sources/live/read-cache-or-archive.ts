import { MIN_GAP_MS } from '@invigil/protocol';
import { type FragmentIndex, type IndexEntry, load } from '../../cache/fragment-index.ts';
import { endOf, type FragmentInfo, infoOf } from '../../media/fragment.ts';
import type { Notifier } from '../notifier.ts';
import { CAUGHT_UP, type ReadResult, type ReadStart } from '../source.ts';

/** A time to start at, or the last fragment that was read. */
type ReadPosition = number | FragmentInfo;

/** The recorded part of a live stream. */
export interface ArchivedStream {
  /** Returns the time at which the recording ended when the archive last listed it. */
  end(): number;
  read(from: ReadPosition): AsyncIterable<ReadResult>;
}

/**
 * Reads a live stream from the cache, and waits for `changed` at the cache's end. Fragments that the cache lacks come
 * from the archive. Without an archive, reading skips to the newest join fragment.
 */
export async function* readCacheOrArchive(
  index: FragmentIndex,
  from: ReadStart,
  archive: ArchivedStream | undefined,
  changed: Notifier,
  signal: AbortSignal,
): AsyncGenerator<ReadResult> {
  /** The recording's end when the archive last had no more to give. The archive is asked again once that end moves. */
  let exhaustedAt: number | undefined;
  for (let position = from; ; ) {
    const seen = changed.count;
    let next = nextCached(index, position, archive);
    if (!next && position !== 'live' && !isAtEdge(index, position, archive)) {
      if (!archive) next = newestJoin(index, position);
      else if (archive.end() !== exhaustedAt || joinAfter(index, position)) {
        exhaustedAt = archive.end();
        position = yield* readArchive(index, position, archive);
        next = nextCached(index, position, archive) ?? joinAfter(index, position);
      }
    }
    if (next) {
      const fragment = await load(next);
      if (!fragment) continue;
      [position, exhaustedAt] = [infoOf(fragment), undefined];
      yield fragment;
    } else {
      if (typeof position === 'object') yield CAUGHT_UP;
      if (changed.count === seen) await changed.next(signal);
    }
  }
}

/** Yields from the archive until the cache can take over, and returns the position that it has reached. */
async function* readArchive(
  index: FragmentIndex,
  from: ReadPosition,
  archive: ArchivedStream,
): AsyncGenerator<ReadResult, ReadPosition> {
  let position = from;
  for await (const item of archive.read(from)) {
    const [join, last] = [joinAfter(index, position), typeof position === 'number' ? undefined : position];
    if (item === CAUGHT_UP) {
      // Fragments before a cached join fragment of the same session are on their way to disk, and are worth waiting
      // for.
      if (join && join.session === last?.session) continue;
      break;
    }
    if (last && join && join.startTime <= item.startTime) break;
    yield item;
    if (item.isPartial) continue;
    position = infoOf(item);
    if (nextCached(index, position, archive)) break;
  }
  return position;
}

/** Returns the fragment to read next, if it is cached. */
function nextCached(
  index: FragmentIndex,
  position: ReadStart,
  archive: ArchivedStream | undefined,
): IndexEntry | undefined {
  if (position === 'live') return newestJoin(index);
  if (typeof position === 'object') return held(index.after(position));
  // A time after the newest fragment maps to that fragment, because a still screen's last frame stays up beyond its
  // duration.
  const newest = index.newest;
  const isOnLastFrame = newest && position >= endOf(newest) && isAtEdge(index, newest, archive);
  return held(index.joinAt(isOnLastFrame ? newest.startTime : position));
}

/** Returns true if neither the cache nor the archive is known to have anything after the position. */
function isAtEdge(index: FragmentIndex, position: ReadPosition, archive: ArchivedStream | undefined): boolean {
  if (typeof position === 'number' || !index.newest || index.find(position) !== index.newest) return false;
  return !archive || archive.end() < endOf(position) + MIN_GAP_MS;
}

function joinAfter(index: FragmentIndex, position: ReadPosition): IndexEntry | undefined {
  return index.joinAfter(typeof position === 'number' ? position : position.startTime);
}

function newestJoin(index: FragmentIndex, after?: ReadPosition): IndexEntry | undefined {
  const join = held(index.open?.joins.at(index.open.joins.length - 1));
  const wasRead = typeof after === 'object' && join?.session === after.session && join.sequence <= after.sequence;
  return wasRead ? undefined : join;
}

function held(entry: IndexEntry | undefined): IndexEntry | undefined {
  return entry?.cached.isHeld() ? entry : undefined;
}
