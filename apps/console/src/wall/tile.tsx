import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { alertsOf, type Seat } from '../room/seats.ts';
import type { Room } from '../room/use-room.ts';
import { duration } from '../ui/format.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { LastPicture } from './last-picture.tsx';
import { LiveScreen } from './live-screen.tsx';

interface TileProps {
  room: Room;
  seat: Seat;
  now: number;
  isPinned: boolean;
  isHidden: boolean;
  onOpen(): void;
  onPin(): void;
  onMark(): void;
}

export function Tile({ room, seat, now, isPinned, isHidden, onOpen, onPin, onMark }: TileProps): JSX.Element {
  const { sentinel, label, presence, isGuest } = seat;
  const [hasPicture, setHasPicture] = useState(false);
  const alerts = alertsOf(seat, now);
  const marks = room.markers.filter((marker) => marker.sentinel === sentinel).length;
  const isOffline = presence?.online === false;
  const notes = alerts.length === 0 && isOffline ? [`Offline for ${duration(now - presence.since)}`] : alerts;
  const classes = [
    !presence?.online && 'stale',
    isPinned && 'pinned',
    presence ? alerts.length > 0 && 'alerted' : 'absent',
  ].filter(Boolean);
  return (
    <figure class={['tile', ...classes].join(' ')} hidden={isHidden} data-sentinel={sentinel}>
      <div class="picture">
        {presence && (
          <LiveScreen
            client={room.client}
            room={room.id}
            sentinel={sentinel}
            display="webcodecs"
            onPicture={() => setHasPicture(true)}
          />
        )}
        {isOffline && !hasPicture && <LastPicture room={room} sentinel={sentinel} />}
        {notes.length > 0 && <p>{notes.join(' · ')}</p>}
      </div>
      <figcaption>
        <bdi>{label}</bdi>
        {isGuest && <small>not on roster</small>}
        {marks > 0 && (
          <span class="count" title={`${marks} marked`}>
            {marks}
          </span>
        )}
      </figcaption>
      <button type="button" class="open" aria-label={`Open ${label}`} title={label} onClick={onOpen} />
      <div class="tools">
        <IconButton icon="mark" label={`Mark ${label}`} shortcut="M" onClick={onMark} />
        <IconButton icon="pin" label={`${isPinned ? 'Unpin' : 'Pin'} ${label}`} shortcut="P" onClick={onPin} />
      </div>
    </figure>
  );
}
