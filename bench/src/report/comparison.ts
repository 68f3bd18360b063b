// The table that sets systems side by side.
import type { Figures } from '../trials/figures.ts';
import { medianAndRange, printTable } from './table.ts';

/** One system's figures, run by run. A run that failed has none. */
export interface Column {
  label: string;
  runs: Figures[];
  /** This system's figures are the divisors of the ratios. */
  isBaseline: boolean;
  /** The same deployment of an earlier release, if that is measured too. */
  release?: Column;
}

type Figure = Exclude<keyof Figures, 'cpuByProcess'>;

export const LABELS: Record<Figure, string> = {
  cpu: 'CPU per student and frame, µs',
  viewerCpu: 'CPU for each further viewer, µs',
  growthMb: 'Memory growth, MB',
  growthOverWindows: 'Memory growth over the bytes in the windows',
  delayMedian: 'Delay, median, ms',
  delayP99: 'Delay, p99, ms',
  joinMedian: 'Join, median, ms',
  joinP99: 'Join, p99, ms',
  coldJoinMedian: 'Join on a cold edge, median, ms',
  coldJoinP99: 'Join on a cold edge, p99, ms',
  enlargeMedian: 'Enlarging a tile, median, ms',
  enlargeP99: 'Enlarging a tile, p99, ms',
  shortSeek: 'A seek in 30 minutes of recording, ms',
  longSeek: 'A seek in 5 hours of recording, ms',
  loadCpu: 'CPU of the load itself, µs',
};
const OVER_BASELINES: Figure[] = ['cpu', 'viewerCpu'];
const OVER_RELEASE: Figure[] = ['cpu', 'viewerCpu', 'growthMb'];

export function valuesOf({ runs }: Column, figure: Figure): number[] {
  return runs.flatMap((figures) => figures[figure] ?? []);
}

export function printComparison(title: string, columns: Column[]): void {
  const row = (label: string, read: (column: Column) => number[]): string[] => [
    label,
    ...columns.map((column) => medianAndRange(read(column))),
  ];
  const processes = new Set(columns.flatMap(({ runs }) => runs.flatMap((run) => Object.keys(run.cpuByProcess ?? {}))));
  const rows = (Object.keys(LABELS) as Figure[]).flatMap((figure) => [
    row(LABELS[figure], (column) => valuesOf(column, figure)),
    ...columns
      .filter(({ isBaseline }) => isBaseline && OVER_BASELINES.includes(figure))
      .map((baseline) => row(`… × ${baseline.label}`, (column) => ratios(column, baseline, figure))),
    row('… × the release', (column) =>
      column.release && OVER_RELEASE.includes(figure) ? ratios(column, column.release, figure) : [],
    ),
    ...[...(figure === 'cpu' ? processes : [])].map((name) =>
      row(`… in ${name}`, ({ runs }) => runs.flatMap(({ cpuByProcess }) => cpuByProcess?.[name] ?? [])),
    ),
  ]);
  printTable([title, ...columns.map(({ label }) => label)], rows);
}

/** Both figures of a ratio come from the same run, because the machine's speed varies from minute to minute. */
function ratios(column: Column, baseline: Column, figure: Figure): number[] {
  if (column === baseline) return [];
  return column.runs.flatMap((figures, run) => {
    const [value, divisor] = [figures[figure], baseline.runs[run]?.[figure]];
    return value !== undefined && divisor ? value / divisor : [];
  });
}
