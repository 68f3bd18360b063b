import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { path } from '../api/api.ts';
import { MarkerList } from '../room/marker-list.tsx';
import { alertsOf, type Seat } from '../room/seats.ts';
import { useMarking } from '../room/use-marking.tsx';
import type { Room } from '../room/use-room.ts';
import { Notice } from '../ui/page.tsx';
import { useKeys } from '../ui/use-keys.ts';
import { useTick } from '../ui/use-tick.ts';
import { Carousel } from './carousel.tsx';
import { fit, GAP } from './fit.ts';
import { Tile } from './tile.tsx';
import { type Arrangement, Toolbar, useArrangement } from './toolbar.tsx';
import { Viewer } from './viewer.tsx';

/** Playback begins this long before a marker, because a Proctor marks a moment only after seeing it. */
const LEAD_IN_MS = 5000;

export function Wall({ room, seats }: { room: Room; seats: Seat[] }): JSX.Element {
  if (!room.exam?.endedAt) return <RunningWall room={room} seats={seats} />;
  return (
    <Notice heading="This exam has ended">
      <a href={path`/rooms/${room.id}/review`}>Review its recordings</a>
    </Notice>
  );
}

function RunningWall({ room, seats }: { room: Room; seats: Seat[] }): JSX.Element {
  const [arrangement, arrange] = useArrangement(room.id);
  const [opened, setOpened] = useState<{ sentinel: string; startAt?: number }>();
  const { mark, noteForm } = useMarking(room);
  const [area, size] = useSize();
  useTick(1000);
  const now = room.api.now();
  const { pinned, tileWidth } = arrangement;
  const pin = ({ sentinel }: Seat): void =>
    arrange({ pinned: pinned.includes(sentinel) ? pinned.filter((each) => each !== sentinel) : [...pinned, sentinel] });
  const withPointed = (act: (seat: Seat) => void) => (): void => {
    const candidates = [':has(:focus-visible)', ':hover', '.carousel'].map((state) =>
      document.querySelector<HTMLElement>(`[data-sentinel]${state}`),
    );
    const seat = seats.find(({ sentinel }) => sentinel === candidates.find(Boolean)?.dataset.sentinel);
    if (seat) act(seat);
  };
  useKeys({ m: withPointed(mark), p: withPointed(pin), '/': () => document.getElementById('search')?.focus() });

  const sorted = sortSeats(seats, arrangement, room, now);
  const shown = sorted.filter((seat) => matches(seat, arrangement, now));
  const fitted = fit(shown.length, shown.filter(({ sentinel }) => pinned.includes(sentinel)).length, size);
  const columns = tileWidth
    ? `repeat(auto-fill, minmax(min(${tileWidth}px, 100%), 1fr))`
    : `repeat(${fitted.columns}, ${fitted.width}px)`;
  const viewed = seats.find(({ sentinel }) => sentinel === opened?.sentinel);
  const alerts = seats.filter((seat) => alertsOf(seat, now).length > 0).length;
  return (
    <div class="watching">
      <Toolbar
        arrangement={arrangement}
        arrange={arrange}
        alerts={alerts}
        markers={room.markers.length}
        code={room.exam?.code}
      />
      <div class="panes">
        {arrangement.hasCarousel && (
          <Carousel room={room} seats={shown.filter(({ presence }) => presence?.online)} onOpen={setOpened} />
        )}
        <div ref={area} class="area">
          {seats.length === 0 && (
            <Notice heading="Nobody is here yet">
              <p>A student’s screen appears as soon as they start sharing.</p>
              {room.exam && <a href={path`/rooms/${room.id}/setup`}>Show the code</a>}
            </Notice>
          )}
          {seats.length > 0 && shown.length === 0 && (
            <Notice heading={arrangement.search ? 'Nobody has that name' : 'No alerts'} />
          )}
          <div
            class={room.isInterrupted ? 'wall stale' : 'wall'}
            style={{ gridTemplateColumns: columns, gap: `${GAP}px` }}
          >
            {sorted.map((seat) => (
              <Tile
                key={seat.sentinel}
                {...{ room, seat, now }}
                isPinned={pinned.includes(seat.sentinel)}
                isHidden={!shown.includes(seat)}
                onOpen={() => setOpened(seat)}
                onPin={() => pin(seat)}
                onMark={() => mark(seat)}
              />
            ))}
          </div>
        </div>
        {arrangement.hasMarkers && (
          <MarkerList
            room={room}
            onOpen={({ sentinel, time }) => setOpened({ sentinel, startAt: time - LEAD_IN_MS })}
          />
        )}
      </div>
      {noteForm}
      {viewed && <Viewer room={room} seat={viewed} startAt={opened?.startAt} onClose={() => setOpened(undefined)} />}
    </div>
  );
}

function useSize(): [{ current: HTMLDivElement | null }, { width: number; height: number }] {
  const element = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const measure = (): void =>
      setSize({ width: element.current?.clientWidth ?? 0, height: element.current?.offsetHeight ?? 0 });
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, []);
  return [element, size];
}

/** The seats arrive sorted by name, and the stable sort keeps that order among seats of equal weight. */
function sortSeats(seats: Seat[], { sort, pinned }: Arrangement, { markers }: Room, now: number): Seat[] {
  const weightOf = (seat: Seat): number => {
    if (pinned.includes(seat.sentinel)) return Number.MAX_SAFE_INTEGER;
    if (sort === 'markers') return markers.filter(({ sentinel }) => sentinel === seat.sentinel).length;
    return sort === 'alerts' && alertsOf(seat, now).length > 0 ? (seat.presence ? 2 : 1) : 0;
  };
  const weights = new Map(seats.map((seat) => [seat, weightOf(seat)]));
  return seats.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));
}

function matches(seat: Seat, { search, onlyAlerts }: Arrangement, now: number): boolean {
  const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
  const isFound = plain(seat.label).includes(plain(search)) || plain(seat.sentinel) === plain(search);
  return isFound && (!onlyAlerts || alertsOf(seat, now).length > 0);
}
