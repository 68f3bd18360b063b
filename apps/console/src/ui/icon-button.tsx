import type { JSX } from 'preact';

const PATHS = {
  play: 'M6 3.5v13l10-6.5z',
  pause: 'M6.5 4v12M13.5 4v12',
  previous: 'M14 5v10l-7-5zM5 5v10',
  next: 'M6 5v10l7-5zM15 5v10',
  rewind: 'M3.5 3.5v4h4M4 7.5a6.5 6.5 0 1 1-.4 3.5',
  mark: 'M5 17.5v-14M5 4h10l-2.5 3.5L15 11H5',
  pin: 'M10 13v5M7 3h6M8 3v5l-3 5h10l-3-5V3',
  download: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  close: 'M5 5l10 10M15 5L5 15',
} as const;

interface IconButtonProps {
  icon: keyof typeof PATHS;
  label: string;
  /** The keyboard shortcut, which the tooltip shows. */
  shortcut?: string;
  onClick(): void;
}

export function IconButton({ icon, label, shortcut, onClick }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="icon"
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      onClick={onClick}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={PATHS[icon]} />
      </svg>
    </button>
  );
}
