import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

/** How a Proctor has arranged the wall. */
export interface Arrangement {
  search: string;
  sort: 'name' | 'alerts' | 'markers';
  /** The width is in pixels, and 0 means that all tiles are fitted on the screen. */
  tileWidth: number;
  pinned: string[];
  onlyAlerts: boolean;
  hasCarousel: boolean;
  hasMarkers: boolean;
}

const DEFAULTS: Arrangement = {
  search: '',
  sort: 'name',
  tileWidth: 0,
  pinned: [],
  onlyAlerts: false,
  hasCarousel: false,
  hasMarkers: false,
};
const WIDTHS = { 'Fit everyone': 0, Small: 200, Medium: 320, Large: 480, Huge: 800 };

/**
 * The arrangement survives a reload, except for the search and the alert filter, which could hide a student unnoticed.
 */
export function useArrangement(room: string): [Arrangement, (change: Partial<Arrangement>) => void] {
  const key = `invigil.wall.${room}`;
  const [arrangement, set] = useState<Arrangement>(() => ({
    ...DEFAULTS,
    ...JSON.parse(sessionStorage.getItem(key) ?? '{}'),
    search: '',
    onlyAlerts: false,
  }));
  const arrange = (change: Partial<Arrangement>): void => {
    sessionStorage.setItem(key, JSON.stringify({ ...arrangement, ...change }));
    set({ ...arrangement, ...change });
  };
  return [arrangement, arrange];
}

interface ToolbarProps {
  arrangement: Arrangement;
  arrange(change: Partial<Arrangement>): void;
  alerts: number;
  markers: number;
  code: string | undefined;
}

export function Toolbar({ arrangement, arrange, alerts, markers, code }: ToolbarProps): JSX.Element {
  const toggle = (name: 'onlyAlerts' | 'hasCarousel' | 'hasMarkers', label: string, count = 0): JSX.Element => (
    <button
      type="button"
      class={`plain ${name}`}
      aria-pressed={arrangement[name]}
      onClick={() => arrange({ [name]: !arrangement[name] })}
    >
      {label} {count > 0 && <span class="count">{count}</span>}
    </button>
  );
  return (
    <div class="toolbar">
      <input
        id="search"
        type="search"
        aria-label="Search"
        placeholder="Search ( / )"
        value={arrangement.search}
        onInput={(event) => arrange({ search: event.currentTarget.value })}
      />
      <select
        aria-label="Sort"
        value={arrangement.sort}
        onChange={(event) => arrange({ sort: event.currentTarget.value as Arrangement['sort'] })}
      >
        <option value="name">By name</option>
        <option value="alerts">Alerts first</option>
        <option value="markers">Most marked first</option>
      </select>
      <select
        aria-label="Tile size"
        value={arrangement.tileWidth}
        onChange={(event) => arrange({ tileWidth: Number(event.currentTarget.value) })}
      >
        {Object.entries(WIDTHS).map(([name, width]) => (
          <option key={name} value={width}>
            {name}
          </option>
        ))}
      </select>
      {toggle('hasCarousel', 'Carousel')}
      <span class="spacer muted">
        {code && (
          <>
            Code <b class="code">{code}</b>
          </>
        )}
      </span>
      {toggle('onlyAlerts', 'Alerts', alerts)}
      {toggle('hasMarkers', 'Markers', markers)}
    </div>
  );
}
