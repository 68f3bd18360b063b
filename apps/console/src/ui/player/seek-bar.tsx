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

/** The share of a timeline that a range covers, as a style. */
export function placed({ start, end }: Range, within: Range): { left: string; width: string } {
  const share = (time: number): number =>
    Math.min(100, Math.max(0, (100 * (time - within.start)) / (within.end - within.start || 1)));
  return { left: `${share(start)}%`, width: `${share(end) - share(start)}%` };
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
        <span key={time} class="mark" style={{ left: placed({ start: time, end: time }, timeline).left }} />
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
