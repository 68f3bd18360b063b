import type { Range } from '@invigil/player';
import type { JSX } from 'preact';
import type { Seat } from '../room/seats.ts';
import type { Room } from '../room/use-room.ts';
import { duration, timeOfDay } from '../ui/format.ts';
import { percentAt, placed } from '../ui/player/seek-bar.tsx';
import { extendedTo, totalMs } from './spans.ts';
import type { ActivityRow } from './use-activity.ts';

interface TimelineProps {
  room: Room;
  seats: Seat[];
  range: Range;
  rows: ReadonlyMap<string, ActivityRow>;
  chosen: readonly string[];
  onToggle(seat: Seat): void;
  onOpen(seat: Seat, time: number): void;
}

/** Shows a row for each student. The playhead is drawn from the CSS variable `--position`. */
export function Timeline({ room, seats, range, rows, chosen, onToggle, onOpen }: TimelineProps): JSX.Element {
  const length = range.end - range.start;
  return (
    <ul class="timeline" aria-label="Students">
      {seats.map((seat) => {
        const row = rows.get(seat.sentinel);
        const spans = row && extendedTo(range.end, row.spans);
        const missingMs = spans && length - totalMs(spans);
        const lateMs = totalMs(row?.late ?? []);
        const open = (event: MouseEvent & { currentTarget: HTMLElement }): void => {
          const { left, width } = event.currentTarget.getBoundingClientRect();
          const isByKey = event.detail === 0;
          onOpen(
            seat,
            isByKey ? (row?.spans[0]?.start ?? range.start) : range.start + (length * (event.clientX - left)) / width,
          );
        };
        return (
          <li key={seat.sentinel}>
            <label class="check">
              <input type="checkbox" checked={chosen.includes(seat.sentinel)} onChange={() => onToggle(seat)} />
              <bdi title={seat.label}>{seat.label}</bdi>
            </label>
            <div class="track">
              <button type="button" class="strip" aria-label={`Replay ${seat.label}`} onClick={open}>
                {spans?.map((span) => (
                  <span key={span.start} style={placed(span, range)} />
                ))}
                {row && <Bars row={row} range={range} />}
                {row?.late.map((span) => (
                  <span
                    key={`late ${span.start}`}
                    class="late"
                    style={placed(span, range)}
                    title={`Delivered up to ${duration(span.delayMs)} late, from ${timeOfDay(span.start)} to ${timeOfDay(span.end)}`}
                  />
                ))}
              </button>
              {room.markers
                .filter(({ sentinel }) => sentinel === seat.sentinel)
                .map(({ id, time, note }) => {
                  const label = `Marker at ${timeOfDay(time)}${note && `: ${note}`}`;
                  return (
                    <button
                      key={id}
                      type="button"
                      class="flag"
                      style={{ left: `${percentAt(time, range)}%` }}
                      aria-label={label}
                      title={label}
                      onClick={() => onOpen(seat, time)}
                    />
                  );
                })}
            </div>
            <small>
              {!seat.presence && !row
                ? 'never joined'
                : missingMs !== undefined && missingMs >= 1000 && `${duration(missingMs)} missing`}
              {lateMs > 0 && <span class="late">{duration(Math.max(1000, lateMs))} sent late</span>}
            </small>
          </li>
        );
      })}
    </ul>
  );
}

function Bars({ row: { activity, range: own }, range }: { row: ActivityRow; range: Range }): JSX.Element {
  const bars = activity.map((value, step) => (value > 0 ? `M${step} 1h1v${-value.toFixed(2)}h-1z` : '')).join('');
  return (
    <svg viewBox={`0 0 ${activity.length} 1`} preserveAspectRatio="none" style={placed(own, range)} aria-hidden="true">
      <path d={bars} />
    </svg>
  );
}
