import type { Range } from '@invigil/player';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { path } from '../api/api.ts';
import { MarkerList } from '../room/marker-list.tsx';
import type { Seat } from '../room/seats.ts';
import { useMarking } from '../room/use-marking.tsx';
import type { Room } from '../room/use-room.ts';
import { Confirm } from '../ui/dialog.tsx';
import { timeOfDay } from '../ui/format.ts';
import { Notice, Problem } from '../ui/page.tsx';
import { percentAt, SeekBar } from '../ui/player/seek-bar.tsx';
import { TransportButtons, transportKeys } from '../ui/player/transport.tsx';
import { useAction } from '../ui/use-action.ts';
import { useKeys } from '../ui/use-keys.ts';
import { useTick } from '../ui/use-tick.ts';
import { download } from './download.ts';
import { ExportDialog } from './export-dialog.tsx';
import { PlayerGroup } from './player-group.ts';
import { Replay } from './replay.tsx';
import { Timeline } from './timeline.tsx';
import { type ActivityRow, useActivity } from './use-activity.ts';

/** More than this many screens at full size are too much for a laptop, and too small to read. */
const MAX_REPLAYS = 6;
const TICK_MS = 100;

export function Review({ room, seats }: { room: Room; seats: Seat[] }): JSX.Element {
  const { range, rows, problem } = useActivity(room);
  return (
    <div class="reviewing">
      <div class="stack">
        <Problem text={problem} />
        {range && <ReviewPanel {...{ room, seats, range, rows }} />}
      </div>
      {!range && !problem && (
        <Notice heading={range === null ? 'Nothing was recorded yet' : 'Loading…'}>
          {range === null && <p>A student’s row appears here a few seconds after they start sharing.</p>}
          {range === null && room.api.isAdmin && <DeleteButton room={room} />}
        </Notice>
      )}
    </div>
  );
}

interface ReviewPanelProps {
  room: Room;
  seats: Seat[];
  range: Range;
  rows: ReadonlyMap<string, ActivityRow>;
}

function ReviewPanel({ room, seats, range, rows }: ReviewPanelProps): JSX.Element {
  const [group] = useState(() => new PlayerGroup(range.start, () => performance.now()));
  group.end = range.end;
  const [chosen, setChosen] = useState<string[]>([]);
  const [exported, setExported] = useState<Seat>();
  const { mark, noteForm } = useMarking(room);
  const saving = useAction();
  useTick(TICK_MS, () => group.update());
  const replayed = chosen.flatMap((sentinel) => seats.find((seat) => seat.sentinel === sentinel) ?? []);
  useKeys({
    ...transportKeys(group),
    m() {
      const pointed = (
        document.querySelector<HTMLElement>('.replay:has(:focus-visible)') ??
        document.querySelector<HTMLElement>('.replay:hover')
      )?.dataset.sentinel;
      const seat = replayed.find(({ sentinel }) => sentinel === pointed) ?? replayed[0];
      if (seat) mark(seat, group.position);
    },
  });
  const toggle = ({ sentinel }: Seat): void =>
    setChosen((before) =>
      before.includes(sentinel)
        ? before.filter((each) => each !== sentinel)
        : [...before, sentinel].slice(-MAX_REPLAYS),
    );
  const open = ({ sentinel }: { sentinel: string }, time: number): void => {
    setChosen((before) =>
      before.includes(sentinel) ? before : [...(before.length > 1 ? before : []), sentinel].slice(-MAX_REPLAYS),
    );
    group.seek(time);
  };
  // These lists are large and do not depend on the position, so they are not rendered again at each tick.
  const lists = useMemo(
    () => ({
      timeline: <Timeline {...{ room, seats, range, rows, chosen }} onToggle={toggle} onOpen={open} />,
      markers: <MarkerList room={room} onOpen={(marker) => open(marker, marker.time)} />,
    }),
    [room, seats, range.start, range.end, rows, chosen],
  );
  const csvButton = (label: string, name: string, url: string): JSX.Element => (
    <button type="button" class="plain" onClick={() => saving.run(() => download(room.api, url, name))}>
      {label}
    </button>
  );
  const { position } = group;
  return (
    <div class="panes">
      <div class="review-panel" style={{ '--position': `${percentAt(position, range)}%` }}>
        <div class={`replays of-${replayed.length}`}>
          {replayed.length === 0 && (
            <p class="muted">
              Click a moment in a student’s row to replay it. Tick several students to see them side by side.
            </p>
          )}
          {replayed.map((seat) => (
            <Replay
              key={seat.sentinel}
              {...{ room, seat, group }}
              spans={rows.get(seat.sentinel)?.spans ?? (seat.presence ? undefined : [])}
              onMark={() => mark(seat, position)}
              onExport={() => setExported(seat)}
              onClose={() => toggle(seat)}
            />
          ))}
        </div>
        <div class="controls">
          <TransportButtons player={group} />
          <time>{timeOfDay(position)}</time>
          <Problem text={saving.problem} />
          {csvButton('Markers CSV', 'markers.csv', path`/v1/rooms/${room.id}/markers.csv`)}
          {csvButton('Absences CSV', 'absences.csv', path`/v1/recordings/${room.id}/absences.csv`)}
          {room.api.isAdmin && <DeleteButton room={room} />}
        </div>
        <div class="ruler">
          <small>{timeOfDay(range.start)}</small>
          <SeekBar
            timeline={{ ...range, gaps: [] }}
            buffered={[]}
            position={position}
            onSeek={(time) => group.seek(time)}
          />
          <small>{timeOfDay(range.end)}</small>
        </div>
        {lists.timeline}
      </div>
      {lists.markers}
      {noteForm}
      {exported && (
        <ExportDialog room={room} seat={exported} position={position} onClose={() => setExported(undefined)} />
      )}
    </div>
  );
}

function DeleteButton({ room: { api, id } }: { room: Room }): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const remove = () => api.send('DELETE', path`/v1/recordings/${id}`).then(() => location.assign('/'));
  return (
    <>
      <button type="button" class="quiet" onClick={() => setAsking(true)}>
        Delete exam
      </button>
      {isAsking && (
        <Confirm title="Delete this exam?" action="Delete for good" onClose={() => setAsking(false)} onConfirm={remove}>
          <p>Every recording, the roster and all markers are removed from the server. This cannot be undone.</p>
        </Confirm>
      )}
    </>
  );
}
