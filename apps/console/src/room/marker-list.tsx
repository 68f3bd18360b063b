import type { Marker } from '@invigil/protocol';
import type { JSX } from 'preact';
import { path } from '../api/api.ts';
import { timeOfDay } from '../ui/format.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { Problem } from '../ui/page.tsx';
import { useAction } from '../ui/use-action.ts';
import type { Room } from './use-room.ts';

/** Lists a room's markers, newest first. */
export function MarkerList({ room, onOpen }: { room: Room; onOpen(marker: Marker): void }): JSX.Element {
  const { run, problem } = useAction();
  const remove = ({ id }: Marker): void => run(() => room.api.send('DELETE', path`/v1/rooms/${room.id}/markers/${id}`));
  return (
    <aside class="markers" aria-label="Markers">
      <h2>Markers</h2>
      <Problem text={problem} />
      {room.markers.length === 0 && <p class="muted">Point at a student and press M to mark the moment.</p>}
      <ul>
        {room.markers.toReversed().map((marker) => (
          <li key={marker.id}>
            <button type="button" class="entry" onClick={() => onOpen(marker)}>
              <bdi>{room.seats?.find(({ sentinel }) => sentinel === marker.sentinel)?.label ?? marker.sentinel}</bdi>
              {marker.note && <span dir="auto">{marker.note}</span>}
              <small>
                {timeOfDay(marker.time)} · <bdi>{marker.by}</bdi>
              </small>
            </button>
            <IconButton icon="close" label="Remove marker" onClick={() => remove(marker)} />
          </li>
        ))}
      </ul>
    </aside>
  );
}
