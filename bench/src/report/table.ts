// What the benchmarks say, and how.
import { cpus, release, totalmem } from 'node:os';
import { percentile } from './statistics.ts';

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** The value of a flag that is a count. */
export function count(flags, name, most) {
  const value = Number(flags[name]);
  if (!(Number.isInteger(value) && value >= 1 && value <= most)) fail(`--${name} must be 1 to ${most}.`);
  return value;
}

export function rounded(value) {
  return value.toLocaleString('en', { maximumFractionDigits: value < 5 ? 2 : value < 20 ? 1 : 0 });
}

export function spread(values) {
  if (values.length < 2) return values.map(rounded).join();
  return `${rounded(percentile(values, 0.5))} (${rounded(Math.min(...values))}–${rounded(Math.max(...values))})`;
}

/** As Markdown. Rows with nothing in them are left out. */
export function printTable(rows) {
  const [head, ...body] = rows.filter((row) => row.slice(1).some(Boolean)).map((row) => row.map(String));
  const widths = head.map((_, column) => Math.max(...[head, ...body].map((row) => row[column].length)));
  for (const row of [head, widths.map((width) => '-'.repeat(width)), ...body]) {
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  }
}

export function machine() {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cpus().length} × ${cpus()[0].model}, ${memory}, Linux ${release()}, Node ${process.versions.node}`;
}
