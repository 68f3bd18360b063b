import type { Range, Timeline } from '@invigil/player';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { timeOfDay } from '../format.ts';

interface SeekBarProps {
  timeline: Timeline;
  buffered: readonly Range[];
  marks?: readonly number[];
  position: number;
  onSeek(time: number): void;
}

/** Returns where a time lies on a bar that spans `within`, from 0 to 100. */
export function percentAt(time: number, within: Range): number {
  return Math.min(100, Math.max(0, (100 * (time - within.start)) / (within.end - within.start || 1)));
}

/** Returns the style that places a range on a bar that spans `within`. */
export function placed({ start, end }: Range, within: Range): { left: string; width: string } {
  const left = percentAt(start, within);
  return { left: `${left}%`, width: `${percentAt(end, within) - left}%` };
}

export function SeekBar({ timeline, buffered, marks = [], position, onSeek }: SeekBarProps): JSX.Element {
  const [dragged, setDragged] = useState<number>();
  const timeOf = (event: { currentTarget: HTMLInputElement }): number =>
    timeline.start + event.currentTarget.valueAsNumber;
  return (
    <div class="seek">
      {buffered.map((range, index) => (
        <span key={index} class="buffered" style={placed(range, timeline)} />
      ))}
      {timeline.gaps.map((range) => (
        <span key={range.start} class="gap" style={placed(range, timeline)} />
      ))}
      {marks.map((time) => (
        <span key={time} class="mark" style={{ left: `${percentAt(time, timeline)}%` }} />
      ))}
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={timeOfDay(dragged ?? position)}
        title={timeOfDay(dragged ?? position)}
        min={0}
        max={Math.ceil(timeline.end - timeline.start)}
        value={Math.round((dragged ?? position) - timeline.start)}
        onInput={(event) => {
          setDragged(timeOf(event));
          onSeek(timeOf(event));
        }}
        onChange={() => setDragged(undefined)}
      />
    </div>
  );
}
