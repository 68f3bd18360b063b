// Prints figures as Markdown, so that they can be pasted into docs/design/performance.md.
import { cpus, release, totalmem } from 'node:os';
import { median } from './statistics.ts';

export function rounded(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 5 ? 2 : value < 20 ? 1 : 0 });
}

export function medianAndRange(values: number[]): string {
  if (values.length < 2) return values.map(rounded).join();
  return `${rounded(median(values))} (${rounded(Math.min(...values))}–${rounded(Math.max(...values))})`;
}

/** Prints a table, without the rows that have only a label. */
export function printTable(head: string[], rows: string[][]): void {
  const body = rows.filter((row) => row.slice(1).some(Boolean));
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((row) => row[column]?.length ?? 0)));
  for (const row of [head, widths.map((width) => '-'.repeat(width)), ...body]) {
    console.log(`| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`);
  }
  console.log();
}

export function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cpus().length} × ${cpus()[0]?.model}, ${memory}, Linux ${release()}, Node ${process.versions.node}`;
}
