import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Seat } from '../room/seats.ts';
import { type Room, useClient } from '../room/use-room.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { LiveScreen } from './live-screen.tsx';

const TURN_MS = 6000;

interface CarouselProps {
  room: Room;
  seats: Seat[];
  onOpen(seat: Seat): void;
}

/**
 * Shows one student after another at a large size. The next one already plays underneath, so that its picture appears
 * at once.
 */
export function Carousel({ room, seats, onOpen }: CarouselProps): JSX.Element {
  const client = useClient(room.api);
  const [, setTurns] = useState(0);
  const shown = useRef<{ sentinel?: string; index: number }>({ index: 0 });
  const [isPaused, setPaused] = useState(false);
  const found = seats.findIndex((seat) => seat.sentinel === shown.current.sentinel);
  // If the shown student has left, the carousel goes on from the same index. Starting over could starve the last
  // students.
  const index = found >= 0 ? found : shown.current.index < seats.length ? shown.current.index : 0;
  shown.current = { sentinel: seats[index]?.sentinel, index };
  const turnTo = (seat: Seat | undefined): void => {
    shown.current.sentinel = seat?.sentinel;
    setTurns((turns) => turns + 1);
  };
  const [current, next, previous] = [0, 1, -1].map((step) => seats.at((index + step) % seats.length));
  useEffect(() => {
    const timer = isPaused ? undefined : setTimeout(() => turnTo(next), TURN_MS);
    return () => clearTimeout(timer);
  }, [isPaused, next?.sentinel]);

  if (!current || !next) return <p class="carousel muted">Nobody is online.</p>;
  // The two are sorted by id, not by turn, because a video stops when its element is moved in the page.
  const playing = [...new Set([current, next])].sort((a, b) => (a.sentinel < b.sentinel ? -1 : 1));
  return (
    <section class="carousel" aria-label="Carousel" data-sentinel={current.sentinel}>
      <div class="stage">
        {playing.map((seat) => (
          <div key={seat.sentinel} class={seat === current ? 'picture current' : 'picture'}>
            <LiveScreen client={client} room={room.id} sentinel={seat.sentinel} display="media-source" />
          </div>
        ))}
      </div>
      <div class="row">
        <bdi>{current.label}</bdi>
        <IconButton icon="previous" label="Previous student" onClick={() => turnTo(previous)} />
        <IconButton
          icon={isPaused ? 'play' : 'pause'}
          label={isPaused ? 'Go on' : 'Stay here'}
          onClick={() => setPaused(!isPaused)}
        />
        <IconButton icon="next" label="Next student" onClick={() => turnTo(next)} />
        <button type="button" class="plain" onClick={() => onOpen(current)}>
          Open
        </button>
      </div>
    </section>
  );
}
