import type { Range } from '@invigil/player';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { path } from '../api/api.ts';
import { MarkerList } from '../room/marker-list.tsx';
import type { Seat } from '../room/seats.ts';
import { useMarking } from '../room/use-marking.tsx';
import type { Room } from '../room/use-room.ts';
import { Confirm } from '../ui/dialog.tsx';
import { timeOfDay } from '../ui/format.ts';
import { Notice, Problem } from '../ui/page.tsx';
import { placed, SeekBar } from '../ui/player/seek-bar.tsx';
import { TransportButtons, transportKeys } from '../ui/player/transport.tsx';
import { useAction } from '../ui/use-action.ts';
import { useKeys } from '../ui/use-keys.ts';
import { useTick } from '../ui/use-tick.ts';
import { download } from './download.ts';
import { ExportDialog } from './export-dialog.tsx';
import { Ensemble } from './player-group.ts';
import { Replay } from './replay.tsx';
import { Timeline } from './timeline.tsx';
import { type Activity, useActivity } from './use-activity.ts';

/** More than this many screens at full size are too much for a laptop, and too small to read. */
const MAX_REPLAYS = 6;
const TICK_MS = 100;

export function Review({ room, seats }: { room: Room; seats: Seat[] }): JSX.Element {
  const { range, rows, problem } = useActivity(room);
  return (
    <div class="reviewing">
      <div class="stack">
        <Problem text={problem} />
        {range && <Desk {...{ room, seats, range, rows }} />}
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

function Desk({
  room,
  seats,
  range,
  rows,
}: {
  room: Room;
  seats: Seat[];
  range: Range;
  rows: ReadonlyMap<string, Activity>;
}): JSX.Element {
  const [ensemble] = useState(() => new Ensemble(range.start, () => performance.now()));
  ensemble.end = range.end;
  const [chosen, setChosen] = useState<string[]>([]);
  const [exported, setExported] = useState<Seat>();
  const { mark, offer } = useMarking(room);
  const saving = useAction();
  useTick(TICK_MS);
  useEffect(() => {
    const timer = setInterval(() => ensemble.update(), TICK_MS);
    return () => clearInterval(timer);
  }, [ensemble]);
  const replayed = chosen.flatMap((sentinel) => seats.find((seat) => seat.sentinel === sentinel) ?? []);
  useKeys({
    ...transportKeys(ensemble),
    m() {
      const pointed = (
        document.querySelector<HTMLElement>('.replay:has(:focus-visible)') ??
        document.querySelector<HTMLElement>('.replay:hover')
      )?.dataset.sentinel;
      const seat = replayed.find(({ sentinel }) => sentinel === pointed) ?? replayed[0];
      if (seat) mark(seat, ensemble.position);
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
    ensemble.seek(time);
  };
  // These are large, and do not change with the clock.
  const lists = useMemo(
    () => ({
      timeline: <Timeline {...{ room, seats, range, rows, chosen }} onToggle={toggle} onOpen={open} />,
      markers: <MarkerList room={room} onOpen={(marker) => open(marker, marker.time)} />,
    }),
    [room, seats, range.start, range.end, rows, chosen],
  );
  const saveCsv = (name: string, url: string) => (): void => saving.run(() => download(room.api, url, `${name}.csv`));
  const { position } = ensemble;
  return (
    <div class="panes">
      <div class="desk" style={{ '--position': placed({ start: position, end: position }, range).left }}>
        <div class={`replays of-${replayed.length}`}>
          {replayed.length === 0 && (
            <p class="muted">
              Click a moment in a student’s row to replay it. Tick several students to see them side by side.
            </p>
          )}
          {replayed.map((seat) => (
            <Replay
              key={seat.sentinel}
              {...{ room, seat, ensemble }}
              spans={rows.get(seat.sentinel)?.spans ?? (seat.presence ? undefined : [])}
              onMark={() => mark(seat, position)}
              onExport={() => setExported(seat)}
              onClose={() => toggle(seat)}
            />
          ))}
        </div>
        <div class="controls">
          <TransportButtons player={ensemble} />
          <time>{timeOfDay(position)}</time>
          <Problem text={saving.problem} />
          <button type="button" class="plain" onClick={saveCsv('markers', path`/v1/rooms/${room.id}/markers.csv`)}>
            Markers CSV
          </button>
          <button
            type="button"
            class="plain"
            onClick={saveCsv('absences', path`/v1/recordings/${room.id}/absences.csv`)}
          >
            Absences CSV
          </button>
          {room.api.isAdmin && <DeleteButton room={room} />}
        </div>
        <div class="ruler">
          <small>{timeOfDay(range.start)}</small>
          <SeekBar
            timeline={{ ...range, gaps: [] }}
            buffered={[]}
            position={position}
            onSeek={(time) => ensemble.seek(time)}
          />
          <small>{timeOfDay(range.end)}</small>
        </div>
        {lists.timeline}
      </div>
      {lists.markers}
      {offer}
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
