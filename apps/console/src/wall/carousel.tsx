import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Seat } from '../room/seats.ts';
import { type Room, useClient } from '../room/use-room.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { LiveScreen } from './live-screen.tsx';

const TURN_MS = 6000;

/** Shows one student after another, large. The next is already playing underneath, so a turn begins with a picture. */
export function Carousel({
  room,
  seats,
  onOpen,
}: {
  room: Room;
  seats: Seat[];
  onOpen(seat: Seat): void;
}): JSX.Element {
  const client = useClient(room.api);
  const [, setTurns] = useState(0);
  const shown = useRef<{ sentinel?: string; index: number }>({ index: 0 });
  const [isHeld, setHeld] = useState(false);
  const found = seats.findIndex((seat) => seat.sentinel === shown.current.sentinel);
  // Starting over whenever a student drops out would keep the last ones from ever having a turn.
  const index = found >= 0 ? found : shown.current.index < seats.length ? shown.current.index : 0;
  shown.current = { sentinel: seats[index]?.sentinel, index };
  const turnTo = (seat: Seat | undefined): void => {
    shown.current.sentinel = seat?.sentinel;
    setTurns((turns) => turns + 1);
  };
  const [current, next, previous] = [0, 1, -1].map((step) => seats.at((index + step) % seats.length));
  useEffect(() => {
    const timer = isHeld ? undefined : setTimeout(() => turnTo(next), TURN_MS);
    return () => clearTimeout(timer);
  }, [isHeld, next?.sentinel]);

  if (!current || !next) return <p class="carousel muted">Nobody is online.</p>;
  // An order that does not follow the turns, because a video stops when it is moved in the page.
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
          icon={isHeld ? 'play' : 'pause'}
          label={isHeld ? 'Go on' : 'Stay here'}
          onClick={() => setHeld(!isHeld)}
        />
        <IconButton icon="next" label="Next student" onClick={() => turnTo(next)} />
        <button type="button" class="plain" onClick={() => onOpen(current)}>
          Open
        </button>
      </div>
    </section>
  );
}
