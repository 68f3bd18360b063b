import { type Attendance, bySentinel } from '../store/catalog.ts';
import { extentOf, readSpans, screenOf } from './screen.ts';
import { absencesIn } from './spans.ts';

type Row = Array<string | number>;

const HEADER: Row = ['Name', 'ID', 'Absence', 'From', 'To', 'Seconds'];

/** Returns a table of every student's missing time, sorted by name. */
export async function absenceRows({ recordings, roster, endedAt }: Attendance): Promise<Row[]> {
  const extent = extentOf(recordings);
  const exam = extent && { start: extent.start, end: Math.max(extent.start, endedAt ?? extent.end) };
  const recorded = bySentinel(recordings);
  const students = [...recordings.map(({ summary }) => summary), ...roster];
  const names = new Map(students.map(({ sentinel, name }) => [sentinel, name]));

  const rows = [HEADER];
  for (const [sentinel, name] of [...names].sort((a, b) => a[1].localeCompare(b[1]) || a[0].localeCompare(b[0]))) {
    if (!exam) {
      rows.push([name, sentinel, 'never joined', '', '', '']);
      continue;
    }
    const spans = await readSpans(screenOf(recorded.get(sentinel) ?? []), exam);
    for (const { kind, start, end } of absencesIn(spans, exam)) {
      const [from, to] = [new Date(start).toISOString(), new Date(end).toISOString()];
      rows.push([name, sentinel, kind, from, to, Math.round((end - start) / 1000)]);
    }
  }
  return rows;
}
